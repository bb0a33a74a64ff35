package org.antiderive.workbench;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.antiderive.internal.rules.WorkbookGrid;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/**
 * A table in a workbook. It keeps its other sheets, styles, comments, formulas and merged cells.
 *
 * <p>It uses internals because the API runs a table but does not give its cells, and the grid must
 * see those that the rules do.
 */
record WorkbookTable(Content content) implements Table {
  @Override
  public Grid grid() throws IOException {
    try (Workbook workbook = open()) {
      Sheet sheet = sheet(workbook);
      List<List<String>> cells = new ArrayList<>();
      for (int row = 0; row <= sheet.getLastRowNum(); row++) {
        cells.add(texts(sheet.getRow(row)));
      }
      return new Grid(cells, sheet.getMergedRegions().stream().map(WorkbookTable::span).toList());
    }
  }

  @Override
  public Content with(List<List<String>> cells, Set<Integer> removed) throws IOException {
    try (Workbook workbook = open()) {
      Sheet sheet = sheet(workbook);
      boolean changed = !removed.isEmpty();
      for (int row = 0; row < cells.size(); row++) {
        List<String> old = texts(sheet.getRow(row));
        for (int column = 0; column < Math.max(old.size(), cells.get(row).size()); column++) {
          String text = Table.cell(cells.get(row), column);
          if (!text.equals(Table.cell(old, column))) {
            write(sheet, row, column, text);
            changed = true;
          }
        }
      }
      removed.stream().sorted(Comparator.reverseOrder()).forEach(row -> remove(sheet, row));
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      workbook.write(bytes);
      return changed ? Content.of(bytes.toByteArray()) : content;
    }
  }

  private Workbook open() throws IOException {
    return WorkbookGrid.open(new ByteArrayInputStream(content.bytes()));
  }

  private static Sheet sheet(Workbook workbook) throws IOException {
    return WorkbookGrid.tableIn(workbook).orElseGet(() -> workbook.getSheetAt(0));
  }

  private static Span span(CellRangeAddress cells) {
    return new Span(
        cells.getFirstRow(),
        cells.getFirstColumn(),
        cells.getLastRow() - cells.getFirstRow() + 1,
        cells.getLastColumn() - cells.getFirstColumn() + 1);
  }

  private static List<String> texts(@Nullable Row row) throws IOException {
    List<String> texts = new ArrayList<>();
    for (int column = 0; row != null && column < row.getLastCellNum(); column++) {
      texts.add(WorkbookGrid.text(row.getCell(column)));
    }
    return texts;
  }

  /** A new cell takes the style of the one above it, and a whole number stays a number. */
  private static void write(Sheet sheet, int row, int column, String text) {
    Row cells = sheet.getRow(row) == null ? sheet.createRow(row) : sheet.getRow(row);
    Cell cell = cells.getCell(column);
    if (cell == null) {
      cell = cells.createCell(column);
      Row above = sheet.getRow(row - 1);
      if (above != null && above.getCell(column) != null) {
        cell.setCellStyle(above.getCell(column).getCellStyle());
      }
    }
    cell.setBlank();
    if (text.matches("-?[1-9]\\d{0,8}")) {
      cell.setCellValue(Integer.parseInt(text));
    } else if (!text.isEmpty()) {
      cell.setCellValue(text);
    }
  }

  /** Takes a row out as a spreadsheet does: a merged block that it crosses keeps its value. */
  private static void remove(Sheet sheet, int row) {
    List<CellRangeAddress> shrunk = new ArrayList<>();
    for (int at = sheet.getNumMergedRegions() - 1; at >= 0; at--) {
      CellRangeAddress block = sheet.getMergedRegion(at).copy();
      if (block.containsRow(row)) {
        sheet.removeMergedRegion(at);
        if (block.getFirstRow() < block.getLastRow()) {
          keepValue(sheet, block);
          block.setLastRow(block.getLastRow() - 1);
          shrunk.add(block);
        }
      }
    }
    int last = sheet.getLastRowNum();
    if (sheet.getRow(row) != null) {
      sheet.removeRow(sheet.getRow(row));
    }
    if (row < last) {
      sheet.shiftRows(row + 1, last, -1, true, false);
    }
    shrunk.stream().filter(block -> block.getNumberOfCells() > 1).forEach(sheet::addMergedRegion);
  }

  /** Copies a block's value into its second row, which may be about to become its first. */
  private static void keepValue(Sheet sheet, CellRangeAddress block) {
    try {
      String value = Table.cell(texts(sheet.getRow(block.getFirstRow())), block.getFirstColumn());
      write(sheet, block.getFirstRow() + 1, block.getFirstColumn(), value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

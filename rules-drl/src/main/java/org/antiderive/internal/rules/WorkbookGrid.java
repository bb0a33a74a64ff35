package org.antiderive.internal.rules;

import com.google.common.collect.HashBasedTable;
import com.google.common.collect.Table;
import com.google.common.io.ByteSource;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.NumberToTextConverter;
import org.jspecify.annotations.Nullable;

/** Reads the sheet of a workbook that holds a decision table. */
public final class WorkbookGrid {
  /** A spreadsheet writes the functions that it knows in capitals. */
  private static final Pattern CAPITALISED = Pattern.compile("\\b[A-Z]{2,}\\(");

  private WorkbookGrid() {}

  /** The cells, row by row. */
  static Grid read(ByteSource content) throws IOException {
    try (InputStream in = content.openStream();
        Workbook workbook = open(in)) {
      Optional<Sheet> sheet = tableIn(workbook);
      return sheet.isPresent() ? grid(sheet.get()) : new Grid(List.of());
    } catch (RuntimeException e) { // POI reports a damaged file in many ways
      throw new IOException("it is not a sound workbook: " + e.getMessage(), e);
    }
  }

  /** Opens a workbook, with nothing said on standard output. */
  public static Workbook open(InputStream in) throws IOException {
    Log4jFallback.choose();
    return WorkbookFactory.create(in);
  }

  /** The sheet with the rules. Other sheets may hold notes, but not a second table. */
  public static Optional<Sheet> tableIn(Workbook workbook) throws IOException {
    Map<String, Sheet> tables = new LinkedHashMap<>();
    for (Sheet sheet : workbook) {
      if (DecisionTable.isTable(grid(sheet).cells())) {
        tables.put(sheet.getSheetName(), sheet);
      }
    }
    if (tables.size() > 1) {
      throw new IOException(
          "the sheets "
              + String.join(" and ", tables.keySet())
              + " each hold rules; give each a file of its own");
    }
    return tables.values().stream().findFirst();
  }

  private static Grid grid(Sheet sheet) throws IOException {
    List<List<String>> grid = new ArrayList<>();
    for (int at = 0; at <= sheet.getLastRowNum(); at++) {
      Row row = sheet.getRow(at);
      List<String> cells = new ArrayList<>();
      for (int column = 0; row != null && column < row.getLastCellNum(); column++) {
        cells.add(text(row.getCell(column)));
      }
      grid.add(cells);
    }
    Table<Integer, Integer, Integer> mergedFrom = HashBasedTable.create();
    for (CellRangeAddress block : sheet.getMergedRegions()) {
      int first = block.getFirstColumn();
      for (int at = block.getFirstRow(); at <= block.getLastRow() && at < grid.size(); at++) {
        List<String> cells = grid.get(at);
        cells.addAll(
            Collections.nCopies(Math.max(0, block.getLastColumn() + 1 - cells.size()), ""));
        cells.set(first, grid.get(block.getFirstRow()).get(first)); // one value for several rules
        for (int column = first; column <= block.getLastColumn(); column++) {
          mergedFrom.put(at, column, first);
        }
      }
    }
    return new Grid(grid, mergedFrom);
  }

  /** A cell as the rules see it. */
  public static String text(@Nullable Cell cell) throws IOException {
    if (cell == null) {
      return "";
    }
    boolean formula = cell.getCellType() == CellType.FORMULA;
    return switch (formula ? cell.getCachedFormulaResultType() : cell.getCellType()) {
      case STRING -> cell.getStringCellValue();
      case BOOLEAN -> String.valueOf(cell.getBooleanCellValue());
      case NUMERIC -> {
        if (DateUtil.isCellDateFormatted(cell)) {
          throw new IOException(
              "the spreadsheet has turned cell "
                  + cell.getAddress()
                  + " into a date; format it as text and type it again");
        }
        yield NumberToTextConverter.toText(cell.getNumericCellValue());
      }
      // A spreadsheet takes -cos(x) for a formula of its own, which it then cannot evaluate.
      case ERROR ->
          formula
              ? CAPITALISED
                  .matcher(cell.getCellFormula())
                  .replaceAll(name -> name.group().toLowerCase(Locale.ROOT))
              : "#VALUE!";
      default -> "";
    };
  }
}

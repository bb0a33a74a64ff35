package org.antiderive.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
  private static List<List<String>> cells(Table table) throws IOException {
    return table.grid().cells().stream()
        .<List<String>>map(ArrayList::new)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "x-UTF-16LE-BOM", "UTF-16", "windows-1252"})
  void aCsvFileKeepsItsEncodingDelimiterAndOtherRows(String encoding) throws IOException {
    String text =
        "Règles\r\n\r\nform; result ;notes\r\n\"x\";x^2/2;\"two\r\nlines\"\r\nx^2;x^3;\r\n";
    Table table = Table.of("a.drl.csv", Content.of(text.getBytes(encoding)));
    List<List<String>> cells = cells(table);
    cells.get(4).set(1, "x^3/3; é");
    assertThat(table.with(cells, Set.of()).bytes())
        .isEqualTo(text.replace("x^3;", "\"x^3/3; é\";").getBytes(encoding));
  }

  @Test
  void aWorkbookKeepsItsOtherSheetsStylesFormulasAndMergedCells() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new XSSFWorkbook()) {
      book.createSheet("Notes").createRow(0).createCell(0).setCellValue("keep me");
      Sheet sheet = book.createSheet("Rules");
      List<String> rows = List.of("form,result,notes", "x,one,shared", "x^2,two", "x^3,three");
      for (int at = 0; at < rows.size(); at++) {
        Row row = sheet.createRow(at);
        Splitter.on(',')
            .split(rows.get(at))
            .forEach(text -> row.createCell(row.getPhysicalNumberOfCells()).setCellValue(text));
      }
      CellStyle wrapped = book.createCellStyle();
      wrapped.setWrapText(true);
      sheet.getRow(3).getCell(1).setCellStyle(wrapped);
      sheet.getRow(3).createCell(3).setCellFormula("100000+8");
      sheet.addMergedRegion(new CellRangeAddress(1, 3, 2, 2));
      book.write(bytes);
    }
    Table table = Table.of("a.drl.xlsx", Content.of(bytes.toByteArray()));
    List<List<String>> cells = cells(table);
    cells.get(3).set(1, "x^4/4");
    cells.add(List.of("x^4", "x^5/5"));
    try (Workbook book =
        new XSSFWorkbook(new ByteArrayInputStream(table.with(cells, Set.of(1)).bytes()))) {
      Sheet sheet = book.getSheet("Rules");
      assertThat(book.getSheet("Notes").getRow(0).getCell(0)).hasToString("keep me");
      assertThat(sheet.getRow(1).getCell(2)).hasToString("shared");
      assertThat(sheet.getMergedRegions()).containsExactly(new CellRangeAddress(1, 2, 2, 2));
      assertThat(sheet.getRow(2).getCell(1)).hasToString("x^4/4");
      assertThat(sheet.getRow(2).getCell(3).getCellFormula()).isEqualTo("100000+8");
      assertThat(sheet.getRow(3).getCell(1).getCellStyle().getWrapText()).isTrue();
    }
  }
}

package org.antiderive.workbench;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** A decision table's file. An edit leaves all but the changed cells and rows as they were. */
interface Table {
  /** A block of merged cells, by its first row and column, from 0. */
  record Span(int row, int column, int rows, int columns) {}

  /** The cells, row by row; rows may differ in length. */
  record Grid(List<List<String>> cells, List<Span> merged) {}

  /** Refuses a name that is not that of a table which may be written. */
  static Table of(String file, Content content) {
    FileKind kind = FileKind.of(file).filter(FileKind::isTable).orElse(FileKind.CSV);
    kind.require(file);
    return kind == FileKind.CSV ? new CsvTable(content) : new WorkbookTable(content);
  }

  Grid grid() throws IOException;

  /** The file with these cells, less the rows whose indices are given. New rows come last. */
  Content with(List<List<String>> cells, Set<Integer> removed) throws IOException;

  /** A cell, which is empty beyond the end of its row. */
  static String cell(List<String> row, int column) {
    return column < row.size() ? row.get(column) : "";
  }

  static boolean same(List<String> row, List<String> other) {
    return IntStream.range(0, Math.max(row.size(), other.size()))
        .allMatch(column -> cell(row, column).equals(cell(other, column)));
  }
}

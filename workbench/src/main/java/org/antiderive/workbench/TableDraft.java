package org.antiderive.workbench;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.antiderive.internal.rules.PlainTable;
import org.jspecify.annotations.Nullable;

/**
 * What the grid opens.
 *
 * <p>It uses internals because the API does not say how a table is laid out.
 *
 * @param version null if the table has not been saved yet
 * @param headings the index of the row of headings; -1 in Drools' own layout
 * @param columns the headings that a table may have
 */
record TableDraft(
    String file,
    @Nullable String version,
    List<List<String>> cells,
    List<Table.Span> merged,
    int headings,
    List<String> columns) {
  private static final String NEW_TABLE =
      """
      name,form,conditions,result,salience,example
      mine: integrate a tower,x^(a?*x) * (1 + log(x)),a != 0,x^(a*x)/a,100010,x^(2*x)*(1 + log(x))
      """;

  static TableDraft of(String file, Content content) throws IOException {
    return of(file, content.version(), Table.of(file, content).grid());
  }

  static TableDraft ofNewTable(Map<String, Content> files) throws IOException {
    return of(
        Draft.freeName("my-table", ".drl.csv", files),
        null,
        new CsvTable(Content.of(NEW_TABLE)).grid());
  }

  private static TableDraft of(String file, @Nullable String version, Table.Grid grid) {
    int headings = PlainTable.headingRow(grid.cells());
    boolean byDrools =
        grid.cells().stream()
            .flatMap(List::stream)
            .anyMatch(cell -> cell.strip().toLowerCase(Locale.ROOT).startsWith("ruletable"));
    return new TableDraft(
        file, version, grid.cells(), grid.merged(), byDrools ? -1 : headings, PlainTable.COLUMNS);
  }
}

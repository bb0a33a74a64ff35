package org.antiderive.workbench;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.antiderive.internal.rules.CsvGrid;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;

/**
 * A table in CSV. It keeps its delimiter and encoding, and an unchanged row keeps its text.
 *
 * <p>It uses internals because the API runs a table but does not give its cells, and the grid must
 * see those that the rules do.
 */
record CsvTable(Content content) implements Table {
  @Override
  public Grid grid() throws IOException {
    return new Grid(
        CsvGrid.records(content.text()).stream().map(CSVRecord::toList).toList(), List.of());
  }

  @Override
  public Content with(List<List<String>> cells, Set<Integer> removed) throws IOException {
    String text = content.text();
    List<CSVRecord> old = CsvGrid.records(text);
    CSVFormat format = CsvGrid.format(text);
    StringBuilder next = new StringBuilder();
    for (int row = 0; row < cells.size(); row++) {
      if (removed.contains(row)) {
        continue;
      }
      if (!next.isEmpty() && next.charAt(next.length() - 1) != '\n') {
        next.append('\n');
      }
      if (row < old.size() && Table.same(old.get(row).toList(), cells.get(row))) {
        long end = row + 1 < old.size() ? old.get(row + 1).getCharacterPosition() : text.length();
        next.append(text, (int) old.get(row).getCharacterPosition(), (int) end);
      } else {
        next.append(format.format(cells.get(row).toArray())).append('\n');
      }
    }
    return content.withText(next.toString());
  }
}

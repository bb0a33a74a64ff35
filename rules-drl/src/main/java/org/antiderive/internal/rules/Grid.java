package org.antiderive.internal.rules;

import com.google.common.collect.ImmutableTable;
import com.google.common.collect.Table;
import java.util.List;
import java.util.function.UnaryOperator;
import org.drools.template.parser.DataListener;

/**
 * The cells of a table, row by row.
 *
 * @param mergedFrom for each cell of a merged block, by its row and column, the block's first
 *     column
 */
record Grid(List<List<String>> cells, Table<Integer, Integer, Integer> mergedFrom) {
  /** In CSV, Drools takes neighbouring cells that end in three dots for one merged cell. */
  private static final String DOTS = "...";

  Grid(List<List<String>> cells) {
    this(cells, ImmutableTable.of());
  }

  /** The grid with a change made to each cell. */
  Grid map(UnaryOperator<String> change) {
    return new Grid(
        cells.stream().map(row -> row.stream().map(change).toList()).toList(), mergedFrom);
  }

  /** Reads one row to Drools, as its own parsers of workbooks and of CSV would. */
  void tell(int row, DataListener listener) {
    List<String> texts = cells.get(row);
    listener.newRow(row, texts.size());
    int dotted = DataListener.NON_MERGED;
    for (int column = 0; column < texts.size(); column++) {
      String text = texts.get(column);
      Integer first = mergedFrom.get(row, column);
      if (first != null) {
        listener.newCell(row, column, texts.get(first), first);
      } else if (text.endsWith(DOTS)) {
        dotted = dotted == DataListener.NON_MERGED ? column : dotted;
        String value = text.equals(DOTS) ? texts.get(dotted) : text;
        listener.newCell(row, column, value.substring(0, value.length() - DOTS.length()), dotted);
      } else {
        dotted = DataListener.NON_MERGED;
        listener.newCell(row, column, text, dotted);
      }
    }
  }
}

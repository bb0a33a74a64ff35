package org.antiderive.internal.rules;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * A file of rules as DRL text.
 *
 * @param rows for a table, the row that each stretch of DRL lines came from; empty for DRL
 * @param faults why the file, or a row of it, could not be turned into DRL
 */
public record RuleFile(
    String name, String drl, NavigableMap<Integer, Integer> rows, List<Fault> faults) {
  /** What is wrong with a row, or with the whole file where the line is 0. */
  public record Fault(int line, String message) {}

  /** A file that is DRL as it stands. */
  public static RuleFile drl(String name, String text) {
    return new RuleFile(name, text.replace("\r\n", "\n"), new TreeMap<>(), List.of());
  }

  static RuleFile unreadable(String name, int line, String why) {
    return new RuleFile(name, "", new TreeMap<>(), List.of(new Fault(line, why)));
  }

  /** The line or row that the user knows a line of the DRL by. */
  public int place(int drlLine) {
    if (rows.isEmpty()) {
      return Math.max(drlLine, 0);
    }
    Map.Entry<Integer, Integer> row = rows.floorEntry(drlLine);
    return row == null ? 0 : row.getValue();
  }
}

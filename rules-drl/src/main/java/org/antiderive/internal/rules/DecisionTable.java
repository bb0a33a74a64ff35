package org.antiderive.internal.rules;

import com.google.common.base.CharMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.drools.decisiontable.parser.DefaultRuleSheetListener;
import org.drools.template.model.DRLOutput;

/** Turns the cells of a table into DRL: one in Drools' own layout, or a {@link PlainTable}. */
final class DecisionTable {
  private static final Pattern ROW_COMMENT = Pattern.compile("// rule values at [A-Z]+(\\d+).*");

  private DecisionTable() {}

  static boolean isTable(List<List<String>> grid) {
    return hasDroolsLayout(grid) || PlainTable.headingRow(grid) >= 0;
  }

  static RuleFile translate(String name, Grid written) {
    Grid table = written.map(DecisionTable::cleaned);
    List<List<String>> grid = table.cells();
    if (hasDroolsLayout(grid)) {
      return byDrools(name, table);
    }
    if (PlainTable.headingRow(grid) >= 0) {
      return new PlainTable(name, grid).translate();
    }
    return RuleFile.unreadable(
        name,
        0,
        "this file would be ignored: it has neither a row of headings (name, form, conditions, result, salience, example) nor a RuleTable cell");
  }

  /** Undoes what a spreadsheet does to typed text: curly quotes and spaces that do not break. */
  private static String cleaned(String cell) {
    if (cell.matches("```\\w*")) {
      return ""; // the fence around a table that was copied from a page
    }
    String straight = CharMatcher.anyOf("“”„").replaceFrom(cell, '"');
    return CharMatcher.whitespace()
        .trimFrom(straight)
        .replace('\u00a0', ' ')
        .replace('\u202f', ' ');
  }

  private static boolean hasDroolsLayout(List<List<String>> grid) {
    return grid.stream()
        .flatMap(List::stream)
        .anyMatch(
            cell ->
                cell.strip()
                    .toLowerCase(Locale.ROOT)
                    .startsWith(DefaultRuleSheetListener.RULE_TABLE_TAG));
  }

  private static RuleFile byDrools(String name, Grid table) {
    int height = table.cells().size();
    DefaultRuleSheetListener listener = new DefaultRuleSheetListener();
    DRLOutput drl = new DRLOutput();
    int row = 0;
    try {
      listener.startSheet(name);
      for (; row < height; row++) {
        table.tell(row, listener);
      }
      listener.finishSheet();
      listener.getRuleSet().renderDRL(drl);
    } catch (RuntimeException e) {
      return RuleFile.unreadable(
          name, row < height ? row + 1 : 0, "Drools cannot read the table: " + e.getMessage());
    }
    List<String> lines = new ArrayList<>();
    NavigableMap<Integer, Integer> rows = new TreeMap<>();
    for (String line : drl.getDRL().lines().toList()) {
      Matcher comment = ROW_COMMENT.matcher(line);
      if (comment.matches()) {
        rows.put(lines.size() + 1, Integer.parseInt(comment.group(1)));
      }
      lines.add(comment.matches() ? "" : line);
    }
    return new RuleFile(name, String.join("\n", lines), rows, List.of());
  }
}

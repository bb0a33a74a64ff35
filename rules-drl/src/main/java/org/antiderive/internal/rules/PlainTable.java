package org.antiderive.internal.rules;

import static org.antiderive.internal.text.DrlStrings.quoted;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** A table with a row of headings and then one rule a row, with no DRL in it. */
public final class PlainTable {
  public static final ImmutableList<String> COLUMNS =
      ImmutableList.of(
          "name",
          "form",
          "conditions",
          "definitions",
          "result",
          "salience",
          "example",
          "enabled",
          "id",
          "why",
          "notes");
  private static final ImmutableMap<String, String> SYNONYMS =
      ImmutableMap.of(
          "rule",
          "name",
          "condition",
          "conditions",
          "let",
          "definitions",
          "priority",
          "salience",
          "description",
          "why",
          "note",
          "notes",
          "comment",
          "notes",
          "comments",
          "notes",
          "remarks",
          "notes");

  private final String file;
  private final List<List<String>> grid;
  private final List<String> lines =
      new ArrayList<>(List.of("package rules;", "import org.antiderive.Integrand;"));
  private final NavigableMap<Integer, Integer> rows = new TreeMap<>();
  private final List<RuleFile.Fault> faults = new ArrayList<>();

  PlainTable(String file, List<List<String>> grid) {
    this.file = file;
    this.grid = grid;
  }

  /** The index of the row of headings, which may have a title above it; -1 if there is none. */
  public static int headingRow(List<List<String>> grid) {
    return Iterables.indexOf(
        grid,
        row ->
            row.stream().map(PlainTable::heading).filter(COLUMNS::contains).distinct().count()
                >= 2);
  }

  private static String heading(String cell) {
    String word = cell.strip().toLowerCase(Locale.ROOT);
    return SYNONYMS.getOrDefault(word, word);
  }

  RuleFile translate() {
    int top = headingRow(grid);
    List<String> headings = grid.get(top).stream().map(PlainTable::heading).toList();
    for (String heading : headings) {
      if (!heading.isEmpty() && !COLUMNS.contains(heading)) {
        return RuleFile.unreadable(
            file,
            top + 1,
            "the column '"
                + heading
                + "' would be ignored; the columns are "
                + String.join(", ", COLUMNS));
      }
      if (!heading.isEmpty() && Collections.frequency(headings, heading) > 1) {
        return RuleFile.unreadable(file, top + 1, "there are two columns named " + heading);
      }
    }
    for (int at = top + 1; at < grid.size(); at++) {
      try {
        Map<String, String> cells = cells(headings, grid.get(at));
        if (!cells.isEmpty()) {
          List<String> rule = rule(cells, at + 1);
          rows.put(lines.size() + 1, at + 1);
          lines.addAll(rule);
        }
      } catch (IllegalArgumentException e) {
        faults.add(new RuleFile.Fault(at + 1, String.valueOf(e.getMessage())));
      }
    }
    return new RuleFile(file, String.join("\n", lines), rows, faults);
  }

  /** The cells that are not blank, by their headings. */
  private static Map<String, String> cells(List<String> headings, List<String> row) {
    Map<String, String> cells = new HashMap<>();
    for (int at = 0; at < row.size(); at++) {
      String cell = CharMatcher.whitespace().trimAndCollapseFrom(row.get(at), ' ');
      String heading = at < headings.size() ? headings.get(at) : "";
      if (cell.isEmpty() || heading.equals("notes")) {
        continue;
      }
      if (heading.isEmpty()) {
        throw new IllegalArgumentException(
            "'"
                + cell
                + "' stands under no heading; in CSV, a cell with a comma or a semicolon needs quotation marks");
      }
      if (cell.matches("#[A-Z/0]+[?!]|Err:\\d+")) {
        throw new IllegalArgumentException(
            "the spreadsheet has put "
                + cell
                + " for the "
                + heading
                + "; format the cell as text and type it again");
      }
      cells.put(
          heading, cell.replaceFirst("^['=]", "")); // what marks a cell as text or as a formula
    }
    return cells;
  }

  private List<String> rule(Map<String, String> cells, int row) {
    List<String> drl = new ArrayList<>(List.of(""));
    if (cells.containsKey("why")) {
      drl.add("// " + cells.get("why"));
    }
    drl.add(
        "rule " + quoted(cells.getOrDefault("name", Path.of(file).getFileName() + " row " + row)));
    for (String annotation : List.of("id", "example")) {
      if (cells.containsKey(annotation)) {
        drl.add("    @" + annotation + "(" + quoted(cells.get(annotation)) + ")");
      }
    }
    if (cells.containsKey("salience")) {
      drl.add("    salience " + salience(cells.get("salience")));
    }
    if (!isEnabled(cells.getOrDefault("enabled", "true"))) {
      drl.add("    enabled false");
      if (!cells.containsKey("form")) {
        drl.addAll(List.of("when", "then", "end"));
        return drl;
      }
    }
    drl.add("when");
    drl.add("    $f : Integrand(form == " + required(cells, "form") + ")");
    if (cells.containsKey("conditions")) {
      drl.add("    eval($f.holds(" + quoted(cells.get("conditions")) + "))");
    }
    String let =
        cells.containsKey("definitions") ? ".let(" + quoted(cells.get("definitions")) + ")" : "";
    drl.addAll(
        List.of("then", "    $f" + let + ".rewrite(" + required(cells, "result") + ");", "end"));
    return drl;
  }

  private static String required(Map<String, String> cells, String heading) {
    String cell = cells.get(heading);
    if (cell == null) {
      throw new IllegalArgumentException("the row has no " + heading);
    }
    return quoted(cell);
  }

  /**
   * Reads 9500, 9,500, 9.500, 9500.00 and 9.5E+03 alike: a salience is whole, so none is ambiguous.
   */
  private static int salience(String cell) {
    String signed = Normalizer.normalize(cell, Normalizer.Form.NFKC).replace('−', '-');
    String number =
        signed.matches("[-+]?\\d+([.,]\\d+)?[eE][-+]?\\d{1,2}")
            ? new BigDecimal(signed.replace(',', '.')).toPlainString().replaceFirst("\\.0+$", "")
            : signed.replaceAll("[ ,.'’](?=\\d{3}(\\D|$))", "").replaceFirst("[.,]0+$", "");
    if (!number.matches("[-+]?\\d{1,9}")) {
      throw new IllegalArgumentException("the salience '" + cell + "' is not a whole number");
    }
    return Integer.parseInt(number);
  }

  private static boolean isEnabled(String cell) {
    return switch (cell.toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on", "1" -> true;
      case "false", "no", "off", "0" -> false;
      default -> throw new IllegalArgumentException("enabled is true or false, not '" + cell + "'");
    };
  }
}

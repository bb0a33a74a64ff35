package org.antiderive.internal.problems;

import com.google.common.base.CharMatcher;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What each column of a problem file holds, as its row of headings says. */
final class Columns {
  private enum Role {
    INTEGRAND("integrand|problem|expression|integral|function"),
    VARIABLE("var|variable|wrt|(with respect to)"),
    FROM("from|lo|low|lower( bound| limit)?"),
    TO("to|hi|high|upper( bound| limit)?"),
    ASSUMPTIONS("assume|assuming|assumptions?|conditions?"),
    ANSWER("answer|reference( answer)?|result|antiderivative|optimal|expected|solution"),
    NOTES("notes?|comments?|id|name|source|#|no\\.?");

    private final String headings;

    Role(String headings) {
      this.headings = "(?i)" + headings;
    }
  }

  /** What spreadsheets and their users put where there is no value. */
  private static final Pattern NO_VALUE = Pattern.compile("(?i)n/a|na|none|null|#.*");

  private final String separator;
  private final Map<Role, Integer> places = new EnumMap<>(Role.class);

  /** The columns that no heading explains; they count by position, as in a list. */
  private final List<Integer> others = new ArrayList<>();

  private Columns(String separator, List<String> headings) {
    this.separator = separator;
    for (int at = 0; at < headings.size(); at++) {
      String heading = headings.get(at);
      Optional<Role> role =
          Stream.of(Role.values()).filter(each -> heading.matches(each.headings)).findFirst();
      if (role.isEmpty()
          || (places.putIfAbsent(role.get(), at) != null && role.get() != Role.NOTES)) {
        others.add(at);
      }
    }
  }

  /** The columns, if the row names one for the integrand, or has only headings. */
  static @Nullable Columns ofHeadings(String row) {
    int first = CharMatcher.anyOf(Fields.SEPARATORS).indexIn(row);
    String separator = first < 0 ? Fields.SEPARATORS : row.substring(first, first + 1);
    Columns columns =
        row.length() > 1000 ? null : new Columns(separator, Fields.split(row, separator));
    return columns != null
            && (columns.places.containsKey(Role.INTEGRAND)
                || (columns.places.size() > 1 && columns.others.isEmpty()))
        ? columns
        : null;
  }

  ProblemFile.Entry entry(long line, String row) {
    if (!places.containsKey(Role.INTEGRAND)) {
      return new ProblemFile.Entry(
          line, List.of(row.strip()), "no column has the heading integrand");
    }
    if (isInListOrder()) {
      return new ProblemFile.Entry(line, Fields.of(row), null);
    }
    List<String> cells = Fields.split(row, separator);
    List<String> fields =
        new ArrayList<>(List.of(cell(cells, Role.INTEGRAND), cell(cells, Role.VARIABLE)));
    if (places.containsKey(Role.ANSWER)) {
      fields.add(cell(cells, Role.ANSWER));
    } else {
      fields.addAll(others.stream().filter(at -> at < cells.size()).map(cells::get).toList());
    }
    while (fields.size() > 1 && fields.get(fields.size() - 1).isEmpty()) {
      fields.remove(fields.size() - 1);
    }
    String from = cell(cells, Role.FROM);
    String to = cell(cells, Role.TO);
    int width =
        1 + Collections.max(Stream.concat(places.values().stream(), others.stream()).toList());
    String fault = null;
    if (from.isEmpty() != to.isEmpty()) {
      fault = "a definite integral needs both of its bounds";
    } else if (NO_VALUE.matcher(from).matches() || NO_VALUE.matcher(to).matches()) {
      fault = "the bounds are '" + from + "' and '" + to + "': leave both empty if there are none";
    } else if (cells.stream().skip(width).anyMatch(cell -> !cell.isEmpty())
        && places.keySet().stream().anyMatch(role -> role.compareTo(Role.VARIABLE) > 0)) {
      fault =
          "the row has more cells than there are headings; a cell with a comma or a semicolon needs quotation marks";
    } else if (fields.size() > 1 && fields.get(1).matches("\\d.*")) {
      fields = List.of(row.strip()); // as in 0,5*x, which the parser has a word for
    }
    return new ProblemFile.Entry(
        line,
        fields,
        from.isEmpty() || fault != null ? List.of() : List.of(from, to),
        cell(cells, Role.ASSUMPTIONS),
        fault);
  }

  /**
   * Whether the columns are those of a list, so that rows may be written as freely as lines are.
   */
  private boolean isInListOrder() {
    return places.entrySet().stream()
        .allMatch(
            place ->
                switch (place.getKey()) {
                  case INTEGRAND -> place.getValue() == 0;
                  case VARIABLE -> place.getValue() == 1;
                  case ANSWER, NOTES ->
                      place.getValue() >= 2
                          && places.containsKey(Role.VARIABLE)
                          && (place.getKey() == Role.ANSWER || place.getValue() > 3);
                  default -> false;
                });
  }

  private String cell(List<String> cells, Role role) {
    int at = places.getOrDefault(role, cells.size());
    return at < cells.size() ? cells.get(at) : "";
  }
}

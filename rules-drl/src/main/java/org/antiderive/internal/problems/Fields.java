package org.antiderive.internal.problems;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Cuts a line of a problem file into its integrand, its variable and whatever follows. */
final class Fields {
  private static final Pattern VARIABLE = Pattern.compile("\\p{L}\\w*");
  private static final ImmutableSet<String> HEADINGS =
      ImmutableSet.of("integrand", "problem", "expression", "sep=");

  private Fields() {}

  /**
   * The items of a list in braces, or the cells of a spreadsheet's row; none for an empty line. Any
   * other line is left whole, for the parser to read or to refuse.
   */
  static List<String> of(String line) {
    String text = line.strip();
    List<String> cells = split(text);
    cells.removeIf(String::isEmpty);
    if (cells.size() == 1 && isList(cells.get(0))) {
      return split(cells.get(0).substring(1, cells.get(0).length() - 1));
    }
    // In 0,5*x the comma does not start a variable.
    return cells.size() < 2 || VARIABLE.matcher(cells.get(1)).matches() ? cells : List.of(text);
  }

  /** Whether a row only names the columns, or their separator. */
  static boolean isHeading(List<String> fields) {
    return HEADINGS.contains(Ascii.toLowerCase(fields.get(0)));
  }

  /** Whether the brace at the start is the one that closes at the end, unlike in {x}^{2}. */
  private static boolean isList(String text) {
    int depth = 0;
    int at = 0;
    do {
      depth += at < text.length() ? nesting(text.charAt(at)) : 0;
    } while (++at < text.length() && depth > 0);
    return at == text.length() && text.startsWith("{") && text.endsWith("}");
  }

  /** Splits at the commas, semicolons and tabs that are outside brackets and quotes. */
  private static List<String> split(String text) {
    List<String> cells = new ArrayList<>();
    int depth = 0;
    int start = 0;
    boolean quoted = false;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      quoted ^= c == '"';
      depth += quoted ? 0 : nesting(c);
      boolean separates = c == ',' || c == ';' || (c == '\t' && start < at);
      if (separates && depth == 0 && !quoted && (at == 0 || text.charAt(at - 1) != '\\')) {
        cells.add(unquoted(text.substring(start, at)));
        start = at + 1;
      }
    }
    cells.add(unquoted(text.substring(start)));
    return cells;
  }

  private static int nesting(char c) {
    return switch (c) {
      case '(', '[', '{' -> 1;
      case ')', ']', '}' -> -1;
      default -> 0;
    };
  }

  private static String unquoted(String cell) {
    String text = cell.strip();
    boolean quoted = text.length() > 1 && text.startsWith("\"") && text.endsWith("\"");
    return quoted ? text.substring(1, text.length() - 1).strip() : text;
  }
}

package org.antiderive.internal.problems;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.antiderive.internal.syntax.Names;

/** Cuts a line of a problem file into its integrand, its variable and whatever follows. */
final class Fields {
  static final String SEPARATORS = ",;\t";

  private static final Pattern VARIABLE = Pattern.compile("\\p{L}\\w*");
  private static final Pattern PROSE = Pattern.compile("[\\p{L}\\d\\s,;:.\"'()#&!?–—/-]{1,200}");

  private static final Pattern PROGRAM =
      Pattern.compile(";\\s*(\\w+ ?= ?)?(\\w+\\.)?(int|integra\\w+|quad\\w*)\\(");

  private Fields() {}

  /**
   * The items of a list in braces, or the cells of a spreadsheet's row; none for an empty line. Any
   * other line is left whole, for the parser to read or to refuse.
   */
  static List<String> of(String line) {
    String text = line.strip();
    List<String> cells = split(text, SEPARATORS);
    cells.removeIf(String::isEmpty);
    if (cells.size() == 1 && isList(cells.get(0))) {
      return split(cells.get(0).substring(1, cells.get(0).length() - 1), SEPARATORS);
    }
    if (cells.size() > 2
        && VARIABLE.matcher(cells.get(0)).matches()
        && PROGRAM.matcher(text).find()) {
      return List.of(text); // as in a, b, x = symbols(...); integrate(...)
    }
    // In 0,5*x the comma does not start a variable.
    return cells.size() < 2 || VARIABLE.matcher(cells.get(1)).matches() ? cells : List.of(text);
  }

  /**
   * Whether a row is capitalised or several words, of which one at least is long and means nothing
   * in mathematics.
   */
  static boolean isTitle(String line) {
    if (!PROSE.matcher(line).matches()
        || !line.matches(".*(\\p{Lu}|\\p{L} +[\\p{L}\\d]).*")
        || line.matches(".*\\p{L}\\(.*")
        || line.matches("(?i).*\\b(x|dx|integrate|(integral|antiderivative) of)\\b.*")) {
      return false;
    }
    return Splitter.onPattern("[^\\p{L}]+")
        .splitToStream(line)
        .anyMatch(word -> word.length() > 4 && !Names.isName(word));
  }

  /** Whether the brace at the start is the one that closes at the end, unlike in {x}^{2}. */
  static boolean isList(String text) {
    int depth = 0;
    int at = 0;
    do {
      depth += at < text.length() ? nesting(text.charAt(at)) : 0;
    } while (++at < text.length() && depth > 0);
    return at == text.length() && text.startsWith("{") && text.endsWith("}");
  }

  /** Splits at the separators that are outside brackets and quotes. */
  static List<String> split(String text, String separators) {
    List<String> cells = new ArrayList<>();
    int depth = 0;
    int start = 0;
    boolean quoted = false;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      quoted ^= c == '"';
      depth += quoted ? 0 : nesting(c);
      boolean separates =
          separators.indexOf(c) >= 0 && (c != '\t' || start < at || separators.length() == 1);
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

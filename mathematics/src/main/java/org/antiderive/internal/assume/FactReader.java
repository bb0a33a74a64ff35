package org.antiderive.internal.assume;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.antiderive.internal.syntax.Parser;
import org.antiderive.internal.syntax.SyntaxException;
import org.antiderive.internal.term.Term;

/** Reads assumptions such as {@code a > 0, 0 < n <= 1 and b != c}. */
public final class FactReader {
  private static final Pattern COMPARISON = Pattern.compile("<=|>=|!=|[<>≤≥≠]");
  private static final Pattern CONJUNCTION = Pattern.compile("&&|\\band\\b");

  private FactReader() {}

  /** Throws {@link IllegalArgumentException}, naming the part that cannot be read. */
  public static List<Fact> read(String text) {
    List<Fact> facts = new ArrayList<>();
    String list = CONJUNCTION.matcher(text).replaceAll(",") + ",";
    int depth = 0;
    int start = 0;
    for (int at = 0; at < list.length(); at++) {
      char next = list.charAt(at);
      depth += "([{".indexOf(next) >= 0 ? 1 : ")]}".indexOf(next) >= 0 ? -1 : 0;
      if ((next == ',' || next == ';') && (depth == 0 || at == list.length() - 1)) {
        String chain = list.substring(start, at).strip();
        if (!chain.isEmpty()) {
          facts.addAll(chain(chain));
        }
        start = at + 1;
      }
    }
    return facts;
  }

  private static List<Fact> chain(String text) {
    String[] sides = COMPARISON.split(text, -1);
    if (sides.length < 2) {
      throw new IllegalArgumentException(
          "the assumption '" + text + "' compares nothing: use <, <=, >, >= or !=, as in a > 0");
    }
    List<Fact> facts = new ArrayList<>();
    Matcher comparison = COMPARISON.matcher(text);
    for (int at = 0; comparison.find(); at++) {
      Term excess = side(sides[at], text).minus(side(sides[at + 1], text));
      facts.add(
          switch (comparison.group()) {
            case ">" -> Fact.positive(excess);
            case "<" -> Fact.positive(excess.negate());
            case ">=", "≥" -> new Fact(excess, Fact.Relation.AT_LEAST);
            case "<=", "≤" -> new Fact(excess.negate(), Fact.Relation.AT_LEAST);
            default -> Fact.nonzero(excess);
          });
    }
    return facts;
  }

  private static Term side(String side, String whole) {
    try {
      return Parser.parse(side);
    } catch (SyntaxException | ArithmeticException e) {
      throw new IllegalArgumentException(
          "cannot read '" + side.strip() + "' in the assumption '" + whole + "': " + e.getMessage(),
          e);
    }
  }
}

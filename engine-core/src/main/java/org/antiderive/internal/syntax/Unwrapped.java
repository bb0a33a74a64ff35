package org.antiderive.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.antiderive.internal.syntax.Token.Kind;
import org.jspecify.annotations.Nullable;

/**
 * An integrand's tokens without what was written around it: {@code ∫ ... dx} or {@code
 * Integrate[..., x]}.
 *
 * @param variable the variable that was named there, if any
 * @param bounds the text of the two bounds that were written there, or none
 */
record Unwrapped(List<Token> tokens, @Nullable String variable, List<String> bounds) {
  static Unwrapped of(String text, List<Token> all, Set<String> notes) {
    Token first = all.get(0);
    boolean named = first.isName() && "int".equals(Spellings.function(first.text()));
    if (named && !all.get(1).is("{") && closer(all, 1) == all.size() - 2 && all.size() > 3) {
      return ofCall(text, all);
    }
    boolean signed = named || first.is("∫");
    int at = signed ? 1 : 0;
    List<String> bounds = new ArrayList<>();
    if (signed && (all.get(at).is("_") || all.get(at).is("^"))) {
      for (String mark : List.of("_", "^")) {
        at = bound(text, all, at, mark, bounds);
      }
    }
    List<Token> tokens = new ArrayList<>(all.subList(at, all.size()));
    return new Unwrapped(tokens, takeDifferential(tokens, signed, notes), bounds);
  }

  /** Adds the bound after the mark, a group or one signed token, and returns what follows it. */
  private static int bound(String text, List<Token> all, int at, String mark, List<String> bounds) {
    int last =
        all.get(at).is(mark) ? closer(all, at + (all.get(at + 1).is("-") ? 2 : 1)) : all.size();
    if (last >= all.size() - 1 || all.get(at).start() == all.get(at + 1).start()) {
      throw all.get(at).fault("expected bounds such as _{0}^{1}");
    }
    boolean grouped = all.get(at + 1).nesting() > 0;
    bounds.add(
        text.substring(
                all.get(at + (grouped ? 2 : 1)).start(), all.get(last + (grouped ? 0 : 1)).start())
            .replaceAll("\\\\[,;:! ]", " ")
            .strip());
    return last + 1;
  }

  private static Unwrapped ofCall(String text, List<Token> all) {
    int closer = all.size() - 2;
    int end = nextComma(all, 2, closer);
    String variable = null;
    List<String> bounds = List.of();
    if (end < closer && !all.get(end + 1).isNumber()) {
      // The range is x, or x, a, b, or those three in brackets.
      boolean grouped = all.get(end + 1).nesting() > 0 && closer(all, end + 1) == closer - 1;
      int name = end + (grouped ? 2 : 1);
      int stop = grouped ? closer - 1 : closer;
      int middle = nextComma(all, name + 2, stop);
      if (!all.get(name).isName()
          || (name + 1 < stop && !(all.get(name + 1).is(",") && middle < stop))) {
        throw all.get(name).fault("expected a variable, alone or with two bounds,");
      }
      variable = all.get(name).text();
      if (name + 1 < stop) {
        bounds =
            List.of(
                text.substring(all.get(name + 2).start(), all.get(middle).start()).strip(),
                text.substring(all.get(middle + 1).start(), all.get(stop).start()).strip());
      }
    } else {
      end = closer; // the grammar says what is wrong with a comma before a number
    }
    List<Token> tokens = new ArrayList<>(all.subList(2, end));
    tokens.add(all.get(end).as(Kind.END, ""));
    return new Unwrapped(tokens, variable, bounds);
  }

  /** The index of the next comma outside brackets, or else the stop. */
  private static int nextComma(List<Token> tokens, int from, int stop) {
    int at = from;
    while (at < stop && !tokens.get(at).is(",")) {
      at = closer(tokens, at) + 1;
    }
    return Math.min(at, stop);
  }

  /** The index of the bracket that closes the token; its own if it opens none. */
  private static int closer(List<Token> tokens, int opener) {
    int at = opener;
    for (int depth = tokens.get(at).nesting(); depth > 0 && ++at < tokens.size(); ) {
      depth += tokens.get(at).nesting();
    }
    return at;
  }

  /**
   * Takes out a dx that is a factor of the whole, and returns its variable. It is the last one, or
   * the end of a numerator. With no integral sign it must stand apart at the end, since c + dx is a
   * sum.
   */
  private static @Nullable String takeDifferential(
      List<Token> tokens, boolean signed, Set<String> notes) {
    for (int last = tokens.size() - 2;
        last >= (signed ? 0 : Math.max(0, tokens.size() - 2));
        last--) {
      Token token = tokens.get(last);
      Token after = tokens.get(last + 1);
      boolean inTwo = last > 0 && tokens.get(last - 1).is("d") && token.isName();
      int first = inTwo ? last - 1 : last;
      String text = token.text();
      int d = text.length() - 2;
      boolean ends =
          after.kind() == Kind.END
              || after.is("/")
              || (after.is("}") && tokens.get(last + 2).is("{"));
      if (!ends || !(inTwo || (token.isName() && d >= 0 && text.charAt(d) == 'd'))) {
        continue;
      }
      String variable = inTwo ? text : text.substring(d + 1);
      Token before = first > 0 ? tokens.get(first - 1) : null;
      boolean joined = !inTwo && d > 0; // as in xdx
      boolean afterOperand = joined || (before != null && before.endsOperand());
      if (!signed
          && (inTwo
              || joined
              || !afterOperand
              || !(token.spaced() || !tokens.get(first - 1).isNumber()))) {
        break;
      }
      if (!afterOperand
          && before != null
          && !before.is("*")
          && !before.is("{")
          && !(first == 1 && before.is("-"))) {
        continue;
      }
      if (!signed) {
        notes.add(token + " at the end names the variable, and is not a factor");
      }
      tokens.subList(first, last + 1).clear();
      if (joined || !afterOperand) {
        tokens.add(
            first, joined ? token.as(Kind.NAME, text.substring(0, d)) : token.as(Kind.NUMBER, "1"));
      }
      return variable;
    }
    return null;
  }
}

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
 */
record Unwrapped(List<Token> tokens, @Nullable String variable) {
  private static final String BOUNDS =
      "bounds are given apart from the integrand (--from and --to), but there are some";

  static Unwrapped of(List<Token> all, Set<String> notes) {
    Token first = all.get(0);
    boolean named = first.isName() && "int".equals(Spellings.function(first.text()));
    if (named && closesAtEnd(all)) {
      return ofCall(all);
    }
    boolean signed = named || first.is("∫");
    if (signed && (all.get(1).is("_") || all.get(1).is("^"))) {
      throw all.get(1).fault(BOUNDS);
    }
    return withoutDifferential(
        new ArrayList<>(all.subList(signed ? 1 : 0, all.size())), signed, notes);
  }

  /** Whether the second token is a bracket that the last one closes. */
  private static boolean closesAtEnd(List<Token> tokens) {
    if (!tokens.get(1).is("(") && !tokens.get(1).is("[")) {
      return false;
    }
    int at = 1;
    for (int depth = 1; depth > 0 && ++at < tokens.size(); ) {
      depth += nesting(tokens.get(at));
    }
    return at == tokens.size() - 2;
  }

  private static int nesting(Token token) {
    return token.is("(") || token.is("[") || token.is("{")
        ? 1
        : token.is(")") || token.is("]") || token.is("}") ? -1 : 0;
  }

  private static Unwrapped ofCall(List<Token> all) {
    int closer = all.size() - 2;
    int end = 2;
    for (int depth = 0; end < closer && (depth > 0 || !all.get(end).is(",")); end++) {
      depth += nesting(all.get(end));
    }
    String variable = null;
    if (end < closer) {
      Token second = all.get(end + 1);
      if (second.isName() && end + 2 == closer) {
        variable = second.text();
      } else if (nesting(second) > 0 || second.isName()) {
        throw second.fault(BOUNDS);
      } else {
        end = closer; // the grammar says what is wrong with this comma
      }
    }
    List<Token> tokens = new ArrayList<>(all.subList(2, end));
    tokens.add(all.get(end).as(Kind.END, ""));
    return new Unwrapped(tokens, variable);
  }

  /**
   * Takes out a dx that is a factor of the whole: the last one, or the end of a numerator. With no
   * integral sign it must stand apart at the end, since c + dx is a sum.
   */
  private static Unwrapped withoutDifferential(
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
      return new Unwrapped(tokens, variable);
    }
    return new Unwrapped(tokens, null);
  }
}

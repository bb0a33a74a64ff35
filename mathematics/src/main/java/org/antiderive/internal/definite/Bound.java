package org.antiderive.internal.definite;

import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.antiderive.internal.numeric.Numeric;
import org.antiderive.internal.numeric.Point;
import org.antiderive.internal.syntax.Dialect;
import org.antiderive.internal.syntax.Lexer;
import org.antiderive.internal.syntax.Names;
import org.antiderive.internal.syntax.Parser;
import org.antiderive.internal.syntax.SyntaxException;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;

/**
 * A bound of integration.
 *
 * @param value the bound, or its sign where it is infinite
 */
public record Bound(Term value, boolean isInfinite) {
  /** An infinite bound as rules spell it. */
  public static final Sym INFINITY = Sym.of("Infinity");

  private static final Sym OUTER_X = Sym.of("x'");
  private static final Pattern INFINITIES =
      Pattern.compile("(?i)\\s*([-+−]?)\\s*(inf|infinity|\\\\?infty|oo|∞)\\s*");

  /** Reads a bound. Throws {@link IllegalArgumentException}, naming it, if it cannot be read. */
  public static Bound read(String text, UnaryOperator<Term> renaming) {
    Matcher infinity = INFINITIES.matcher(text);
    if (infinity.matches()) {
      return new Bound(
          infinity.group(1).isEmpty() || infinity.group(1).equals("+") ? Num.ONE : Num.MINUS_ONE,
          true);
    }
    Term value;
    try {
      Names.refuseKeywords(Lexer.tokens(text, Dialect.PLAIN));
      value = Parser.parse(text);
    } catch (SyntaxException | ArithmeticException e) {
      throw new IllegalArgumentException(
          "cannot read the bound '" + text + "': " + e.getMessage(), e);
    }
    if (value.any(
        part -> part instanceof Sym symbol && INFINITIES.matcher(symbol.name()).matches())) {
      throw new IllegalArgumentException(
          "cannot read the bound '" + text + "': infinity must stand alone, as inf or -inf");
    }

    if (Numeric.isConstant(value) && !Double.isFinite(Numeric.realValue(value, Point.NONE))) {
      throw new IllegalArgumentException(
          "the bound '" + text + "' is not a real number below 1e308 in size");
    }
    return new Bound(detach(renaming.apply(value)), false);
  }

  /** A bound as rules spell it. Throws {@link ArithmeticException} if it is none. */
  public static Bound of(Term term) {
    for (Term part : term.terms()) {
      if (part.monomial().equals(INFINITY)) {
        return new Bound(Num.of(part.coefficient().signum()), true);
      }
    }
    if (term.hasX() || term.contains(INFINITY)) {
      throw new ArithmeticException(term + " cannot be a bound");
    }
    return new Bound(term, false);
  }

  public Term toTerm() {
    return isInfinite ? value.times(INFINITY) : value;
  }

  /** Renames x, which in a bound is a parameter like any other. */
  public static Term detach(Term term) {
    return term.replace(Sym.X, OUTER_X);
  }

  /** Undoes {@link #detach} in a finished value. */
  public static Term restore(Term term) {
    return term.replace(OUTER_X, Sym.X);
  }
}

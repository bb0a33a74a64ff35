package org.antiderive.internal.definite;

import java.util.Map;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.assume.Assumptions;
import org.antiderive.internal.limit.Rectangular;
import org.antiderive.internal.limit.Regime;
import org.antiderive.internal.numeric.Point;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/** The real and imaginary parts of a term in a real x. */
public final class RealParts {
  private static final Sym VARIABLE = Sym.of("#x");

  private RealParts() {}

  /**
   * The parts on the branches that the term takes at the point. Throws {@link ArithmeticException}
   * if they have no closed form.
   */
  static Rectangular of(Term term, Point point) {
    return of(term, new Regime(Assumptions.NONE, point.with(Map.of(VARIABLE, 0.4713))));
  }

  /**
   * The term with re and the moduli of complex terms written out, its symbols being real; null if
   * it has none.
   */
  public static @Nullable Term writtenOut(Term term, Assumptions given) {
    Point witness = term.any(RealParts::takesParts) ? Witnesses.first(given) : null;
    if (witness == null) {
      return null;
    }
    Regime regime = new Regime(given, witness.with(Map.of(VARIABLE, 0.4713)));
    Term plain = writtenOut(term, regime);
    return new Conditional(plain, regime.noted()).toTerm();
  }

  private static boolean takesParts(Term term) {
    return term.hasX() && (term.isCall("re") || (term.isCall("abs") && term.contains(Terms.I)));
  }

  private static Term writtenOut(Term term, Regime regime) {
    Term inner = term.map(part -> writtenOut(part, regime));
    if (!takesParts(inner)) {
      return inner;
    }
    // Another function may be real at one x and not at all.
    if (inner.arg(0).any(part -> part instanceof Call && part.hasX() && !part.is("entire"))) {
      throw new ArithmeticException("no real part of " + inner.arg(0) + " is known");
    }
    Rectangular parts = of(inner.arg(0), regime);
    if (inner.isCall("re")) {
      return parts.re();
    }
    Term norm = Expansion.expand(parts.re().pow(2).plus(parts.im().pow(2)));
    return Simplify.simplify(Simplify.smallest(norm, Expansion.expand(inCosines(norm)))).sqrt();
  }

  private static Term inCosines(Term term) {
    return term.base().isCall("sin") && term.exponent().equals(Num.TWO)
        ? Num.ONE.minus(Terms.call("cos", term.base().arg(0)).pow(2))
        : term.map(RealParts::inCosines);
  }

  private static Rectangular of(Term term, Regime regime) {
    Rectangular parts = Rectangular.of(term.replace(Sym.X, VARIABLE), regime);
    if (regime.noted().stream().anyMatch(fact -> fact.term().contains(VARIABLE))) {
      throw new ArithmeticException("the real part of " + term + " depends on a sign");
    }
    return new Rectangular(
        parts.re().replace(VARIABLE, Sym.X), parts.im().replace(VARIABLE, Sym.X));
  }
}

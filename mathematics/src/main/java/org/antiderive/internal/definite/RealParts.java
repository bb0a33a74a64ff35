package org.antiderive.internal.definite;

import java.util.Map;
import org.antiderive.internal.assume.Assumptions;
import org.antiderive.internal.limit.Rectangular;
import org.antiderive.internal.limit.Regime;
import org.antiderive.internal.numeric.Point;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;

/** The real and imaginary parts of a term in a real x. */
final class RealParts {
  private static final Sym VARIABLE = Sym.of("#x");

  private RealParts() {}

  /**
   * The parts on the branches that the term takes at the point. Throws {@link ArithmeticException}
   * if they have no closed form.
   */
  static Rectangular of(Term term, Point point) {
    return of(term, new Regime(Assumptions.NONE, point.with(Map.of(VARIABLE, 0.4713))));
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

package org.antiderive.internal.holonomic;

import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.algebra.Symbols;
import org.antiderive.internal.calculus.Derivative;
import org.antiderive.internal.calculus.Wronskian;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/** The quotient of two solutions of one equation, whose derivative their Wronskian gives. */
public final class Wronskians {
  private Wronskians() {}

  /**
   * The list {t, k, f} with term = k*f(t)*t' and k piecewise constant, for such a quotient t; or
   * null.
   */
  public static @Nullable Term substitution(Term term) {
    Sym t = Symbols.fresh(term);
    for (Call y : Jets.calls(term, Holonomic::isSolution)) {
      Term slope = Derivative.of(y.arg(y.args().size() - 1));
      for (Wronskian pair : Wronskian.of(y)) {
        if (!pair.value().isZero()) {
          Term scale = y.pow(2).over(Respelling.ofConstants(pair.value()).times(slope));
          Term quotient = pair.partner().over(y);
          Term written = Simplify.factor(term.replace(pair.partner(), t.times(y)).times(scale));
          Term f = Terms.product(written.factors().stream().map(Wronskians::spread).toList());
          if (!f.hasX()) {
            return Terms.list(quotient, written.over(f).replace(t, quotient), f.replace(t, Sym.X));
          }
        }
      }
    }
    return null;
  }

  /** A power of a product, factor by factor, which changes it by a piecewise constant. */
  private static Term spread(Term power) {
    return power.exponent().hasX()
        ? power
        : Terms.product(
            Simplify.factor(power.base()).factors().stream()
                .map(factor -> factor.base().pow(factor.exponent().times(power.exponent())))
                .toList());
  }
}

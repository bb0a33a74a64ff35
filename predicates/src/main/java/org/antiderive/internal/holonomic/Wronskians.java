package org.antiderive.internal.holonomic;

import org.antiderive.internal.term.Call;
import org.antiderive.internal.calculus.Derivative;
import org.jspecify.annotations.Nullable;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.algebra.Symbols;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.antiderive.internal.calculus.Wronskian;
/** The quotient of two solutions of one equation, whose derivative their Wronskian gives. */
public final class Wronskians {
  private Wronskians() {}

  /** The list {t, f} with term = f(t)*t', for such a quotient t; null if there is none. */
  public static @Nullable Term substitution(Term term) {
    Sym t = Symbols.fresh(term);
    for (Call y : Jets.calls(term, Holonomic::isSolution)) {
      Term slope = Derivative.of(y.arg(y.args().size() - 1));
      for (Wronskian pair : Wronskian.of(y)) {
        if (!pair.value().isZero()) {
          Term scale = y.pow(2).over(Respelling.ofConstants(pair.value()).times(slope));
          Term f = Simplify.factor(term.replace(pair.partner(), t.times(y)).times(scale));
          if (!f.hasX()) {
            return Terms.list(pair.partner().over(y), f.replace(t, Sym.X));
          }
        }
      }
    }
    return null;
  }
}

package org.antiderive.internal.substitution;

import java.util.LinkedHashMap;
import java.util.Map;
import org.antiderive.internal.algebra.ZeroTest;
import org.antiderive.internal.calculus.Derivative;
import org.antiderive.internal.elementary.Transcendentals;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/** The real odd root of a linear form, sign(v)*abs(v)^(1/n), as a new variable. */
public final class RealRoots {
  private RealRoots() {}

  /** The list {t, f} with term = f(t)*t', where f is the same on both sides of 0; or null. */
  public static @Nullable Term substitution(Term term) {
    Map<Term, Num> steps = new LinkedHashMap<>();
    term.visit(
        part -> {
          if (part.hasX() && part.base().isCall("abs") && part.exponent() instanceof Num power) {
            steps.merge(part.base().arg(0), power.gcd(Num.ONE), Num::gcd);
          }
        });
    if (steps.size() != 1) {
      return null;
    }
    Term v = steps.keySet().iterator().next();
    Num n = steps.values().iterator().next().reciprocal();
    Term zero = Transcendentals.zeroOf(v);
    if (zero == null || n.isOne() || n.multiply(Num.HALF).isInteger()) {
      return null;
    }
    Term x = zero.plus(Sym.X.pow(n).over(Derivative.of(v)));
    Term right = onSide(term, v, n, x, Num.ONE);
    return ZeroTest.areEqual(right, onSide(term, v, n, x, Num.MINUS_ONE))
        ? Terms.list(
            Terms.call("sign", v).times(Terms.call("abs", v).pow(n.reciprocal())),
            right.times(Derivative.of(x)))
        : null;
  }

  private static Term onSide(Term term, Term v, Num n, Term x, Num side) {
    if (term.base().isCall("abs")
        && term.base().arg(0).equals(v)
        && term.exponent() instanceof Num power) {
      return Sym.X.times(side).pow(power.multiply(n));
    }
    if (term.isCall("sign") && term.arg(0).equals(v)) {
      return side;
    }
    return term.equals(Sym.X) ? x : term.map(part -> onSide(part, v, n, x, side));
  }
}

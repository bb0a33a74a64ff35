package org.antiderive.internal.series;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.calculus.Derivative;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Scope;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * Moves the parameters of a hypergeometric function of x by whole steps, by applying differential
 * operators to its closed form (K. Roach, Hypergeometric function representations, 1996). The
 * operators are polynomials in theta = x*d/dx.
 */
final class Contiguity {
  private static final Sym THETA = Sym.of("#theta");

  private final List<Term> upper;
  private final List<Term> lower;
  private final Term z;
  private Term value;

  /** Starts from the function with these parameters at z, which is x or -x. */
  Contiguity(HypergeometricSeries start, Term z, Term value) {
    this.upper = new ArrayList<>(start.upper());
    this.lower = new ArrayList<>(start.lower());
    this.z = z;
    this.value = value;
  }

  /** The function with the target's parameters, in the same order; null if every way is blocked. */
  @Nullable Term reach(HypergeometricSeries target) {
    boolean hasMoved = true;
    while (hasMoved) {
      hasMoved = false;
      for (int at = 0; at < upper.size(); at++) {
        int way = way(upper.get(at), target.upper().get(at));
        hasMoved |= way > 0 ? raiseUpper(at) : way < 0 && lowerUpper(at);
      }
      for (int at = 0; at < lower.size(); at++) {
        int way = way(lower.get(at), target.lower().get(at));
        hasMoved |= way > 0 ? raiseLower(at) : way < 0 && lowerLower(at);
      }
    }
    return new HypergeometricSeries(upper, lower).equals(target) ? value : null;
  }

  private static int way(Term from, Term to) {
    return to.minus(from).coefficient().signum();
  }

  private boolean raiseUpper(int at) {
    Term a = upper.get(at);
    return step(upper, at, 1, a, THETA.plus(a), Num.ZERO);
  }

  private boolean lowerLower(int at) {
    Term b = lower.get(at).minus(Num.ONE);
    return step(lower, at, -1, b, THETA.plus(b), Num.ZERO);
  }

  /** The differential equation, divided by the operator that raises the parameter again. */
  private boolean lowerUpper(int at) {
    Term a = upper.get(at).minus(Num.ONE);
    Term left = THETA.times(product(lower, -1, Num.MINUS_ONE));
    Term remainder = left.replace(THETA, a.negate());
    Term quotient = Simplify.together(left.minus(remainder).over(THETA.plus(a)));
    return !a.isZero()
        && step(upper, at, -1, remainder.over(a), quotient.negate(), product(upper, at, Num.ZERO));
  }

  private boolean raiseLower(int at) {
    Term b = lower.get(at);
    Term right = product(upper, -1, Num.ZERO);
    Term remainder = right.replace(THETA, b.negate());
    Term quotient = Simplify.together(right.minus(remainder).over(THETA.plus(b)));
    Term left = THETA.times(product(lower, at, Num.MINUS_ONE));
    return !b.isZero() && step(lower, at, 1, z.times(remainder).over(b), left, quotient.negate());
  }

  private static Term product(List<Term> parameters, int skipped, Num shift) {
    return Terms.product(
        IntStream.range(0, parameters.size())
            .filter(at -> at != skipped)
            .mapToObj(at -> THETA.plus(parameters.get(at)).plus(shift))
            .toList());
  }

  /** Applies (first + z*second)/divisor, unless that divides by zero. */
  private boolean step(List<Term> side, int at, int by, Term divisor, Term first, Term second) {
    if (ClosedForms.distribute(divisor).isZero()) {
      return false;
    }
    Term sum = Num.ZERO;
    Term derivative = value;
    for (Term rest = ClosedForms.distribute(first.plus(z.times(second))); !rest.isZero(); ) {
      Scope.check();
      Term coefficient = rest.replace(THETA, Num.ZERO);
      sum = sum.plus(coefficient.times(derivative));
      rest = ClosedForms.distribute(rest.minus(coefficient).over(THETA));
      derivative =
          rest.isZero() ? rest : ClosedForms.distribute(Sym.X.times(Derivative.of(derivative)));
    }
    value = Simplify.together(sum.over(divisor));
    side.set(at, side.get(at).plus(Num.of(by)));
    return true;
  }
}

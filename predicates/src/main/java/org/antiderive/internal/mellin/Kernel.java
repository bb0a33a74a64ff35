package org.antiderive.internal.mellin;

import java.util.List;
import java.util.function.UnaryOperator;
import org.antiderive.internal.assume.Assumptions;
import org.antiderive.internal.assume.Refinement;
import org.antiderive.internal.definite.Bound;
import org.antiderive.internal.formula.NoValueException;
import org.antiderive.internal.limit.Template;
import org.antiderive.internal.series.ClosedForms;
import org.antiderive.internal.series.Conditions;
import org.antiderive.internal.series.GammaQuotient;
import org.antiderive.internal.series.Gammas;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * A function whose Mellin transform is a quotient of gamma functions. The transform converges at 0
 * where the real part of s is above the lower edge, and at infinity where it is below the upper.
 *
 * @param lower the lower edge, or Infinity if there is none; likewise the upper
 * @param isCutOff whether the function is 0 outside the range of the integral
 * @param wave the argument in which it oscillates without decaying exponentially, if it does
 */
record Kernel(Term transform, Term lower, Term upper, boolean isCutOff, @Nullable Monomial wave) {
  private static final Sym S = Shape.S;

  /** The kernel of f(z), given the transform and the edges of f(x) as a list. */
  static Kernel of(Term standard, Monomial z, boolean isCutOff, Conditions conditions) {
    Term n = z.exponent();
    int sign = conditions.settleSign(n);
    Term transform =
        standard
            .arg(0)
            .replace(S, S.over(n))
            .times(z.factor().pow(S.over(n).negate()))
            .over(n.times(Num.of(sign)));
    UnaryOperator<Term> scaled =
        edge ->
            edge.equals(Bound.INFINITY)
                ? edge
                : Refinement.of(edge.times(n), Assumptions.CURRENT.get());
    return new Kernel(
        transform,
        scaled.apply(standard.arg(sign > 0 ? 1 : 2)),
        scaled.apply(standard.arg(sign > 0 ? 2 : 1)),
        isCutOff,
        !isCutOff && slopes(standard.arg(0), Num::abs).isZero()
            ? new Monomial(z.factor(), n.over(slopes(standard.arg(0), slope -> slope)))
            : null);
  }

  /**
   * Adds up the slopes of the gamma functions. Their sizes give the decay along vertical lines, and
   * they themselves the reciprocal of the power of x in an oscillation.
   */
  private static Term slopes(Term transform, UnaryOperator<Num> measure) {
    Term rate = Num.ZERO;
    for (Term factor : transform.factors()) {
      if (Gammas.isPower(factor)) {
        rate =
            rate.plus(
                measure
                    .apply(GammaQuotient.slope(factor.base().arg(0), S).coefficient())
                    .times(factor.exponent()));
      }
    }
    return rate;
  }

  private static Term standard(String formula, Term p) {
    return Template.fill(formula, List.of(S, p));
  }

  /** exp(-z). A purely imaginary z gives Fresnel's integrals. */
  static Kernel exponential(Monomial z, Conditions conditions) {
    boolean oscillates = ClosedForms.realPart(z.factor()).isZero();
    if (oscillates) {
      conditions.settleSign(z.factor().over(Terms.I));
    } else {
      conditions.positiveRealPart(z.factor());
    }
    return of(
        standard("{gamma(a), 0, b}", oscillates ? Num.ONE : Bound.INFINITY), z, false, conditions);
  }

  /** (1 + z)^p, or (1 - z)^p on the range that ends where z is 1: Euler's beta integrals. */
  static Kernel binomial(Monomial z, Term p, Range range, Conditions conditions) {
    if (range.isWhere(z.negate(), -1, conditions)) {
      conditions.positiveRealPart(p.plus(Num.ONE));
      return of(
          standard("{gamma(b + 1)*gamma(a)/gamma(a + b + 1), 0, Infinity}", p),
          z.negate(),
          true,
          conditions);
    }
    if (p.isInteger() && p.coefficient().signum() > 0) {
      throw new NoValueException("a polynomial has no transform");
    }
    conditions.positive(z.factor());
    return of(standard("{gamma(a)*gamma(-b - a)/gamma(-b), 0, -b}", p), z, false, conditions);
  }

  /** log(x)^p on a range that ends at 1; for p = 0, the function that is 1 on any range. */
  static Kernel logarithm(Term p, Range range, Conditions conditions) {
    Term side = Num.of(range.side());
    Term standard =
        standard("{gamma(b + 1)*gamma(a)^(b + 1)/gamma(a + 1)^(b + 1), 0, Infinity}", p);
    Kernel size =
        of(standard, new Monomial(range.end().pow(side), side.negate()), true, conditions);
    return new Kernel(size.transform.times(side.pow(p)), size.lower, size.upper, true, null);
  }

  /** Requires the strip to hold a point. */
  void converge(Term s, Conditions conditions) {
    requireOrder(lower, s, conditions);
    requireOrder(s, upper, conditions);
  }

  static void requireOrder(Term below, Term above, Conditions conditions) {
    if (!below.contains(Bound.INFINITY) && !above.contains(Bound.INFINITY)) {
      conditions.positiveRealPart(above.minus(below));
    }
  }
}

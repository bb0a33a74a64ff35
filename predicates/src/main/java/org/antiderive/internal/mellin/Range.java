package org.antiderive.internal.mellin;

import org.antiderive.internal.algebra.ZeroTest;
import org.antiderive.internal.definite.Bound;
import org.antiderive.internal.formula.NoValueException;
import org.antiderive.internal.series.ClosedForms;
import org.antiderive.internal.series.Conditions;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Term;

/**
 * The positive axis, or its part below or above a point.
 *
 * @param side -1 for the part below the end, 1 for that above it, and 0 for the whole axis
 */
public record Range(int side, Term end) {
  /** Throws {@link ArithmeticException} unless one of the bounds is 0 or infinite. */
  public static Range of(Term lo, Term hi, Conditions conditions) {
    boolean isEndless = hi.equals(Bound.INFINITY);
    if (lo.contains(Bound.INFINITY) || !(lo.isZero() || isEndless)) {
      throw new NoValueException("no range of a Mellin transform");
    }
    Range range =
        new Range(
            !isEndless ? -1 : lo.isZero() ? 0 : 1, !isEndless ? hi : lo.isZero() ? Num.ONE : lo);
    conditions.positive(range.end);
    return range;
  }

  /** Whether c*x^n is below 1 (side -1) or above 1 (side 1) on just this range. */
  boolean isWhere(Monomial z, int side, Conditions conditions) {
    return this.side == side * conditions.likelySign(z.exponent())
        && ZeroTest.areEqual(
            ClosedForms.splitPowers(z.factor().times(end.pow(z.exponent())), conditions), Num.ONE);
  }
}

package org.antiderive.internal.definite;

import com.google.common.math.IntMath;
import java.math.RoundingMode;
import org.antiderive.internal.interval.Box;
import org.antiderive.internal.interval.Dyadic;
import org.antiderive.internal.interval.Interval;
import org.antiderive.internal.interval.Values;
import org.antiderive.internal.numeric.Point;
import org.antiderive.internal.term.Scope;
import org.antiderive.internal.term.Term;
import org.jspecify.annotations.Nullable;

/** Takahasi and Mori's double exponential quadrature, at any precision. */
public final class TanhSinh {
  private static final int EXTRA_LEVELS = 4;

  /** The variable t stays below this, where the distance from an end is about 2^-50000. */
  private static final int WIDEST = 10;

  /** A sum that has not as many bits as this by that level is given up. */
  private static final int HOPELESS_LEVEL = 8;

  /**
   * The first sum goes at least this far, to about 2^-200 of the way, to find where the mass is.
   */
  private static final int NARROWEST = 4;

  private final Term integrand;
  private final @Nullable Interval length;
  private final Point point;
  private final int bits;
  private Dyadic largest = Dyadic.ZERO;

  /** The largest t at which a term has mattered. */
  private double reach = 1;

  private TanhSinh(Term integrand, @Nullable Term length, Point point, int bits) {
    this.integrand = integrand;
    this.point = point;
    this.bits = bits;
    this.length = length == null ? null : Values.at(point).of(length, bits).re().withBits(bits);
  }

  /**
   * The integral from 0 of a term that is smooth in between, aiming at so many bits. The length is
   * null if it is infinite. The box's width is the last change of the sum, which is an estimate.
   */
  public static Box of(Term integrand, @Nullable Term length, Point point, int bits) {
    return new TanhSinh(integrand, length, point, bits + 24).refined(bits);
  }

  private Box refined(int wanted) {
    Box sum = level(0);
    Box value = sum;
    Dyadic change = Dyadic.INFINITY;
    int levels = IntMath.log2(wanted, RoundingMode.CEILING) + EXTRA_LEVELS;
    for (int level = 1;
        level <= levels
            && sum.isFinite()
            && (level < 4 || change.magnitude() > largest.magnitude() - wanted);
        level++) {
      sum = sum.plus(level(level));
      Box next = sum.times(Interval.ONE.shifted(-level));
      change = next.plus(value.negate()).size();
      value = next;
      if (change.signum() == 0
          || (level >= HOPELESS_LEVEL
              && change.magnitude() > largest.magnitude() - HOPELESS_LEVEL)) {
        break;
      }
    }
    return value.widened(change);
  }

  /** The sum at the odd multiples of 2^-level, or at all the integers. */
  private Box level(int level) {
    Box sum = level == 0 ? at(Dyadic.ZERO) : Box.of(Interval.ZERO);
    for (int direction : new int[] {1, -1}) {
      for (long k = 1; ; k += level == 0 ? 1 : 2) {
        Box term = at(Dyadic.of((double) direction * k).shifted(-level));
        sum = sum.plus(term);
        if (!term.isFinite() || k >> level >= WIDEST) {
          return Box.WHOLE;
        }
        boolean isNegligible =
            term.isZero() || term.size().magnitude() < largest.magnitude() - bits;
        double t = Math.scalb((double) k, -level);
        reach = isNegligible ? reach : Math.max(reach, t);
        if (isNegligible && t > (level == 0 ? NARROWEST : reach)) {
          break;
        }
      }
    }
    return sum;
  }

  private Box at(Dyadic t) {
    Scope.check();
    Interval growth = Interval.of(t, bits).exp();
    Interval decay = growth.reciprocal();
    Interval ratio = growth.minus(decay).exp();
    Interval share = length == null ? Interval.ONE : ratio.plus(Interval.ONE).reciprocal();
    Interval x = length == null ? ratio : ratio.times(share).times(length);
    Interval weight = x.times(share).times(growth.plus(decay));
    Values values = Values.at(point, x.lo());
    Box term = values.rough(integrand).times(weight);
    if (term.size().magnitude() >= largest.magnitude() - bits) {
      term = values.best(integrand, bits - 12).times(weight);
    }
    largest = term.isFinite() ? largest.max(term.size()) : largest;
    return term;
  }
}

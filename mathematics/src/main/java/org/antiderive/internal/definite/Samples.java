package org.antiderive.internal.definite;

import java.util.Map;
import org.antiderive.internal.interval.Box;
import org.antiderive.internal.interval.Dyadic;
import org.antiderive.internal.interval.Enclosure;
import org.antiderive.internal.interval.Interval;
import org.antiderive.internal.interval.Values;
import org.antiderive.internal.numeric.Estimate;
import org.antiderive.internal.numeric.Numeric;
import org.antiderive.internal.numeric.Point;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Term;

/**
 * The values of an integrand for quadrature: in doubles where they serve, and otherwise from
 * enclosures.
 */
final class Samples {
  private static final double UNDERFLOW = 1e-280;
  private static final int ACCURACY = 42;

  /** What the samples of an integral may cost, in units of an elementary one in doubles. */
  private static final int BUDGET = 90_000;

  private static final int BUDGET_PER_PIECE = 12_000;
  private static final int SPECIAL_COST = 10;
  private static final int ENCLOSURE_COST = 10;

  private final Point point;
  private final long exponent;
  private final boolean isElementary;
  private boolean trustsDoubles;
  private long left;

  /** The samples are in units of 2^exponent. */
  Samples(Term integrand, int pieces, Point point, long exponent) {
    this.left = BUDGET + (long) pieces * BUDGET_PER_PIECE;
    this.point = point;
    this.exponent = exponent;
    this.isElementary = !integrand.any(part -> part instanceof Call && !part.is("elementary"));
    this.trustsDoubles = exponent == 0;
  }

  /** The share of the mass below which a value is not worth its cost. */
  double negligible() {
    return isElementary ? 1e-15 : 1e-12;
  }

  /** Gives up on doubles if they, and their own estimate of their error, are wrong here. */
  void test(Term term, double x) {
    Estimate estimate = trustsDoubles && isElementary ? Numeric.estimate(term, point.at(x)) : null;
    if (estimate != null) {
      Box rough = new Box(Interval.of(estimate.value().re()), Interval.of(estimate.value().im()));
      Dyadic slack = Dyadic.of(4 * estimate.error() + UNDERFLOW);
      trustsDoubles =
          !estimate.isWithin(1e-3)
              || new Box(rough.re().widened(slack), rough.im().widened(slack))
                  .meets(Values.at(point, Dyadic.of(x)).best(term, ACCURACY));
    }
  }

  /** The weighted value, with an error that is small beside itself or beside the scale. */
  QuadratureSum at(Term term, double x, double weight, double scale) {
    int cost = isElementary ? 1 : SPECIAL_COST;
    left -= cost;
    if (left < 0) {
      return QuadratureSum.UNKNOWN;
    }
    double harmless = (isElementary ? 1e-13 : 1e-10) * scale + UNDERFLOW;
    Estimate estimate = trustsDoubles ? Numeric.estimate(term, point.at(x)) : null;
    QuadratureSum quick =
        estimate == null
            ? QuadratureSum.UNKNOWN
            : new QuadratureSum(
                    estimate.value().re(),
                    estimate.value().im(),
                    estimate.error(),
                    estimate.value().abs())
                .times(weight);
    boolean isOutOfReach = !isElementary && trustsDoubles && estimate == null && x > 1;
    if (quick.error() <= Math.max(harmless, (isElementary ? 1e-11 : 1e-9) * quick.mass())
        || isOutOfReach
        || (trustsDoubles && left < BUDGET / 2 && estimate != null)) {
      return quick;
    }
    left -= (long) ENCLOSURE_COST * cost * (isElementary ? 1 : 3);
    Dyadic tolerance = Dyadic.of(Math.min(harmless / weight, Double.MAX_VALUE)).shifted(exponent);
    return area(Values.at(point, Dyadic.of(x)).within(term, ACCURACY, tolerance), weight);
  }

  /**
   * The value at x = start*exp(logarithm), weighted for a sum over the logarithm of that logarithm.
   */
  QuadratureSum beyondDoubles(Term term, double start, double logarithm) {
    if (!isElementary) {
      return QuadratureSum.UNKNOWN;
    }
    Interval x = Interval.of(logarithm).withBits(100).exp().times(Interval.of(start));
    return area(Enclosure.over(point, x, Map.of()).of(term).times(x), Math.abs(logarithm));
  }

  private QuadratureSum area(Box value, double weight) {
    Box scaled = value.times(Interval.of(weight).withBits(64).shifted(-exponent));
    if (scaled.size().magnitude() > 1000) {
      return QuadratureSum.UNKNOWN;
    }
    double re = scaled.re().middle().doubleValue();
    double im = scaled.im().middle().doubleValue();
    return new QuadratureSum(
        re,
        im,
        scaled.re().width().doubleValue() + scaled.im().width().doubleValue(),
        Math.hypot(re, im));
  }
}

package org.antiderive.internal.definite;

import org.antiderive.internal.interval.Box;
import org.antiderive.internal.interval.Dyadic;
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

  /** What the enclosures of one integral may cost; that of a special function counts for more. */
  private static final int BUDGET = 40_000;

  private static final int SPECIAL_COST = 60;

  private final Point point;
  private final long exponent;
  private final boolean isElementary;
  private boolean trustsDoubles;
  private int spent;

  /** The samples are in units of 2^exponent. */
  Samples(Term integrand, Point point, long exponent) {
    this.point = point;
    this.exponent = exponent;
    this.isElementary = !integrand.any(part -> part instanceof Call && !part.is("elementary"));
    this.trustsDoubles = exponent == 0;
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
  Area at(Term term, double x, double weight, double scale) {
    double harmless = 1e-13 * scale + UNDERFLOW;
    Estimate estimate = trustsDoubles ? Numeric.estimate(term, point.at(x)) : null;
    Area quick =
        estimate == null
            ? Area.UNKNOWN
            : new Area(
                    estimate.value().re(),
                    estimate.value().im(),
                    estimate.error(),
                    estimate.value().abs())
                .times(weight);
    boolean isOutOfReach = !isElementary && trustsDoubles && estimate == null && x > 1;
    if (quick.error() <= Math.max(harmless, 1e-11 * quick.mass())
        || isOutOfReach
        || spent > BUDGET) {
      return quick;
    }
    spent += isElementary ? 1 : SPECIAL_COST;
    Values values = Values.at(point, Dyadic.of(x));
    Area rough = area(values.rough(term), weight);
    return rough.error() <= Math.max(harmless, 1e-13 * rough.mass())
        ? rough
        : area(values.best(term, ACCURACY), weight);
  }

  private Area area(Box value, double weight) {
    Box scaled = value.times(Interval.of(weight).withBits(64).shifted(-exponent));
    if (scaled.size().magnitude() > 1000) {
      return Area.UNKNOWN;
    }
    double re = scaled.re().middle().doubleValue();
    double im = scaled.im().middle().doubleValue();
    return new Area(
        re,
        im,
        scaled.re().width().doubleValue() + scaled.im().width().doubleValue(),
        Math.hypot(re, im));
  }
}

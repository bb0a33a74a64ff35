package org.antiderive.internal.definite;

import org.antiderive.internal.interval.Box;
import org.antiderive.internal.interval.Dyadic;
import org.antiderive.internal.interval.Interval;

/**
 * A complex sum from quadrature.
 *
 * @param mass the integral of the absolute value, which is the scale of rounding errors
 */
record QuadratureSum(double re, double im, double error, double mass) {
  static final QuadratureSum ZERO = new QuadratureSum(0, 0, 0, 0);
  static final QuadratureSum UNKNOWN = new QuadratureSum(0, 0, Double.POSITIVE_INFINITY, 0);

  QuadratureSum plus(QuadratureSum other) {
    return new QuadratureSum(re + other.re, im + other.im, error + other.error, mass + other.mass);
  }

  QuadratureSum times(double factor) {
    return new QuadratureSum(
        re * factor, im * factor, error * Math.abs(factor), mass * Math.abs(factor));
  }

  QuadratureSum withError(double more) {
    return new QuadratureSum(re, im, error + more, mass);
  }

  double distance(QuadratureSum other) {
    return Math.hypot(re - other.re, im - other.im);
  }

  /** Whether the sum has settled well enough to be reported or to judge an exact value. */
  boolean hasConverged() {
    return error <= 1e-7 * mass;
  }

  /** This sum in units of 2^exponent. Its error is an estimate, and gets a margin. */
  Total toTotal(long exponent) {
    Box value =
        new Box(Interval.of(re).withBits(64), Interval.of(im).withBits(64))
            .widened(Dyadic.of(2 * error + 2e-15 * mass));
    return new Total(value, Dyadic.of(mass)).times(Box.of(Interval.ONE.shifted(exponent)));
  }
}

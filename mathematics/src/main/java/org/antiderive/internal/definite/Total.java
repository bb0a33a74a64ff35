package org.antiderive.internal.definite;

import org.antiderive.internal.interval.Box;
import org.antiderive.internal.interval.Dyadic;
import org.antiderive.internal.interval.Interval;

/**
 * What quadrature has found for a whole integral, in any range of exponents.
 *
 * @param value a box that is estimated to hold the integral
 * @param mass the integral of the absolute value
 */
record Total(Box value, Dyadic mass) {
  static final Total ZERO = new Total(Box.of(Interval.ZERO), Dyadic.ZERO);

  Total plus(Total other) {
    return new Total(value.plus(other.value), mass.plus(other.mass, Interval.QUICK, true));
  }

  Total times(Box factor) {
    return new Total(value.times(factor), mass.times(factor.size(), Interval.QUICK, true));
  }

  /** The box with a wide margin, since a refutation must not rest on an estimate of an error. */
  Box generous() {
    Dyadic margin = value.re().width().shifted(2).plus(mass.shifted(-33), Interval.QUICK, true);
    return new Box(value.re().widened(margin), value.im().widened(margin));
  }
}

package org.antiderive.internal.numeric;

/**
 * The exponential and the logarithm by their series. At a few dozen digits this is many times
 * faster than apfloat's own methods, which are made for millions.
 */
final class TaylorSums {
  private TaylorSums() {}

  static Complex exp(Complex z) {
    int halvings = Math.max(0, Math.getExponent(z.abs()) + 1);
    Complex small = z.over(Math.scalb(1.0, halvings));
    Complex result = terms(small, 0).plus(terms(small, 1));
    for (int at = 0; at < halvings; at++) {
      result = result.squared();
    }
    return result;
  }

  /** cosh for parity 0, sinh for parity 1. */
  static Complex hyperbolic(Complex z, int parity) {
    if (z.abs() < 1) {
      return terms(z, parity);
    }
    Complex growth = exp(z);
    if (z.re() == 0) {
      return parity == 0 ? growth.realPart() : growth.imaginaryPart().timesI();
    }
    return growth.plus(growth.reciprocal().times(1 - 2 * parity)).over(2);
  }

  /** The even or the odd terms of the exponential series. */
  private static Complex terms(Complex z, int parity) {
    Complex square = z.squared();
    Complex term = parity == 0 ? z.of(1) : z;
    Complex sum = term;
    double size = 1;
    for (int n = parity + 2; size > z.epsilon() / 100; n += 2) {
      term = term.times(square).over(n * (n - 1));
      sum = sum.plus(term);
      size *= square.abs() / (n * (n - 1));
    }
    return sum;
  }

  /** Corrects the logarithm in doubles by log(r) = 2*atanh((r - 1)/(r + 1)). */
  static Complex log(Complex z) {
    Complex guess =
        z.minus(1).abs() < 0.1 ? z.of(0) : z.of(Math.log(z.abs()), Math.atan2(z.im(), z.re()));
    Complex ratio = z.over(exp(guess));
    Complex power = ratio.minus(1).over(ratio.plus(1));
    Complex square = power.squared();
    Complex sum = power;
    double size = square.abs();
    for (int n = 3; size > z.epsilon() / 100; n += 2) {
      power = power.times(square);
      sum = sum.plus(power.over(n));
      size *= square.abs();
    }
    return guess.plus(sum.times(2));
  }
}

package org.antiderive.internal.numeric;

/** The polylogarithm, continuous from below on the cut beyond 1. */
final class Polylogarithm {
  private static final int MAX_ORDER = 20;
  private static final int MAX_WHOLE_ORDER = 100;

  private Polylogarithm() {}

  static Complex of(Complex order, Complex z) {
    if (z.abs() <= 0.5) {
      return bySeries(order, z);
    }
    int n = (int) Math.rint(order.re());
    if (!order.isInteger() || n < 0 || n > MAX_WHOLE_ORDER) {
      return ofAnyOrder(order, z);
    }
    if (n <= 1) {
      return n == 0 ? z.over(z.complement()) : z.complement().log().negate();
    }
    return z.abs() < 2 ? nearUnitCircle(n, z) : byInversion(n, z);
  }

  /** The expansion in powers of log(z), which converges below 2*pi; apfloat takes the rest. */
  private static Complex ofAnyOrder(Complex order, Complex z) {
    Complex log = z.log();
    if (!(z instanceof FastComplex) || log.isZero() || order.abs() > MAX_ORDER) {
      return Library.polylog(order, z);
    }
    if (log.abs() > 4.5) {
      throw new ArithmeticException("the argument of polylog is too large for doubles");
    }
    Complex sum = Gamma.of(order.complement()).times(log.negate().pow(order.minus(1)));
    Complex power = z.of(1);
    for (int k = 0; k < termCount(log) + 8; k++) {
      sum = sum.plus(power.times(Zeta.at(order.minus(k))));
      power = power.times(log).over(k + 1);
    }
    return sum;
  }

  private static double termCount(Complex log) {
    return Math.log(log.epsilon()) / Math.log(log.abs() / (2 * Math.PI));
  }

  private static Complex bySeries(Complex order, Complex z) {
    Complex sum = z;
    Complex power = z;
    Complex term = z;
    for (int k = 2; term.abs() > z.epsilon() * sum.abs() / 16; k++) {
      power = power.times(z);
      term = power.over(z.of(k).pow(order));
      sum = sum.plus(term);
    }
    return sum;
  }

  /** The expansion in powers of log(z), whose coefficients are values of zeta. */
  private static Complex nearUnitCircle(int n, Complex z) {
    Complex log = z.log();
    if (log.isZero()) {
      return Zeta.at(n, z);
    }
    double count = n + 2 + termCount(log);
    Complex sum = z.of(0);
    Complex power = z.of(1);
    Complex harmonic = z.of(0);
    for (int k = 0; k < count; k++) {
      sum =
          sum.plus(
              power.times(k == n - 1 ? harmonic.minus(log.negate().log()) : Zeta.at(n - k, z)));
      power = power.times(log).over(k + 1);
      harmonic = harmonic.plus(z.of(k + 1).reciprocal());
    }
    return sum;
  }

  /** Li(z) + (-1)^n*Li(1/z) is a polynomial in log(-z). */
  private static Complex byInversion(int n, Complex z) {
    Complex log = z.negate().log();
    Complex sum = bySeries(z.of(n), z.reciprocal()).times(n % 2 == 0 ? -1 : 1);
    Complex power = z.of(1);
    for (int k = 0; k <= n; k++) {
      if ((n - k) % 2 == 0) {
        sum = sum.plus(power.times(Zeta.at(n - k, z)).times(Math.scalb(4.0, k - n) - 2));
      }
      power = power.times(log).over(k + 1);
    }
    return sum;
  }
}

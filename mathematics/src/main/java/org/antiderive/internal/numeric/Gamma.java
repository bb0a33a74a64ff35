package org.antiderive.internal.numeric;

/** The gamma function, complete and incomplete. */
final class Gamma {
  private static final int MAX_TERMS = 5000;
  private static final double SAFE_ARGUMENT = 100;

  private static final int STIRLING_FROM = 8;

  private Gamma() {}

  static Complex of(Complex z) {
    if (z.isNonPositiveInteger()) {
      throw new ArithmeticException("a pole of the gamma function");
    }
    if (z instanceof FastComplex && z.isReal()) {
      return z.of(of(z.re()));
    }
    return z instanceof FastComplex && z.abs() < 2 * STIRLING_FROM
        ? byStirling(z)
        : Library.gamma(z);
  }

  /** Stirling's series, after a shift to the right. It is a thousand times as quick as apfloat. */
  private static Complex byStirling(Complex z) {
    Complex w = z;
    Complex shifts = z.of(1);
    for (; w.re() < STIRLING_FROM; w = w.plus(1)) {
      shifts = shifts.times(w);
    }
    Complex series = z.of(0);
    for (int n = 2 * STIRLING_FROM; n > 0; n -= 2) {
      series = series.over(w.squared()).plus(z.of(Zeta.bernoulli(n)).over(n * (n - 1.0)));
    }
    Complex logarithm = w.minus(0.5).times(w.log()).minus(w).plus(series.over(w));
    return logarithm.exp().times(Math.sqrt(2 * Math.PI)).over(shifts);
  }

  /** Hipparchus' working leaves the range of doubles before the value does. */
  private static double of(double z) {
    if (Math.abs(z) > 2 * SAFE_ARGUMENT) {
      return z > 0 ? Double.POSITIVE_INFINITY : 0;
    }
    return z > SAFE_ARGUMENT
        ? (z - 1) * of(z - 1)
        : z < -SAFE_ARGUMENT ? of(z + 1) / z : org.hipparchus.special.Gamma.gamma(z);
  }

  /** One over the gamma function, which is 0 at its poles. */
  static Complex reciprocal(Complex z) {
    if (z.isNonPositiveInteger()) {
      return z.of(0);
    }
    Complex value = of(z);
    if (z instanceof FastComplex && !Double.isFinite(value.abs())) {
      throw new ArithmeticException("overflow");
    }
    return value.reciprocal();
  }

  static Complex beta(Complex a, Complex b) {
    return of(a).times(reciprocal(a.plus(b))).times(of(b));
  }

  static Complex binomial(Complex n, Complex k) {
    if (!n.plus(1).isNonPositiveInteger() || !k.isInteger()) {
      return of(n.plus(1)).times(reciprocal(k.plus(1))).times(reciprocal(n.minus(k).plus(1)));
    }
    // At a negative whole n the poles cancel.
    Complex count = k.re() > -0.5 ? k : n.minus(k);
    return count.re() < -0.5
        ? n.of(0)
        : binomial(count.minus(n).minus(1), count).times(n.of(-1).pow(count));
  }

  /** The upper incomplete function, continuous from above on the negative axis. */
  static Complex upper(Complex a, Complex z) {
    if (z.isZero() && a.re() > 0) {
      return of(a);
    }
    if (z.isZero() || a.abs() > 30) {
      return Library.gamma(a, z);
    }
    // The series loses a factor of exp(|z| + re z), and the fraction is slow where that is small.
    if (z.abs() + z.re() > (z instanceof FastComplex ? 2 : 6) && z.abs() > a.re()) {
      return byFraction(a, z);
    }
    return bySeries(a, z);
  }

  /** Legendre's continued fraction, by Lentz's method. */
  private static Complex byFraction(Complex a, Complex z) {
    Complex denominator = z.minus(a).plus(1);
    Complex forward = z.of(1e300);
    Complex backward = denominator.reciprocal();
    Complex value = backward;
    for (int n = 1; n < MAX_TERMS; n++) {
      Complex numerator = a.minus(n).times(n);
      denominator = denominator.plus(2);
      backward = denominator.plus(numerator.times(backward)).reciprocal();
      forward = denominator.plus(numerator.over(forward));
      Complex change = forward.times(backward);
      value = value.times(change);
      if (change.minus(1).abs() <= 2 * z.epsilon()) {
        return value.times(z.pow(a)).times(z.negate().exp());
      }
    }
    return Library.gamma(a, z);
  }

  /** At a = -k the pole of gamma(a) cancels that of the k-th term and leaves a logarithm. */
  private static Complex bySeries(Complex a, Complex z) {
    long pole = a.isNonPositiveInteger() ? Math.round(-a.re()) : -1;
    Complex sum = z.of(0);
    Complex term = z.of(1);
    Complex digamma = z.eulerGamma().negate();
    for (int n = 0;
        n < MAX_TERMS && (n <= pole || term.abs() > z.epsilon() * sum.abs() / 16);
        n++) {
      sum = sum.plus(n == pole ? term.times(z.log().minus(digamma)) : term.over(a.plus(n)));
      digamma = digamma.plus(z.of(n + 1).reciprocal());
      term = term.times(z).over(-n - 1);
    }
    Complex lower = sum.times(z.pow(a));
    return pole >= 0 ? lower.negate() : of(a).minus(lower);
  }
}

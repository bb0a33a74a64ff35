package org.antiderive.internal.numeric;

/** The gamma function, complete and incomplete. */
final class Gamma {
  private static final int MAX_TERMS = 5000;

  private Gamma() {}

  static Complex of(Complex z) {
    if (z.isNonPositiveInteger()) {
      throw new ArithmeticException("a pole of the gamma function");
    }
    return z instanceof FastComplex && z.isReal()
        ? z.of(org.hipparchus.special.Gamma.gamma(z.re()))
        : Library.gamma(z);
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

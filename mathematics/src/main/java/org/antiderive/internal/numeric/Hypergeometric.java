package org.antiderive.internal.numeric;

import java.util.List;

/** The functions 2F1, Appell's F1 and pFq. On the cut beyond 1 they are continuous from below. */
final class Hypergeometric {
  private static final int MAX_TERMS = 20_000;
  private static final double SERIES_RADIUS = 0.5;

  private Hypergeometric() {}

  static Estimate gauss(Complex a, Complex b, Complex c, Complex z) {
    boolean exchange =
        !a.isNonPositiveInteger()
            && (b.isNonPositiveInteger() || c.minus(b).isNonPositiveInteger() || isOne(c.minus(b)));
    return exchange ? appell(b, a, a.of(0), c, z, a.of(0)) : appell(a, b, a.of(0), c, z, a.of(0));
  }

  static Estimate appell(Complex a, Complex b1, Complex b2, Complex c, Complex u, Complex v) {
    if (a.isNonPositiveInteger() || Math.max(u.abs(), v.abs()) <= SERIES_RADIUS) {
      return appellSeries(
          a, c, new BinomialSeries(List.of(u, v), List.of(b1.negate(), b2.negate())));
    }
    Complex gap = c.minus(a);
    if (gap.isNonPositiveInteger()) {
      return appell(gap, b1, b2, c, u.over(u.minus(1)), v.over(v.minus(1)))
          .times(
              Estimate.of(
                  u.complement().pow(b1.negate()).times(v.complement().pow(b2.negate())), 0));
    }
    Complex scale = isOne(gap) ? a : Gamma.of(c).over(Gamma.of(a).times(Gamma.of(gap)));
    return Estimate.of(scale, 0)
        .times(
            EulerIntegral.of(
                a.minus(1), gap.minus(1), List.of(u, v), List.of(b1.negate(), b2.negate())));
  }

  private static Estimate appellSeries(Complex a, Complex c, BinomialSeries series) {
    Complex sum = a.of(0);
    Complex weight = a.of(1);
    double mass = 0;
    for (int n = 0; n < MAX_TERMS; n++) {
      sum = sum.plus(weight.times(series.coefficient()));
      mass += weight.abs() * series.coefficient().abs();
      boolean ended = a.isNonPositiveInteger() && a.re() + n > -0.5;
      if (ended || (n > -c.re() && weight.abs() * series.size() <= a.epsilon() * sum.abs())) {
        return Estimate.of(sum, 16 * a.epsilon() * mass);
      }
      weight = weight.times(a.plus(n)).over(c.plus(n));
      series.advance();
    }
    throw new ArithmeticException("the hypergeometric series does not converge");
  }

  /** pFq, where its series converges, at 1, round the left of the unit circle, or as 2F1. */
  static Estimate general(List<Complex> upper, List<Complex> lower, Complex z) {
    if (upper.size() == 2 && lower.size() == 1) {
      return gauss(upper.get(0), upper.get(1), lower.get(0), z);
    }
    if (upper.size() == lower.size() + 1 && ConvergingFactor.serves(z)) {
      return ConvergingFactor.sum(upper, lower, z);
    }
    Complex sum = z.of(0);
    Complex term = z.of(1);
    double largest = 0;
    // Terms that have become small grow again where a lower parameter passes 0.
    double settled = lower.stream().mapToDouble(b -> -b.re()).max().orElse(0);
    for (int n = 0; n < MAX_TERMS && Double.isFinite(largest); n++) {
      sum = sum.plus(term);
      largest = Math.max(largest, term.abs());
      term = term.times(z).over(n + 1);
      for (Complex a : upper) {
        term = term.times(a.plus(n));
      }
      for (Complex b : lower) {
        term = term.isZero() ? term : term.over(b.plus(n));
      }
      if (term.isZero() || (n >= settled && term.abs() <= z.epsilon() * largest / 16)) {
        return Estimate.of(sum, (n + 1) * z.epsilon() * largest);
      }
    }
    throw new ArithmeticException("the hypergeometric series does not converge");
  }

  private static boolean isOne(Complex z) {
    return z.isInteger() && Math.rint(z.re()) == 1;
  }
}

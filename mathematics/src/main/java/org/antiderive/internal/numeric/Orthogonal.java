package org.antiderive.internal.numeric;

import org.antiderive.internal.term.Scope;

/**
 * The classical orthogonal polynomials, by their three-term recurrences. At any other degree they
 * are the hypergeometric functions that continue them.
 */
final class Orthogonal {
  private static final int MAX_DEGREE = 100_000;

  /** The member of degree k + 1, from those of degrees k and k - 1. */
  private interface Recurrence {
    Complex next(int k, Complex now, Complex before);
  }

  private Orthogonal() {}

  static Estimate legendre(Complex n, Complex z) {
    return isDegree(n) ? gegenbauer(n, z.of(0.5), z) : gauss(n, n.plus(1), z.of(1), z);
  }

  static Estimate chebyshevFirst(Complex n, Complex z) {
    return isDegree(n)
        ? climb(n, z, (k, now, before) -> z.times(now).times(2).minus(before))
        : gauss(n, n, z.of(0.5), z);
  }

  static Estimate chebyshevSecond(Complex n, Complex z) {
    return isDegree(n)
        ? gegenbauer(n, z.of(1), z)
        : gauss(n, n.plus(2), z.of(1.5), z).times(n.plus(1));
  }

  static Estimate gegenbauer(Complex n, Complex m, Complex z) {
    Complex twice = m.times(2);
    if (!isDegree(n)) {
      return gauss(n, n.plus(twice), m.plus(0.5), z)
          .times(Gamma.binomial(n.plus(twice).minus(1), n));
    }
    return climb(
        n,
        twice.times(z),
        (k, now, before) ->
            twice
                .plus(2 * k)
                .times(z)
                .times(now)
                .minus(twice.plus(k - 1).times(before))
                .over(k + 1));
  }

  static Estimate jacobi(Complex n, Complex a, Complex b, Complex z) {
    Complex sum = a.plus(b);
    if (!isDegree(n) || sum.plus(2).isNonPositiveInteger()) {
      return gauss(n, n.plus(sum).plus(1), a.plus(1), z).times(Gamma.binomial(n.plus(a), n));
    }
    return climb(
        n,
        sum.plus(2).times(z).plus(a.minus(b)).over(2),
        (k, now, before) -> {
          Complex s = sum.plus(2 * k);
          Complex rising = s.times(s.plus(2)).times(z).plus(sum.times(a.minus(b))).times(s.plus(1));
          Complex falling = a.plus(k).times(b.plus(k)).times(s.plus(2)).times(2);
          return rising
              .times(now)
              .minus(falling.times(before))
              .over(s.times(sum.plus(k + 1)).times(2 * k + 2));
        });
  }

  static Estimate laguerre(Complex n, Complex z) {
    return laguerre(n, z.of(0), z);
  }

  static Estimate laguerre(Complex n, Complex a, Complex z) {
    if (!isDegree(n)) {
      return Confluent.kummer(n.negate(), a.plus(1), z).times(Gamma.binomial(n.plus(a), n));
    }
    return climb(
        n,
        a.plus(1).minus(z),
        (k, now, before) ->
            a.plus(2 * k + 1).minus(z).times(now).minus(a.plus(k).times(before)).over(k + 1));
  }

  static Estimate hermite(Complex n, Complex z) {
    if (isDegree(n)) {
      return climb(n, z.times(2), (k, now, before) -> z.times(now).minus(before.times(k)).times(2));
    }
    Complex even = n.over(-2);
    Complex odd = even.plus(0.5);
    Complex scale = z.of(2).pow(n);
    if (z.re() > 1) {
      return Confluent.tricomi(even, z.of(0.5), z.squared()).times(scale);
    }
    return Confluent.kummer(even, z.of(0.5), z.squared())
        .times(Gamma.reciprocal(odd))
        .plus(
            Confluent.kummer(odd, z.of(1.5), z.squared())
                .times(Gamma.reciprocal(even).times(z).times(-2)))
        .times(scale.times(z.pi().sqrt()));
  }

  private static boolean isDegree(Complex n) {
    return n.negate().isNonPositiveInteger() && n.re() <= MAX_DEGREE;
  }

  private static Estimate gauss(Complex n, Complex b, Complex c, Complex z) {
    return Hypergeometric.gauss(n.negate(), b, c, z.complement().over(2));
  }

  /** Each step's rounding is taken to grow no faster than the square of the steps that follow. */
  private static Estimate climb(Complex n, Complex linear, Recurrence recurrence) {
    long degree = Math.round(n.re());
    Complex before = linear.of(1);
    Complex now = degree == 0 ? before : linear;
    double largest = 1;
    for (int k = 1; k < degree; k++) {
      Scope.tick();
      largest = Math.max(largest, now.abs());
      Complex next = recurrence.next(k, now, before);
      before = now;
      now = next;
    }
    return Estimate.of(now, 4.0 * degree * degree * now.epsilon() * Math.max(largest, now.abs()));
  }
}

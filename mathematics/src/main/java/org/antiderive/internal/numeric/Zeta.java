package org.antiderive.internal.numeric;

import java.util.ArrayList;
import java.util.List;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Scope;

/** Riemann's and Hurwitz's zeta functions near the real axis. */
public final class Zeta {
  private static final List<Num> BERNOULLI = new ArrayList<>(List.of(Num.ONE));

  /** The terms that are added before the rest is estimated, in doubles. */
  private static final int SUMMED = 12;

  private static final int MAX_SHIFT = 10_000;

  private Zeta() {}

  /** The Bernoulli number, with -1/2 at 1. */
  public static synchronized Num bernoulli(int n) {
    for (int m = BERNOULLI.size(); m <= n; m++) {
      Num sum = Num.ZERO;
      Num binomial = Num.ONE;
      for (int k = 0; k < m && (m == 1 || m % 2 == 0); k++) {
        sum = sum.add(binomial.multiply(BERNOULLI.get(k)));
        binomial = binomial.multiply(Num.of(m + 1L - k, k + 1L));
      }
      BERNOULLI.add(sum.divide(Num.of(-m - 1L)));
    }
    return BERNOULLI.get(n);
  }

  static Complex riemann(Complex s) {
    return s instanceof FastComplex && s.isReal() ? at(s) : Library.zeta(s);
  }

  static Estimate hurwitz(Complex s, Complex a) {
    return s.epsilon() > 1e-120
            && s.re() >= -SUMMED / 2.0
            && s.abs() <= SUMMED
            && a.re() > -MAX_SHIFT
            && !s.minus(1).isZero()
        ? byEulerMaclaurin(s, a)
        : Estimate.of(Library.zeta(s, a), 0);
  }

  private static Estimate byEulerMaclaurin(Complex s, Complex a) {
    int order = Math.max(SUMMED, (int) (-0.75 * Math.log10(s.epsilon())));
    int count = order + (int) Math.ceil(Math.max(0, -a.re()));
    Complex end = a.plus(count);
    Complex rest = end.over(s.minus(1)).plus(0.5);
    Complex factor = s.over(end).over(2);
    for (int n = 2; n <= 2 * order; n += 2) {
      rest = rest.plus(factor.times(s.of(bernoulli(n))));
      factor =
          factor
              .times(s.plus(n - 1))
              .times(s.plus(n))
              .over(end.squared())
              .over((n + 1.0) * (n + 2));
    }
    Complex sum = rest.times(end.pow(s.negate()));
    double mass = sum.abs();
    for (int k = 0; k < count; k++) {
      Scope.tick();
      Complex term = a.plus(k).pow(s.negate());
      sum = sum.plus(term);
      mass += term.abs();
    }
    return Estimate.of(sum, 64 * s.epsilon() * mass);
  }

  /** The value at an integer other than 1, at the precision of the given number. */
  static Complex at(int n, Complex like) {
    return n <= 0 ? like.of(bernoulli(1 - n)).over(n == 0 ? 1 : n - 1) : at(like.of(n));
  }

  static Complex at(Complex s) {
    if (s.re() < 0) {
      Complex reflection = s.pi().times(2).pow(s).over(s.pi()).times(s.pi().times(s).over(2).sin());
      return reflection.times(Gamma.of(s.complement())).times(at(s.complement()));
    }
    // The alternating series, accelerated as by Cohen, Rodriguez Villegas and Zagier.
    int count = (int) (2 - Math.log(s.epsilon()) / 1.76);
    Complex growth = s.of(8).sqrt().plus(3).pow(count);
    Complex scale = growth.plus(growth.reciprocal()).over(2);
    Complex step = s.of(-1);
    Complex weight = scale.negate();
    Complex sum = s.of(0);
    for (int k = 0; k < count; k++) {
      weight = step.minus(weight);
      sum = sum.plus(weight.times(s.of(k + 1).pow(s.negate())));
      step = step.times((double) (k + count) * (k - count)).over((k + 0.5) * (k + 1));
    }
    return sum.over(scale).over(s.of(2).pow(s.complement()).complement());
  }
}

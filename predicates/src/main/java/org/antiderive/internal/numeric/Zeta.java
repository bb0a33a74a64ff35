package org.antiderive.internal.numeric;

import java.util.ArrayList;
import java.util.List;
import org.antiderive.internal.term.Num;

/** Riemann's zeta function at the integers. */
public final class Zeta {
  private static final List<Num> BERNOULLI = new ArrayList<>(List.of(Num.ONE));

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

  /** The value at an integer other than 1, at the precision of the given number. */
  static Complex at(int n, Complex like) {
    if (n <= 0) {
      return like.of(bernoulli(1 - n)).over(n == 0 ? 1 : n - 1);
    }
    // The alternating series, accelerated as by Cohen, Rodriguez Villegas and Zagier.
    int count = (int) (2 - Math.log(like.epsilon()) / 1.76);
    Complex growth = like.of(8).sqrt().plus(3).pow(count);
    Complex scale = growth.plus(growth.reciprocal()).over(2);
    Complex step = like.of(-1);
    Complex weight = scale.negate();
    Complex sum = like.of(0);
    for (int k = 0; k < count; k++) {
      weight = step.minus(weight);
      sum = sum.plus(weight.times(like.of(k + 1).pow(-n)));
      step = step.times((double) (k + count) * (k - count)).over((k + 0.5) * (k + 1));
    }
    return sum.over(scale).over(like.of(2).pow(1 - n).complement());
  }
}

package org.antiderive.internal.numeric;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.antiderive.internal.term.Scope;

/**
 * Sums a hypergeometric series of radius 1 on or beyond its circle of convergence. The tail from
 * term n on is that term times a converging factor u(n), and u(n) = 1 + r(n)*u(n + 1), with r the
 * ratio of terms, gives the expansion of u in 1/n.
 */
final class ConvergingFactor {
  private ConvergingFactor() {}

  /** Whether the method serves: at 1, or away from 1 and from the cut. */
  static boolean serves(Complex z) {
    return isOne(z) || (z.abs() > 0.9 && Math.abs(Math.atan2(z.im(), z.re())) > 1);
  }

  private static boolean isOne(Complex z) {
    return z.minus(1).abs() <= 16 * z.epsilon();
  }

  static Estimate sum(List<Complex> upper, List<Complex> lower, Complex z) {
    double largest =
        Stream.concat(upper.stream(), lower.stream()).mapToDouble(Complex::abs).max().orElse(0);
    int length = (int) (-Math.log10(z.epsilon()) * 1.2) + 4;
    int start = (int) ((isOne(z) ? 2 : 1) * length + 4 * largest);
    Complex sum = z.of(0);
    Complex term = z.of(1);
    double mass = 0;
    for (int n = 0; n < start; n++) {
      Scope.tick();
      sum = sum.plus(term);
      mass += term.abs();
      term = term.times(z).over(n + 1);
      for (int at = 0; at < upper.size(); at++) {
        term = term.times(upper.get(at).plus(n));
        term = at < lower.size() && !term.isZero() ? term.over(lower.get(at).plus(n)) : term;
      }
    }
    Complex[] series = ratio(upper, lower, z, length + 2);
    if (isOne(z) && series[1].re() >= -1 && !term.isZero()) {
      throw new ArithmeticException("the hypergeometric series diverges at 1");
    }
    Estimate tail = factor(series, isOne(z), start, length).times(term);
    return Estimate.of(sum, start * z.epsilon() * mass).plus(tail);
  }

  /** The ratio of terms as a series in w = 1/n. */
  private static Complex[] ratio(List<Complex> upper, List<Complex> lower, Complex z, int length) {
    Complex[] series = new Complex[length];
    Arrays.fill(series, z.of(0));
    series[0] = z;
    upper.forEach(a -> multiply(series, a));
    lower.forEach(b -> divide(series, b));
    divide(series, z.of(1));
    return series;
  }

  /** Finds u as a sum of c*w^j, from j = -1 at 1 and from j = 0 elsewhere. */
  private static Estimate factor(Complex[] shifted, boolean isAtOne, int n, int length) {
    Complex one = shifted[0].of(1);
    Complex[] rest = new Complex[length];
    Arrays.fill(rest, one.of(0));
    rest[0] = one;
    int offset = isAtOne ? 1 : 0;
    if (isAtOne) {
      multiply(shifted, one);
    }
    Complex sum = one.of(0);
    double last = 0;
    for (int j = 0; j < length; j++) {
      Scope.tick();
      Complex c = rest[j].over(isAtOne ? shifted[1].negate() : shifted[0].complement());
      for (int k = j + 1; k < length; k++) {
        rest[k] = rest[k].plus(c.times(shifted[k - j + offset]));
      }
      Complex part = c.times(one.of(n).pow(offset - j));
      sum = sum.plus(part);
      last = j < length - 2 ? 0 : last + part.abs();
      divide(shifted, one);
    }
    return Estimate.of(sum, 4 * last + length * one.epsilon() * sum.abs());
  }

  private static void multiply(Complex[] series, Complex a) {
    for (int k = series.length - 1; k > 0; k--) {
      series[k] = series[k].plus(series[k - 1].times(a));
    }
  }

  private static void divide(Complex[] series, Complex b) {
    for (int k = 1; k < series.length; k++) {
      series[k] = series[k].minus(series[k - 1].times(b));
    }
  }
}

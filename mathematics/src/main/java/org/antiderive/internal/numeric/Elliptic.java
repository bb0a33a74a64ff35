package org.antiderive.internal.numeric;

import java.util.function.BinaryOperator;

/** Legendre's elliptic integrals, through Carlson's symmetric forms and their duplication. */
final class Elliptic {
  private static final int MAX_DUPLICATIONS = 400;
  private static final int MAX_MEANS = 40;

  private Elliptic() {}

  static Complex first(Complex m) {
    return complete(m)[0];
  }

  static Complex first(Complex phi, Complex m) {
    return periodic(phi, (sin, cos) -> sin.times(rf(roots(sin, cos, m))));
  }

  static Complex second(Complex m) {
    return m.minus(1).isZero() ? m : complete(m)[1];
  }

  /** K and E by Gauss's arithmetic-geometric mean, which doubles its digits in each round. */
  private static Complex[] complete(Complex m) {
    Complex arithmetic = m.of(1);
    Complex geometric = m.complement().sqrt();
    Complex share = m.over(2).complement();
    for (int round = 0; round < MAX_MEANS && !geometric.isZero(); round++) {
      Complex gap = arithmetic.minus(geometric).over(2);
      share = share.minus(gap.squared().times(Math.scalb(1.0, round)));
      Complex product = arithmetic.times(geometric);
      arithmetic = arithmetic.minus(gap);
      if (gap.abs() <= Math.sqrt(m.epsilon()) * arithmetic.abs() / 8) {
        Complex first = m.pi().over(arithmetic.times(2));
        return new Complex[] {first, first.times(share)};
      }
      geometric = product.sqrt();
    }
    throw new ArithmeticException("the elliptic integral is infinite");
  }

  static Complex second(Complex phi, Complex m) {
    return periodic(
        phi,
        (sin, cos) -> {
          if (m.minus(1).isZero()) {
            return sin;
          }
          Complex[] roots = roots(sin, cos, m);
          return sin.times(rf(roots)).minus(m.times(sin.pow(3)).times(rj(roots, m.of(1))).over(3));
        });
  }

  static Complex third(Complex n, Complex phi, Complex m) {
    return periodic(
        phi,
        (sin, cos) -> {
          Complex[] roots = roots(sin, cos, m);
          return sin.times(rf(roots))
              .plus(n.times(sin.pow(3)).times(rj(roots, delta(sin, n))).over(3));
        });
  }

  /** Extends an integral, given by the sine and cosine of its amplitude, beyond a quarter turn. */
  private static Complex periodic(Complex phi, BinaryOperator<Complex> integral) {
    double turns = Math.signum(phi.re()) * Math.ceil(Math.abs(phi.re()) / Math.PI - 0.5 - 1e-14);
    Complex reduced = phi.minus(phi.pi().times(turns));
    Complex sin = reduced.sin().cleaned();
    Complex part = integral.apply(sin, reduced.cos().without(16 * phi.epsilon() * sin.abs()));
    return turns == 0 ? part : part.plus(integral.apply(phi.of(1), phi.of(0)).times(2 * turns));
  }

  /** Carlson's arguments are kept as their square roots, which fixes the side of each cut. */
  private static Complex[] roots(Complex sin, Complex cos, Complex m) {
    return new Complex[] {cos, delta(sin, m), m.of(1)};
  }

  private static Complex delta(Complex sin, Complex m) {
    Complex product = m.times(sin.squared());
    return product.complement().without(64 * m.epsilon() * product.abs()).sqrt();
  }

  private static Complex[] duplicated(Complex[] roots) {
    Complex xy = roots[0].plus(roots[1]).over(2).sqrt();
    Complex xz = roots[0].plus(roots[2]).over(2).sqrt();
    Complex yz = roots[1].plus(roots[2]).over(2).sqrt();
    return new Complex[] {xy.times(xz), xy.times(yz), xz.times(yz)};
  }

  /** Whether a mean can stand for the roots: the error of doing so is of the second order. */
  private static boolean areClose(Complex[] roots, Complex other) {
    double spread = 0;
    for (Complex root : roots) {
      spread += root.minus(other).abs();
    }
    return spread < Math.sqrt(other.epsilon()) * other.abs();
  }

  private static Complex rf(Complex[] start) {
    Complex[] roots = start;
    for (int round = 0; round < MAX_DUPLICATIONS; round++) {
      if (areClose(roots, roots[0])) {
        return roots[0].plus(roots[1]).plus(roots[2]).over(3).reciprocal();
      }
      roots = duplicated(roots);
    }
    throw new ArithmeticException("the elliptic integral is infinite");
  }

  private static Complex rj(Complex[] start, Complex poleRoot) {
    Complex[] roots = start;
    Complex pole = poleRoot;
    Complex sum = pole.of(0);
    Complex weight = pole.of(1);
    for (int round = 0; round < MAX_DUPLICATIONS; round++) {
      if (areClose(roots, pole)) {
        Complex mean = roots[0].plus(roots[1]).plus(roots[2]).plus(pole.times(2)).over(5);
        return sum.times(6).plus(weight.over(mean.pow(3)));
      }
      Complex sums = pole.of(1);
      Complex differences = pole.of(1);
      for (Complex root : roots) {
        sums = sums.times(pole.plus(root));
        differences = differences.times(pole.minus(root));
      }
      Complex tangent = differences.over(sums).cleaned().sqrt();
      Complex ratio = tangent.isZero() ? pole.of(1) : Elementary.atan(tangent).over(tangent);
      sum = sum.plus(weight.times(ratio).over(sums));
      Complex lambda = roots[0].times(roots[1].plus(roots[2])).plus(roots[1].times(roots[2]));
      pole = pole.squared().plus(lambda).cleaned().sqrt().over(2);
      roots = duplicated(roots);
      weight = weight.over(4);
    }
    throw new ArithmeticException("the elliptic integral is infinite");
  }
}

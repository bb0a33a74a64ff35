package org.antiderive.internal.risch;

import org.antiderive.internal.algebra.Poly;
import org.antiderive.internal.algebra.Ratio;
import org.antiderive.internal.term.Num;

/**
 * The exchange of a tangent t = tan(u) for the exponential z = exp(2*I*u) = (1 + I*t)/(1 - I*t).
 */
final class Euler {
  private Euler() {}

  /** Dz/z. */
  static Ratio rate(Tower tower, Monomial t) {
    return t.rate().multiply(tower.imaginaryUnit()).multiply(Num.TWO);
  }

  /** A power of z, as a function of t. */
  static Ratio power(Tower tower, Monomial t, int n) {
    Ratio imaginary = tower.imaginaryUnit().multiply(tower.value(t));
    Ratio half = tower.field.one().add(n < 0 ? imaginary.negate() : imaginary);
    return tower.ring.normal(half.power(2).divide(tower.circle(t)).power(Math.abs(n)));
  }

  /** A polynomial in t of at most the given degree, times (1 + z) to that degree, in z. */
  static Poly inExponential(Tower tower, Poly polynomial, int degree) {
    Ratio i = tower.imaginaryUnit();
    Poly above = Poly.of(tower.field, 1, k -> k == 0 ? i : i.negate());
    Poly below = Poly.of(tower.field, 1, k -> tower.field.one());
    Poly power = Poly.constant(tower.field.one());
    Poly sum = Poly.constant(polynomial.coefficient(degree));
    for (int k = degree - 1; k >= 0; k--) {
      power = power.multiply(below);
      sum = sum.multiply(above).add(power.multiply(polynomial.coefficient(k)));
    }
    return sum;
  }
}

package org.antiderive.internal.curve;

import cc.redberry.rings.poly.univar.UnivariateDivision;
import cc.redberry.rings.poly.univar.UnivariateGCD;
import cc.redberry.rings.poly.univar.UnivariatePolynomialArithmetic;
import cc.redberry.rings.poly.univar.UnivariatePolynomialZp64;

/** An immutable polynomial modulo a prime, on Rings' mutable one. */
record ModPoly(UnivariatePolynomialZp64 value) {
  /** The degree, which is -1 for zero. */
  int degree() {
    return isZero() ? -1 : value.degree();
  }

  boolean isZero() {
    return value.isZero();
  }

  long coefficient(int k) {
    return k < 0 || k > value.degree() ? 0 : value.get(k);
  }

  long leading() {
    return value.lc();
  }

  long at(long point) {
    return value.evaluate(point);
  }

  ModPoly plus(ModPoly other) {
    return new ModPoly(value.clone().add(other.value));
  }

  ModPoly minus(ModPoly other) {
    return new ModPoly(value.clone().subtract(other.value));
  }

  ModPoly times(ModPoly other) {
    return new ModPoly(value.clone().multiply(other.value));
  }

  ModPoly times(long factor) {
    return new ModPoly(value.clone().multiply(factor));
  }

  ModPoly power(int exponent) {
    return new ModPoly(UnivariatePolynomialArithmetic.polyPow(value, exponent, true));
  }

  ModPoly powerModulo(int exponent, ModPoly modulus) {
    return new ModPoly(
        UnivariatePolynomialArithmetic.polyPowMod(value, exponent, modulus.monic().value, true));
  }

  /** The product with a power of the variable. */
  ModPoly shift(int power) {
    return isZero() ? this : new ModPoly(value.clone().shiftRight(power));
  }

  ModPoly derivative() {
    return new ModPoly(value.derivative());
  }

  ModPoly monic() {
    return isZero() ? this : new ModPoly(value.clone().monic());
  }

  ModPoly quotient(ModPoly divisor) {
    return new ModPoly(UnivariateDivision.quotient(value, divisor.value, true));
  }

  ModPoly remainder(ModPoly divisor) {
    return new ModPoly(UnivariateDivision.remainder(value, divisor.value, true));
  }

  boolean divides(ModPoly dividend) {
    return dividend.remainder(this).isZero();
  }

  /** The monic greatest common divisor. */
  ModPoly gcd(ModPoly other) {
    return new ModPoly(UnivariateGCD.PolynomialGCD(value, other.value)).monic();
  }

  /** What is left when every factor of the other polynomial is taken out, to any power. */
  ModPoly without(ModPoly other) {
    ModPoly shared = gcd(other);
    return shared.degree() < 1 ? this : quotient(shared).without(shared);
  }

  /** Throws {@link ArithmeticException} if the two share a factor. */
  ModPoly inverseModulo(ModPoly modulus) {
    UnivariatePolynomialZp64[] bezout = UnivariateGCD.PolynomialExtendedGCD(value, modulus.value);
    if (!bezout[0].isConstant()) {
      throw new ArithmeticException("no inverse modulo the prime");
    }
    return new ModPoly(bezout[1].divideByLC(bezout[0]));
  }
}

package org.antiderive.internal.numeric;

/** The elementary functions, with Mathematica's values on their branch cuts. */
final class Elementary {
  private Elementary() {}

  static Complex tan(Complex z) {
    return tanh(z.timesI()).overI();
  }

  static Complex cot(Complex z) {
    return tanh(z.timesI()).overI().reciprocal();
  }

  static Complex sec(Complex z) {
    return z.cos().reciprocal();
  }

  static Complex csc(Complex z) {
    return z.sin().reciprocal();
  }

  static Complex coth(Complex z) {
    return tanh(z).reciprocal();
  }

  static Complex sech(Complex z) {
    return z.cosh().reciprocal();
  }

  static Complex csch(Complex z) {
    return z.sinh().reciprocal();
  }

  static Complex acot(Complex z) {
    return z.isZero() ? z.pi().over(2) : atan(z.reciprocal());
  }

  static Complex asec(Complex z) {
    return acos(z.reciprocal());
  }

  static Complex acsc(Complex z) {
    return asin(z.reciprocal());
  }

  static Complex acoth(Complex z) {
    return z.isZero() ? z.pi().over(2).timesI() : atanh(z.reciprocal());
  }

  static Complex asech(Complex z) {
    return acosh(z.reciprocal());
  }

  static Complex acsch(Complex z) {
    return asinh(z.reciprocal());
  }

  static Complex sign(Complex z) {
    return z.isZero() ? z : z.over(modulus(z));
  }

  static Complex modulus(Complex z) {
    if (z.isReal()) {
      return z.re() < 0 ? z.negate() : z;
    }
    return z.realPart().squared().plus(z.imaginaryPart().squared()).sqrt();
  }

  static Complex tanh(Complex z) {
    return Math.abs(z.re()) > 300 ? z.of(Math.signum(z.re())) : z.sinh().over(z.cosh());
  }

  /** log(1 + z); the rounding of the sum cancels in the quotient. */
  private static Complex log1p(Complex z) {
    if (z.abs() < z.epsilon()) {
      return z;
    }
    Complex sum = z.plus(1);
    return z.abs() > 0.5 ? sum.log() : sum.log().times(z.over(sum.minus(1)));
  }

  static Complex asinh(Complex z) {
    Complex root = z.squared().plus(1).sqrt();
    if (z.abs() < 0.5) {
      return log1p(z.plus(z.squared().over(root.plus(1))));
    }
    // (root + z)*(root - z) = 1, and the larger of the two has no cancellation.
    Complex sum = root.plus(z);
    return sum.abs() >= 0.5 ? sum.log() : root.minus(z).log().negate();
  }

  static Complex asin(Complex z) {
    return asinh(z.timesI()).overI();
  }

  static Complex acos(Complex z) {
    return z.pi().over(2).minus(asin(z));
  }

  static Complex acosh(Complex z) {
    return z.plus(z.minus(1).sqrt().times(z.plus(1).sqrt())).log();
  }

  static Complex atanh(Complex z) {
    return log1p(z).minus(log1p(z.negate())).over(2);
  }

  static Complex atan(Complex z) {
    return atanh(z.timesI()).overI();
  }

  /** The angle of the point (x, y). */
  static Complex angle(Complex x, Complex y) {
    return x.plus(y.timesI())
        .over(x.squared().plus(y.squared()).cleaned().sqrt())
        .cleaned()
        .log()
        .overI();
  }

  static Complex sinc(Complex z) {
    return z.isZero() ? z.of(1) : z.sin().over(z);
  }

  /** The real root where there is one, and else the principal root. */
  static Complex surd(Complex z, Complex n) {
    boolean isOdd = n.plus(1).over(2).isInteger();
    return isOdd && z.isReal() && z.re() < 0
        ? z.negate().pow(n.reciprocal()).negate()
        : z.pow(n.reciprocal());
  }
}

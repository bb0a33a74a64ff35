package org.antiderive.internal.numeric;

import org.jspecify.annotations.Nullable;

/** The elementary functions, with Mathematica's values on their branch cuts. */
final class Elementary {
  private Elementary() {}

  /** The value of the named function, or null if it is not elementary. */
  static @Nullable Complex apply(String name, Complex z) {
    return switch (name) {
      case "sqrt" -> z.sqrt();
      case "exp" -> z.exp();
      case "log" -> z.log();
      case "sin" -> z.sin();
      case "cos" -> z.cos();
      case "tan" -> tanh(z.timesI()).overI();
      case "cot" -> tanh(z.timesI()).overI().reciprocal();
      case "sec" -> z.cos().reciprocal();
      case "csc" -> z.sin().reciprocal();
      case "sinh" -> z.sinh();
      case "cosh" -> z.cosh();
      case "tanh" -> tanh(z);
      case "coth" -> tanh(z).reciprocal();
      case "sech" -> z.cosh().reciprocal();
      case "csch" -> z.sinh().reciprocal();
      case "asin" -> asin(z);
      case "acos" -> acos(z);
      case "atan" -> atan(z);
      case "acot" -> z.isZero() ? z.pi().over(2) : atan(z.reciprocal());
      case "asec" -> acos(z.reciprocal());
      case "acsc" -> asin(z.reciprocal());
      case "asinh" -> asinh(z);
      case "acosh" -> acosh(z);
      case "atanh" -> atanh(z);
      case "acoth" -> z.isZero() ? z.pi().over(2).timesI() : atanh(z.reciprocal());
      case "asech" -> acosh(z.reciprocal());
      case "acsch" -> asinh(z.reciprocal());
      case "abs" -> modulus(z);
      case "sign" -> z.isZero() ? z : z.over(modulus(z));
      case "floor" -> z.floor();
      default -> null;
    };
  }

  private static Complex modulus(Complex z) {
    if (z.isReal()) {
      return z.re() < 0 ? z.negate() : z;
    }
    return z.realPart().squared().plus(z.imaginaryPart().squared()).sqrt();
  }

  private static Complex tanh(Complex z) {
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

  private static Complex asinh(Complex z) {
    Complex root = z.squared().plus(1).sqrt();
    if (z.abs() < 0.5) {
      return log1p(z.plus(z.squared().over(root.plus(1))));
    }
    // (root + z)*(root - z) = 1, and the larger of the two has no cancellation.
    Complex sum = root.plus(z);
    return sum.abs() >= 0.5 ? sum.log() : root.minus(z).log().negate();
  }

  private static Complex asin(Complex z) {
    return asinh(z.timesI()).overI();
  }

  private static Complex acos(Complex z) {
    return z.pi().over(2).minus(asin(z));
  }

  private static Complex acosh(Complex z) {
    return z.plus(z.minus(1).sqrt().times(z.plus(1).sqrt())).log();
  }

  private static Complex atanh(Complex z) {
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
}

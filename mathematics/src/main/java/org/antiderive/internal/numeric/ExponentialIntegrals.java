package org.antiderive.internal.numeric;

import java.util.List;

/** The error functions and the exponential integrals, which are incomplete gamma functions. */
final class ExponentialIntegrals {
  /** Below this size a series avoids the cancellation that the gamma function would bring. */
  private static final double SMALL = 1.5;

  private ExponentialIntegrals() {}

  static Complex erfc(Complex z) {
    return z.re() > 0 ? tail(z) : erf(z).complement();
  }

  static Complex erfi(Complex z) {
    return erf(z.timesI()).overI();
  }

  static Complex fresnelC(Complex z) {
    return fresnel(z, 1).plus(fresnel(z, -1)).over(2);
  }

  static Complex fresnelS(Complex z) {
    return fresnel(z, 1).minus(fresnel(z, -1)).over(2).overI();
  }

  static Complex li(Complex z) {
    return z.isZero() ? z : ei(z.log().cleaned());
  }

  static Complex si(Complex z) {
    return shi(z.timesI()).overI();
  }

  static Complex chi(Complex z) {
    return evenPart(z).plus(z.log());
  }

  static Complex ci(Complex z) {
    return evenPart(z.timesI()).plus(z.log());
  }

  static Complex expint(Complex n, Complex z) {
    if (z.isZero() && n.re() > 1) {
      return n.minus(1).reciprocal();
    }
    return z.pow(n.minus(1)).times(Gamma.upper(n.complement(), z));
  }

  static Complex erf(Complex z) {
    if (z.abs() < SMALL) {
      Complex series =
          Hypergeometric.general(List.of(z.of(0.5)), List.of(z.of(1.5)), z.squared().negate())
              .value();
      return series.times(z).times(2).over(z.pi().sqrt());
    }
    boolean right = z.re() > 0 || (z.re() == 0 && z.im() > 0);
    return right ? tail(z).complement() : tail(z.negate()).minus(1);
  }

  /** erfc(z), where z is the principal root of its square. */
  private static Complex tail(Complex z) {
    return Gamma.upper(z.of(0.5), z.squared()).over(z.pi().sqrt());
  }

  /** C(z) + sign*I*S(z). */
  private static Complex fresnel(Complex z, int sign) {
    Complex turn = z.of(1, -sign);
    return erf(z.times(turn).times(z.pi().sqrt()).over(2)).over(turn);
  }

  static Complex ei(Complex z) {
    Complex jump = z.isReal() ? z.of(z.re() > 0 ? -1 : 0) : z.of(Math.signum(z.im()));
    return z.pi().times(jump).timesI().minus(Gamma.upper(z.of(0), z.negate()));
  }

  /** The entire function that is the sum of z^n/(n*n!). */
  private static Complex entire(Complex z) {
    if (z.abs() < SMALL) {
      return z.times(
          Hypergeometric.general(List.of(z.of(1), z.of(1)), List.of(z.of(2), z.of(2)), z).value());
    }
    return Gamma.upper(z.of(0), z.negate()).plus(z.negate().log()).plus(z.eulerGamma()).negate();
  }

  static Complex shi(Complex z) {
    return entire(z).minus(entire(z.negate())).over(2);
  }

  /** Chi(z) - log(z). */
  private static Complex evenPart(Complex z) {
    return entire(z).plus(entire(z.negate())).over(2).plus(z.eulerGamma());
  }
}

package org.antiderive.internal.numeric;

import java.util.List;

/**
 * The Bessel and Struve functions of any order, continuous from above on the negative axis. The
 * formulas are those of chapters 10 and 11 of NIST's Digital Library of Mathematical Functions.
 */
final class Bessel {
  private Bessel() {}

  static Estimate first(Complex n, Complex z) {
    return Library.unlessQuick(
        () -> firstInDoubles(n, z),
        "bessel_j",
        library -> library.besselJ(n.toApcomplex(), z.toApcomplex()),
        n,
        z);
  }

  /** At a whole order apfloat takes a limit, which costs far more than Tricomi's function does. */
  static Estimate second(Complex n, Complex z) {
    if (n.isInteger()) {
      return byHankel(n, z);
    }
    return Library.unlessQuick(
        () -> byHankel(n, z),
        "bessel_y",
        library -> library.besselY(n.toApcomplex(), z.toApcomplex()),
        n,
        z);
  }

  static Estimate modifiedFirst(Complex n, Complex z) {
    return Library.unlessQuick(
        () -> turned(n, z, z.timesI()),
        "bessel_i",
        library -> library.besselI(n.toApcomplex(), z.toApcomplex()),
        n,
        z);
  }

  static Estimate modifiedSecond(Complex n, Complex z) {
    if (n.isInteger()) {
      return macdonald(n, z);
    }
    return Library.unlessQuick(
        () -> macdonald(n, z),
        "bessel_k",
        library -> library.besselK(n.toApcomplex(), z.toApcomplex()),
        n,
        z);
  }

  static Estimate struve(Complex n, Complex z) {
    return Library.unlessQuick(
        () -> struveInDoubles(n, z),
        "struve_h",
        library -> library.struveH(n.toApcomplex(), z.toApcomplex()),
        n,
        z);
  }

  static Estimate modifiedStruve(Complex n, Complex z) {
    return Library.unlessQuick(
        () -> struveSeries(n, z, 1),
        "struve_l",
        library -> library.struveL(n.toApcomplex(), z.toApcomplex()),
        n,
        z);
  }

  static Estimate firstInDoubles(Complex n, Complex z) {
    if (n.isNonPositiveInteger() && n.re() < -0.5) {
      return firstInDoubles(n.negate(), z).times(z.of(-1).pow(n));
    }
    if (z.abs() < Math.max(6, n.re())) {
      return Hypergeometric.general(List.of(), List.of(n.plus(1)), z.squared().over(-4))
          .times(power(z.over(2), n))
          .times(Gamma.reciprocal(n.plus(1)));
    }
    if (z.isReal() && z.re() > 0 && n.isReal()) {
      Estimate both = hankel(n, z, 1);
      return Estimate.of(both.value().realPart(), both.error());
    }
    return z.re() < 0
        ? turned(n, z, z.negate())
        : hankel(n, z, 1).plus(hankel(n, z, -1)).times(z.of(0.5));
  }

  /** J(w)*z^n/w^n. It is J(z) for w = -z and I(z) for w = I*z, since J(w)/w^n is even in w. */
  private static Estimate turned(Complex n, Complex z, Complex w) {
    Estimate value = firstInDoubles(n, w);
    return z.isZero()
        ? value
        : value.times(power(z.over(z.abs()), n).times(power(w.over(z.abs()), n.negate())));
  }

  private static Estimate byHankel(Complex n, Complex z) {
    if (z.isReal() && z.re() > 0 && n.isReal()) {
      Estimate both = hankel(n, z, 1);
      return Estimate.of(both.value().imaginaryPart(), both.error());
    }
    if (z.re() >= 0) {
      return hankel(n, z, 1).times(z.of(0, -0.5)).plus(hankel(n, z, -1).times(z.of(0, 0.5)));
    }
    Complex side = z.of(0, z.im() < 0 ? -1 : 1);
    Estimate back = Estimate.of(n.times(z.pi()).times(side).negate(), 0).exp();
    Estimate twiceCosine = back.plus(Estimate.of(n.times(z.pi()).times(side), 0).exp());
    return byHankel(n, z.negate())
        .times(back)
        .plus(first(n, z.negate()).times(twiceCosine).times(side));
  }

  /** J + sign*I*Y, in the right half plane. */
  private static Estimate hankel(Complex n, Complex z, int sign) {
    Complex turn = z.of(0, -sign);
    // On the imaginary axis K is needed on its cut, and from below for one sign.
    if (sign > 0 && z.re() == 0 && z.im() < 0) {
      Estimate mirrored = hankel(conjugate(n), conjugate(z), -1);
      return new Estimate(conjugate(mirrored.value()), mirrored.error());
    }
    return macdonald(n, z.times(turn))
        .times(Estimate.of(n.times(turn).times(z.pi()).over(2), 0).exp())
        .times(turn.times(2).over(z.pi()));
  }

  private static Complex conjugate(Complex z) {
    return z.realPart().minus(z.imaginaryPart().timesI());
  }

  static Estimate macdonald(Complex order, Complex z) {
    Complex n = order.re() < 0 ? order.negate() : order;
    return Tricomi.of(n.plus(0.5), n.times(2).plus(1), z.times(2))
        .times(power(z.times(2), n))
        .times(Estimate.of(z.negate(), 0).exp())
        .times(z.pi().sqrt());
  }

  /** Far out, H is Y plus an asymptotic series, which is cut off at its least term. */
  private static Estimate struveInDoubles(Complex n, Complex z) {
    if (z.re() < 18 + n.abs()) {
      return struveSeries(n, z, -1);
    }
    Complex term = z.of(1);
    Complex sum = z.of(0);
    for (int k = 0; k < z.abs() / 2 && term.abs() > z.epsilon(); k++) {
      sum = sum.plus(term);
      term = term.times(n.minus(k + 0.5)).times(4 * k + 2).over(z.squared());
    }
    return Estimate.of(sum, 4 * term.abs())
        .times(power(z.over(2), n.minus(1)))
        .times(Gamma.reciprocal(n.plus(0.5)).over(z.pi().sqrt()))
        .plus(byHankel(n, z));
  }

  private static Estimate struveSeries(Complex n, Complex z, int sign) {
    if (n.plus(1.5).isNonPositiveInteger()) {
      return sign > 0
          ? turned(n.negate(), z, z.timesI())
          : firstInDoubles(n.negate(), z).times(z.of(-1).pow(n.plus(0.5)));
    }
    return Hypergeometric.general(
            List.of(z.of(1)), List.of(z.of(1.5), n.plus(1.5)), z.squared().over(4 * sign))
        .times(power(z.over(2), n.plus(1)))
        .times(Gamma.reciprocal(n.plus(1.5)).times(2).over(z.pi().sqrt()));
  }

  private static Estimate power(Complex z, Complex n) {
    return n.isZero() ? Estimate.of(z.of(1), 0) : Estimate.of(z, 0).pow(Estimate.of(n, 0));
  }
}

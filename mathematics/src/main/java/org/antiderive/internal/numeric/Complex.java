package org.antiderive.internal.numeric;

import org.antiderive.internal.term.Num;
import org.apfloat.Apcomplex;

/**
 * A complex number at some working precision. The algorithms of this package are written once
 * against this type, and so run both in doubles and in apfloat. There is no signed zero: a negative
 * real number has the argument pi.
 */
public abstract sealed class Complex permits FastComplex, PreciseComplex {
  /** The real part, rounded to a double. */
  public abstract double re();

  /** The imaginary part, rounded to a double. */
  public abstract double im();

  /** The relative size of one rounding error. */
  abstract double epsilon();

  /** A number at this one's precision. */
  abstract Complex of(double re, double im);

  abstract Complex of(Num number);

  final Complex of(double re) {
    return of(re, 0);
  }

  abstract Complex pi();

  abstract Complex eulerGamma();

  abstract Complex realPart();

  /** The imaginary part, as a real number. */
  abstract Complex imaginaryPart();

  abstract Complex plus(Complex other);

  abstract Complex negate();

  abstract Complex times(Complex other);

  abstract Complex over(Complex other);

  abstract Complex sqrt();

  abstract Complex exp();

  abstract Complex log();

  abstract Complex sinh();

  abstract Complex cosh();

  abstract Complex floor();

  public abstract Apcomplex toApcomplex();

  abstract Complex of(Apcomplex value);

  public final double abs() {
    return im() == 0 ? Math.abs(re()) : Math.hypot(re(), im());
  }

  public final boolean isReal() {
    return im() == 0;
  }

  public final boolean isZero() {
    return re() == 0 && im() == 0;
  }

  /** Whether this is an integer up to rounding. */
  final boolean isInteger() {
    return minus(Math.rint(re())).abs() <= 16 * epsilon() * Math.max(1, abs());
  }

  final boolean isNonPositiveInteger() {
    return re() < 0.5 && isInteger();
  }

  final Complex plus(double other) {
    return plus(of(other));
  }

  final Complex minus(Complex other) {
    return plus(other.negate());
  }

  final Complex minus(double other) {
    return plus(of(-other));
  }

  /** One minus this number. */
  final Complex complement() {
    return negate().plus(1);
  }

  final Complex times(double other) {
    return times(of(other));
  }

  final Complex timesI() {
    return times(of(0, 1));
  }

  final Complex overI() {
    return times(of(0, -1));
  }

  final Complex over(double other) {
    return over(of(other));
  }

  final Complex reciprocal() {
    return of(1).over(this);
  }

  final Complex squared() {
    return times(this);
  }

  final Complex sin() {
    return timesI().sinh().overI();
  }

  final Complex cos() {
    return timesI().cosh();
  }

  final Complex pow(int exponent) {
    Complex result = of(1);
    Complex square = exponent < 0 ? reciprocal() : this;
    for (long bits = Math.abs((long) exponent); bits > 0; bits >>= 1) {
      result = (bits & 1) == 0 ? result : result.times(square);
      square = bits > 1 ? square.squared() : square;
    }
    return result;
  }

  /** The principal power. */
  final Complex pow(Complex exponent) {
    if (exponent.abs() < 1e6 && exponent.isInteger()) {
      return pow((int) Math.rint(exponent.re()));
    }
    return isZero() && exponent.re() > 0 ? this : log().times(exponent).exp();
  }

  /** Drops a part no larger than the noise, so that rounding cannot pick the side of a cut. */
  final Complex without(double noise) {
    if (Math.abs(im()) <= noise) {
      return Math.abs(re()) <= noise ? of(0) : realPart();
    }
    return Math.abs(re()) <= noise ? imaginaryPart().timesI() : this;
  }

  /** Drops a part that is only the noise of a few roundings. */
  final Complex cleaned() {
    return without(64 * epsilon() * abs());
  }

  @Override
  public final String toString() {
    return isReal()
        ? Double.toString(re())
        : re() + (im() < 0 ? " - " : " + ") + Math.abs(im()) + "*I";
  }
}

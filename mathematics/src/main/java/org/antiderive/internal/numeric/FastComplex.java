package org.antiderive.internal.numeric;

import org.antiderive.internal.term.Num;
import org.apfloat.Apcomplex;
import org.apfloat.Apfloat;

/** A complex number in doubles. Overflow and poles give infinities and NaN. */
final class FastComplex extends Complex {
  static final FastComplex ZERO = new FastComplex(0, 0);

  private static final int LIBRARY_DIGITS = 24;

  private final double re;
  private final double im;

  FastComplex(double re, double im) {
    // Adding zero turns -0.0 into 0.0.
    this.re = re + 0.0;
    this.im = im + 0.0;
  }

  @Override
  public double re() {
    return re;
  }

  @Override
  public double im() {
    return im;
  }

  @Override
  double epsilon() {
    return 0x1p-52;
  }

  @Override
  Complex of(double real, double imaginary) {
    return new FastComplex(real, imaginary);
  }

  @Override
  Complex of(Num number) {
    return of(number.doubleValue());
  }

  @Override
  Complex of(Apcomplex value) {
    return of(value.real().doubleValue(), value.imag().doubleValue());
  }

  @Override
  Complex pi() {
    return of(Math.PI);
  }

  @Override
  Complex eulerGamma() {
    return of(0.5772156649015329);
  }

  @Override
  Complex realPart() {
    return im == 0 ? this : of(re);
  }

  @Override
  Complex imaginaryPart() {
    return of(im);
  }

  @Override
  Complex plus(Complex other) {
    return of(re + other.re(), im + other.im());
  }

  @Override
  Complex negate() {
    return of(-re, -im);
  }

  @Override
  Complex times(Complex other) {
    return of(re * other.re() - im * other.im(), re * other.im() + im * other.re());
  }

  @Override
  Complex over(Complex other) {
    if (other.isReal()) {
      return of(re / other.re(), im / other.re());
    }
    double size = other.abs();
    return times(of(other.re() / size, -other.im() / size)).over(size);
  }

  @Override
  Complex sqrt() {
    if (im == 0) {
      return re < 0 ? of(0, Math.sqrt(-re)) : of(Math.sqrt(re));
    }
    double larger = Math.sqrt((abs() + Math.abs(re)) / 2);
    double smaller = Math.abs(im) / (2 * larger);
    return re >= 0
        ? of(larger, Math.copySign(smaller, im))
        : of(smaller, Math.copySign(larger, im));
  }

  @Override
  Complex exp() {
    double size = Math.exp(re);
    return im == 0 ? of(size) : of(size * Math.cos(im), size * Math.sin(im));
  }

  @Override
  Complex log() {
    double excess = (re - 1) * (re + 1) + im * im;
    return of(
        Math.abs(excess) < 0.5 ? Math.log1p(excess) / 2 : Math.log(abs()), Math.atan2(im, re));
  }

  @Override
  Complex sinh() {
    return of(Math.sinh(re) * Math.cos(im), im == 0 ? 0 : Math.cosh(re) * Math.sin(im));
  }

  @Override
  Complex cosh() {
    return of(Math.cosh(re) * Math.cos(im), im == 0 ? 0 : Math.sinh(re) * Math.sin(im));
  }

  @Override
  Complex floor() {
    return of(Math.floor(re), Math.floor(im));
  }

  @Override
  public Apcomplex toApcomplex() {
    return new Apcomplex(new Apfloat(re, LIBRARY_DIGITS), new Apfloat(im, LIBRARY_DIGITS));
  }
}

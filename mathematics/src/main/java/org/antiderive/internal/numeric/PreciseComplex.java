package org.antiderive.internal.numeric;

import java.math.BigDecimal;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Scope;
import org.apfloat.Apcomplex;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.apfloat.FixedPrecisionApcomplexHelper;

/** A complex number with a fixed count of digits. A pole throws {@link ArithmeticException}. */
final class PreciseComplex extends Complex {
  /** Beyond this, an exponential is outside the range of doubles, in which errors are kept. */
  private static final double LARGEST_EXPONENT = 1e6;

  private final FixedPrecisionApcomplexHelper arithmetic;
  private final Apcomplex value;
  private double re = Double.NaN;
  private double im = Double.NaN;

  private PreciseComplex(FixedPrecisionApcomplexHelper arithmetic, Apcomplex value) {
    this.arithmetic = arithmetic;
    this.value = value;
  }

  static Complex zero(int digits) {
    Apfloats.load();
    return new PreciseComplex(new FixedPrecisionApcomplexHelper(digits), Apcomplex.ZERO);
  }

  @Override
  public double re() {
    if (Double.isNaN(re)) {
      re = value.real().doubleValue();
    }
    return re;
  }

  @Override
  public double im() {
    if (Double.isNaN(im)) {
      im = value.imag().doubleValue();
    }
    return im;
  }

  @Override
  double epsilon() {
    return Math.pow(10, 2.0 - arithmetic.precision());
  }

  @Override
  Complex of(double real, double imaginary) {
    return of(new Apcomplex(exact(real), exact(imaginary)));
  }

  private Apfloat exact(double number) {
    if (!Double.isFinite(number)) {
      throw new ArithmeticException("overflow");
    }
    return number == (long) number
        ? new Apfloat((long) number, arithmetic.precision())
        : new Apfloat(new BigDecimal(number), arithmetic.precision());
  }

  @Override
  Complex of(Num number) {
    Complex top = of(new Apfloat(number.numerator(), arithmetic.precision()));
    return number.isInteger()
        ? top
        : top.over(of(new Apfloat(number.denominator(), arithmetic.precision())));
  }

  @Override
  Complex of(Apcomplex other) {
    return new PreciseComplex(arithmetic, other);
  }

  @Override
  Complex pi() {
    return of(ApfloatMath.pi(arithmetic.precision()));
  }

  @Override
  Complex eulerGamma() {
    return of(ApfloatMath.euler(arithmetic.precision()));
  }

  @Override
  Complex realPart() {
    return of(value.real());
  }

  @Override
  Complex imaginaryPart() {
    return of(value.imag());
  }

  @Override
  Complex plus(Complex other) {
    return of(arithmetic.add(value, other.toApcomplex()));
  }

  @Override
  Complex negate() {
    return of(value.negate());
  }

  @Override
  Complex times(Complex other) {
    Scope.tick();
    return of(arithmetic.multiply(value, other.toApcomplex()));
  }

  @Override
  Complex over(Complex other) {
    return of(arithmetic.divide(value, other.toApcomplex()));
  }

  @Override
  Complex sqrt() {
    return of(arithmetic.sqrt(value));
  }

  @Override
  Complex exp() {
    return TaylorSums.exp(asExponent());
  }

  @Override
  Complex log() {
    return TaylorSums.log(this);
  }

  @Override
  Complex sinh() {
    return TaylorSums.hyperbolic(asExponent(), 1);
  }

  @Override
  Complex cosh() {
    return TaylorSums.hyperbolic(asExponent(), 0);
  }

  private Complex asExponent() {
    if (Math.abs(re()) > LARGEST_EXPONENT || !(Math.abs(im()) * epsilon() < 1)) {
      throw new ArithmeticException("overflow");
    }
    return this;
  }

  @Override
  Complex floor() {
    return of(new Apcomplex(value.real().floor(), value.imag().floor()));
  }

  @Override
  public Apcomplex toApcomplex() {
    return arithmetic.valueOf(value);
  }
}

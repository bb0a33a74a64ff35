package org.antiderive.internal.interval;

import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;

/** A rectangle that holds an unknown complex number. Functions take their principal values. */
public record Box(Interval re, Interval im) {
  public static final Box WHOLE = new Box(Interval.WHOLE, Interval.WHOLE);

  public static Box of(Interval re) {
    return new Box(re, Interval.ZERO);
  }

  public boolean isReal() {
    return im.isZero();
  }

  public boolean isZero() {
    return re.isZero() && im.isZero();
  }

  public boolean isFinite() {
    return re.isFinite() && im.isFinite();
  }

  public boolean holdsZero() {
    return re.sign() == 0 && im.sign() == 0;
  }

  /** The largest size of either part. */
  public Dyadic size() {
    return re.size().max(im.size());
  }

  public boolean meets(Box other) {
    return re.meets(other.re) && im.meets(other.im);
  }

  public Box hull(Box other) {
    return new Box(re.hull(other.re), im.hull(other.im));
  }

  /** Widens each part, but leaves a real number real. */
  public Box widened(Dyadic radius) {
    return new Box(re.widened(radius), isReal() ? im : im.widened(radius));
  }

  /** The box with each part that may be zero taken as zero. */
  Box snapped() {
    return new Box(re.sign() == 0 ? Interval.ZERO : re, im.sign() == 0 ? Interval.ZERO : im);
  }

  /** The middle, as an exact number. */
  public Term toTerm() {
    return re.middle().toNum().plus(Terms.I.times(im.middle().toNum()));
  }

  public Box negate() {
    return new Box(re.negate(), im.negate());
  }

  public Box plus(Box other) {
    return new Box(re.plus(other.re), other.isReal() ? im : im.plus(other.im));
  }

  public Box times(Interval factor) {
    return new Box(re.times(factor), isReal() ? im : im.times(factor));
  }

  /** The product; there is none of zero and what may be infinite. */
  public Box times(Box other) {
    if ((isZero() && !other.isFinite()) || (other.isZero() && !isFinite())) {
      return WHOLE;
    }
    if (other.isReal()) {
      return times(other.re);
    }
    return new Box(
        re.times(other.re).minus(im.times(other.im)), re.times(other.im).plus(im.times(other.re)));
  }

  Interval abs() {
    return isReal() ? re.abs() : norm().sqrt();
  }

  Box sign() {
    if (!isReal()) {
      return times(abs().reciprocal());
    }
    return of(Interval.of(re.lo().signum()).hull(Interval.of(re.hi().signum())));
  }

  private Interval norm() {
    return re.squared().plus(im.squared());
  }

  Box pow(int exponent) {
    if (isReal()) {
      return of(re.pow(exponent));
    }
    if (exponent < 0) {
      return new Box(re, im.negate()).times(norm().reciprocal()).pow(-exponent);
    }
    if (exponent <= 1) {
      return exponent == 0 ? of(Interval.ONE) : this;
    }
    Box root = pow(exponent / 2);
    Box square =
        new Box(root.re.squared().minus(root.im.squared()), root.re.times(root.im).shifted(1));
    return exponent % 2 == 0 ? square : square.times(this);
  }

  Box sqrt() {
    return isReal() ? new Box(re.sqrt(), re.negate().sqrt()) : pow(of(Interval.of(0.5)));
  }

  Box pow(Box exponent) {
    return isZero() && exponent.re.sign() > 0 ? this : log().times(exponent).exp();
  }

  Box exp() {
    return isReal() ? of(re.exp()) : new Box(im.cos(), im.sin()).times(re.exp());
  }

  Box log() {
    return new Box(isReal() ? re.abs().log() : norm().log().shifted(-1), angle());
  }

  private Interval angle() {
    if (isReal() && re.weakSign() > 0) {
      return Interval.ZERO;
    }
    Interval pi = Interval.pi(Math.max(re.bits(), im.bits()));
    if (isReal()) {
      return re.weakSign() < 0 ? pi : pi.hull(Interval.ZERO);
    }
    if (re.sign() > 0) {
      return im.over(re).atan();
    }
    return im.sign() == 0
        ? pi.hull(pi.negate())
        : pi.times(Interval.of(im.sign() / 2.0)).minus(re.over(im).atan());
  }

  Box sin() {
    return isReal() ? of(re.sin()) : new Box(re.sin().times(cosh(im)), re.cos().times(sinh(im)));
  }

  Box cos() {
    return isReal()
        ? of(re.cos())
        : new Box(re.cos().times(cosh(im)), re.sin().times(sinh(im)).negate());
  }

  private static Interval cosh(Interval x) {
    return x.exp().plus(x.negate().exp()).shifted(-1);
  }

  private static Interval sinh(Interval x) {
    return x.exp().minus(x.negate().exp()).shifted(-1);
  }
}

package org.antiderive.internal.interval;

import java.math.BigInteger;
import java.util.function.BiFunction;
import org.antiderive.internal.term.Num;

/**
 * A closed interval that holds an unknown real number: Moore's interval arithmetic, rounded
 * outwards. An infinite end means that there is no bound on that side.
 *
 * @param bits the precision of results; an operation takes the higher of its operands'
 */
public record Interval(Dyadic lo, Dyadic hi, int bits) {
  /** Up to this precision, the elementary functions are taken from doubles. */
  public static final int QUICK = 48;

  public static final Interval ZERO = of(0);
  public static final Interval ONE = of(1);
  public static final Interval WHOLE =
      new Interval(Dyadic.INFINITY.negate(), Dyadic.INFINITY, QUICK);

  public static Interval of(double value) {
    return of(Dyadic.of(value), QUICK);
  }

  public static Interval of(Dyadic value, int bits) {
    return new Interval(value, value, bits);
  }

  public static Interval of(Num number, int bits) {
    Interval top = of(Dyadic.of(number.numerator(), 0), bits);
    return number.isInteger() ? top : top.over(of(Dyadic.of(number.denominator(), 0), bits));
  }

  public Interval withBits(int count) {
    return new Interval(lo, hi, count);
  }

  public boolean isZero() {
    return lo.signum() == 0 && hi.signum() == 0;
  }

  public boolean isFinite() {
    return lo.isFinite() && hi.isFinite();
  }

  /** The sign of every number in the interval; 0 if it holds zero. */
  public int sign() {
    return lo.signum() > 0 ? 1 : hi.signum() < 0 ? -1 : 0;
  }

  /** 1 if no number in it is negative, -1 if none is positive, and otherwise 0. */
  public int weakSign() {
    return lo.signum() >= 0 ? 1 : hi.signum() <= 0 ? -1 : 0;
  }

  public Dyadic width() {
    return hi.plus(lo.negate(), QUICK, true);
  }

  /** The largest size of a number in it. */
  public Dyadic size() {
    return lo.abs().max(hi.abs());
  }

  /** A number near the middle of a finite interval. */
  public Dyadic middle() {
    return lo.plus(hi, Math.max(bits, Math.max(lo.length(), hi.length())) + 2, false).shifted(-1);
  }

  /** Whether it is a single number, or fixes its number to this many leading bits. */
  public boolean isAccurate(int count) {
    return lo.equals(hi)
        ? isFinite()
        : isFinite() && width().magnitude() < size().magnitude() - count;
  }

  public boolean meets(Interval other) {
    return lo.compareTo(other.hi) <= 0 && other.lo.compareTo(hi) <= 0;
  }

  /** The common part of two intervals that meet. */
  public Interval within(Interval other) {
    return new Interval(lo.max(other.lo), hi.min(other.hi), bits);
  }

  public Interval hull(Interval other) {
    return new Interval(lo.min(other.lo), hi.max(other.hi), Math.max(bits, other.bits));
  }

  public Interval widened(Dyadic radius) {
    return plus(new Interval(radius.negate(), radius, bits));
  }

  public Interval negate() {
    return new Interval(hi.negate(), lo.negate(), bits);
  }

  /** This times 2^shift. */
  public Interval shifted(long shift) {
    return new Interval(lo.shifted(shift), hi.shifted(shift), bits);
  }

  public Interval abs() {
    return weakSign() == 0
        ? new Interval(Dyadic.ZERO, size(), bits)
        : weakSign() > 0 ? this : negate();
  }

  public Interval plus(Interval other) {
    int count = Math.max(bits, other.bits);
    return new Interval(lo.plus(other.lo, count, false), hi.plus(other.hi, count, true), count);
  }

  public Interval minus(Interval other) {
    return plus(other.negate());
  }

  public Interval times(Interval other) {
    int count = Math.max(bits, other.bits);
    if (weakSign() < 0) {
      return negate().times(other).negate();
    }
    if (weakSign() > 0) {
      return new Interval(
          other.lo.times(other.lo.signum() < 0 ? hi : lo, count, false),
          other.hi.times(other.hi.signum() < 0 ? lo : hi, count, true),
          count);
    }
    return new Interval(
        lo.times(other.hi, count, false).min(hi.times(other.lo, count, false)),
        lo.times(other.lo, count, true).max(hi.times(other.hi, count, true)),
        count);
  }

  public Interval over(Interval other) {
    return times(other.withBits(Math.max(bits, other.bits)).reciprocal());
  }

  public Interval reciprocal() {
    if (weakSign() == 0 || isZero()) {
      return WHOLE;
    }
    if (weakSign() < 0) {
      return negate().reciprocal().negate();
    }
    return new Interval(
        hi.reciprocal(bits, false),
        lo.signum() == 0 ? Dyadic.INFINITY : lo.reciprocal(bits, true),
        bits);
  }

  public Interval squared() {
    Interval size = abs();
    return size.times(size);
  }

  public Interval pow(int exponent) {
    if (exponent < 0) {
      return pow(-exponent).reciprocal();
    }
    if (exponent % 2 == 1 && weakSign() == 0) {
      return new Interval(lo, Dyadic.ZERO, bits)
          .pow(exponent)
          .hull(new Interval(Dyadic.ZERO, hi, bits).pow(exponent));
    }
    if (exponent <= 1) {
      return exponent == 0 ? ONE : this;
    }
    Interval square = pow(exponent / 2).squared();
    return exponent % 2 == 0 ? square : square.times(this);
  }

  /** The root of the part that is not negative. */
  public Interval sqrt() {
    return new Interval(
        lo.max(Dyadic.ZERO).sqrt(bits, false), hi.max(Dyadic.ZERO).sqrt(bits, true), bits);
  }

  public Interval floor() {
    return new Interval(lo.floor(), hi.floor(), bits);
  }

  public Interval exp() {
    return rising(PointValues::exp);
  }

  /** The logarithm of the part that is positive. */
  public Interval log() {
    return rising(PointValues::log);
  }

  public Interval atan() {
    return rising(PointValues::atan);
  }

  private Interval rising(BiFunction<Dyadic, Integer, Interval> function) {
    Interval first = function.apply(lo.rounded(bits, false), bits);
    return lo.equals(hi) && lo.length() < bits
        ? first
        : new Interval(first.lo, function.apply(hi.rounded(bits, true), bits).hi, bits);
  }

  public Interval sin() {
    return wave(0);
  }

  public Interval cos() {
    return wave(1);
  }

  /** The sine, so many quarter turns further on. */
  private Interval wave(int quarters) {
    Interval unit = new Interval(Dyadic.ONE.negate(), Dyadic.ONE, bits);
    if (!isFinite() || width().magnitude() > 3 || size().magnitude() > PointValues.LARGEST_ANGLE) {
      return unit;
    }
    Interval values = PointValues.sin(lo, quarters, bits);
    if (!lo.equals(hi)) {
      values = values.hull(PointValues.sin(hi, quarters, bits));
      Interval turns = over(pi(bits + (int) Math.max(0, size().magnitude()))).shifted(1);
      BigInteger last = turns.hi.scaled(0);
      for (BigInteger k = turns.lo.negate().scaled(0).negate();
          k.compareTo(last) <= 0;
          k = k.add(BigInteger.ONE)) {
        int phase = (k.intValue() + quarters) & 3;
        values = phase % 2 == 0 ? values : values.hull(of(2 - phase));
      }
    }
    return values.within(unit);
  }

  public static Interval pi(int bits) {
    return PointValues.pi(bits);
  }
}

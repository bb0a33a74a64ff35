package org.antiderive.internal.interval;

import com.google.common.math.BigIntegerMath;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.antiderive.internal.term.Num;
import org.jspecify.annotations.Nullable;

/**
 * A binary floating-point number of any length, or an infinity. Each operation rounds up or down to
 * a given count of bits, and a result beyond the range of exponents rounds in that direction too.
 */
public final class Dyadic implements Comparable<Dyadic> {
  public static final Dyadic ZERO = of(0);
  public static final Dyadic ONE = of(1);

  /** The range of exponents. An infinity is a number beyond it. */
  static final long RANGE = 1L << 50;

  public static final Dyadic INFINITY = new Dyadic(BigInteger.ONE, 4 * RANGE);

  private final BigInteger mantissa;
  private final long exponent;

  private Dyadic(BigInteger mantissa, long exponent) {
    this.mantissa = mantissa;
    this.exponent = exponent;
  }

  public static Dyadic of(BigInteger mantissa, long exponent) {
    int zeros = mantissa.getLowestSetBit();
    return zeros < 0
        ? new Dyadic(mantissa, 0)
        : new Dyadic(mantissa.shiftRight(zeros), exponent + zeros);
  }

  /** Throws {@link ArithmeticException} for NaN. */
  public static Dyadic of(double value) {
    if (Double.isNaN(value)) {
      throw new ArithmeticException("not a number");
    }
    if (Double.isInfinite(value)) {
      return value > 0 ? INFINITY : INFINITY.negate();
    }
    int shift = 52 - Math.getExponent(value);
    return of(BigInteger.valueOf((long) Math.scalb(value, shift)), -shift);
  }

  public static Dyadic powerOfTwo(long exponent) {
    return new Dyadic(BigInteger.ONE, exponent);
  }

  public int signum() {
    return mantissa.signum();
  }

  public boolean isFinite() {
    return exponent < 4 * RANGE;
  }

  /** The least n for which the size is below 2^n; very small for zero. */
  public long magnitude() {
    return signum() == 0 ? -4 * RANGE : exponent + mantissa.abs().bitLength();
  }

  /** The count of significant bits. */
  public int length() {
    return mantissa.bitLength();
  }

  public Dyadic negate() {
    return new Dyadic(mantissa.negate(), exponent);
  }

  public Dyadic abs() {
    return signum() < 0 ? negate() : this;
  }

  /** This times 2^shift. */
  public Dyadic shifted(long shift) {
    return signum() == 0 || !isFinite() ? this : new Dyadic(mantissa, exponent + shift);
  }

  public Dyadic rounded(int bits, boolean up) {
    return isFinite() ? rounded(mantissa, exponent, bits, up) : this;
  }

  private static Dyadic rounded(BigInteger mantissa, long exponent, int bits, boolean up) {
    int sign = mantissa.signum();
    if (sign != 0 && Math.abs(exponent) > RANGE) {
      boolean outwards = up == sign > 0;
      Dyadic size =
          exponent > 0
              ? (outwards ? INFINITY : powerOfTwo(RANGE))
              : (outwards ? powerOfTwo(-RANGE / 2) : ZERO);
      return sign > 0 ? size : size.negate();
    }
    int excess = mantissa.bitLength() - bits;
    if (excess <= 0) {
      return of(mantissa, exponent);
    }
    BigInteger floor = mantissa.shiftRight(excess);
    boolean isExact = mantissa.getLowestSetBit() >= excess;
    return of(up && !isExact ? floor.add(BigInteger.ONE) : floor, exponent + excess);
  }

  /** The sum; that of opposite infinities is the one in the direction of rounding. */
  public Dyadic plus(Dyadic other, int bits, boolean up) {
    if (!isFinite() || !other.isFinite()) {
      return other.isFinite() || (!isFinite() && up == signum() > 0) ? this : other;
    }
    if (magnitude() < other.magnitude()) {
      return other.plus(this, bits, up);
    }
    if (other.signum() == 0) {
      return rounded(bits, up);
    }
    // A term far below the last bit only decides the rounding.
    long floor = Math.min(exponent, magnitude() - bits) - 4;
    Dyadic small =
        other.magnitude() < floor ? new Dyadic(BigInteger.valueOf(other.signum()), floor) : other;
    long least = Math.min(exponent, small.exponent);
    return rounded(scaled(-least).add(small.scaled(-least)), least, bits, up);
  }

  /** The product, in which zero times infinity is zero. */
  public Dyadic times(Dyadic other, int bits, boolean up) {
    int sign = signum() * other.signum();
    if (sign == 0 || !isFinite() || !other.isFinite()) {
      return sign == 0 ? ZERO : sign > 0 ? INFINITY : INFINITY.negate();
    }
    return rounded(mantissa.multiply(other.mantissa), exponent + other.exponent, bits, up);
  }

  /** The reciprocal of a number that is not zero. */
  Dyadic reciprocal(int bits, boolean up) {
    if (!isFinite()) {
      return ZERO;
    }
    int shift = bits + length() + 2;
    BigInteger[] parts = BigInteger.ONE.shiftLeft(shift).divideAndRemainder(mantissa);
    return inexact(parts[0], parts[1].signum() * signum(), -shift - exponent, bits, up);
  }

  /** The root of a number that is not negative. */
  Dyadic sqrt(int bits, boolean up) {
    if (!isFinite() || signum() == 0) {
      return this;
    }
    int shift = 2 * Math.max(0, bits + 2 - length() / 2) + (int) (exponent & 1);
    BigInteger square = mantissa.shiftLeft(shift);
    BigInteger root = BigIntegerMath.sqrt(square, RoundingMode.FLOOR);
    return inexact(root, square.compareTo(root.multiply(root)), (exponent - shift) / 2, bits, up);
  }

  /** Rounds a number that lies less than a unit beside the mantissa, on the given side. */
  private static Dyadic inexact(
      BigInteger mantissa, int side, long exponent, int bits, boolean up) {
    return rounded(mantissa.shiftLeft(1).add(BigInteger.valueOf(side)), exponent - 1, bits, up);
  }

  /** The floor of this times 2^shift. */
  public BigInteger scaled(long shift) {
    long total = exponent + shift;
    if (signum() != 0 && total > 1 << 24) {
      throw new ArithmeticException("a number is too large");
    }
    return signum() == 0 ? mantissa : mantissa.shiftLeft((int) Math.max(total, -length() - 2L));
  }

  Dyadic floor() {
    return exponent >= 0 ? this : of(scaled(0), 0);
  }

  public double doubleValue() {
    int excess = Math.max(0, length() - 62);
    long shift = Math.max(-3000, Math.min(3000, exponent + excess));
    return Math.scalb(mantissa.shiftRight(excess).doubleValue(), (int) shift);
  }

  public Num toNum() {
    if (Math.abs(exponent) > 1 << 15) {
      throw new ArithmeticException("a number is too long");
    }
    return exponent >= 0
        ? Num.of(scaled(0))
        : Num.of(mantissa, BigInteger.ONE.shiftLeft((int) -exponent));
  }

  public Dyadic min(Dyadic other) {
    return compareTo(other) <= 0 ? this : other;
  }

  public Dyadic max(Dyadic other) {
    return compareTo(other) >= 0 ? this : other;
  }

  @Override
  public int compareTo(Dyadic other) {
    if (signum() != other.signum() || signum() == 0) {
      return Integer.compare(signum(), other.signum());
    }
    if (magnitude() != other.magnitude()) {
      return signum() * Long.compare(magnitude(), other.magnitude());
    }
    long least = Math.min(exponent, other.exponent);
    return scaled(-least).compareTo(other.scaled(-least));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Dyadic number
        && exponent == number.exponent
        && mantissa.equals(number.mantissa);
  }

  @Override
  public int hashCode() {
    return mantissa.hashCode() + 31 * Long.hashCode(exponent);
  }

  @Override
  public String toString() {
    return Math.abs(magnitude()) < 1000 || signum() == 0
        ? Double.toString(doubleValue())
        : mantissa + "*2^" + exponent;
  }
}

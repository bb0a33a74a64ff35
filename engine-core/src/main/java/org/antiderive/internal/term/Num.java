package org.antiderive.internal.term;

import com.google.common.math.LongMath;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An exact rational number in lowest terms. Small ones are computed in machine integers. */
public final class Num extends Term {
  public static final Num ZERO = new Num(0, 1);
  public static final Num ONE = new Num(1, 1);
  public static final Num TWO = new Num(2, 1);
  public static final Num MINUS_ONE = new Num(-1, 1);
  public static final Num HALF = new Num(1, 2);

  /** The most bits that a number may have; one gcd of such numbers takes a tenth of a second. */
  private static final long MAX_BITS = 1 << 16;

  /** Arithmetic on longer numbers is slow enough to be worth a look at the clock. */
  private static final int SLOW_BITS = 2048;

  private final long top;
  private final long bottom;
  private final @Nullable Big big;

  private record Big(BigInteger top, BigInteger bottom) {}

  private Num(long top, long bottom) {
    super(mix(mix(1, top), bottom), bottom == 1 ? 1 : 3, false);
    this.top = top;
    this.bottom = bottom;
    this.big = null;
  }

  private Num(Big big) {
    super(
        mix(mix(2, big.top.hashCode()), big.bottom.hashCode()),
        big.bottom.equals(BigInteger.ONE) ? 1 : 3,
        false);
    this.top = big.top.signum();
    this.bottom = big.bottom.equals(BigInteger.ONE) ? 1 : 2;
    this.big = big;
  }

  public static Num of(long value) {
    return Math.abs(value) <= Integer.MAX_VALUE && value != Long.MIN_VALUE
        ? new Num(value, 1)
        : of(BigInteger.valueOf(value));
  }

  public static Num of(long numerator, long denominator) {
    if (denominator == 1) {
      return of(numerator);
    }
    if (denominator == 0) {
      throw new ArithmeticException("division by zero");
    }
    long common =
        LongMath.gcd(Math.abs(numerator), Math.abs(denominator)) * Long.signum(denominator);
    long top = numerator / common;
    long bottom = denominator / common;
    return Math.abs(top) <= Integer.MAX_VALUE && bottom <= Integer.MAX_VALUE
        ? new Num(top, bottom)
        : reduced(BigInteger.valueOf(top), BigInteger.valueOf(bottom));
  }

  public static Num of(BigInteger value) {
    return reduced(value, BigInteger.ONE);
  }

  public static Num of(BigInteger numerator, BigInteger denominator) {
    if (numerator.bitLength() < 63 && denominator.bitLength() < 63) {
      return of(numerator.longValue(), denominator.longValue());
    }
    if (denominator.signum() == 0) {
      throw new ArithmeticException("division by zero");
    }
    BigInteger common = numerator.gcd(denominator);
    common = denominator.signum() < 0 ? common.negate() : common;
    return reduced(numerator.divide(common), denominator.divide(common));
  }

  /** The exact number that a decimal spells. */
  public static Num of(BigDecimal value) {
    return of(value.unscaledValue()).multiply(of(10).power(-value.scale()));
  }

  private static Num reduced(BigInteger top, BigInteger bottom) {
    int bits = Math.max(top.abs().bitLength(), bottom.bitLength());
    if (bits < 32) {
      return new Num(top.longValue(), bottom.longValue());
    }
    if (bits > SLOW_BITS) {
      requireBits(bits);
      Scope.check();
    }
    return new Num(new Big(top, bottom));
  }

  private static void requireBits(long bits) {
    if (bits > MAX_BITS) {
      throw new LimitException("a number has more than " + MAX_BITS + " bits");
    }
  }

  public BigInteger numerator() {
    return big == null ? BigInteger.valueOf(top) : big.top;
  }

  public BigInteger denominator() {
    return big == null ? BigInteger.valueOf(bottom) : big.bottom;
  }

  public int signum() {
    return top > 0 ? 1 : top < 0 ? -1 : 0;
  }

  /** Whether this is an integer that {@link #intValue} can return. */
  public boolean isInt() {
    return big == null && bottom == 1;
  }

  /** The value of an integer of up to 31 bits. */
  public int intValue() {
    if (!isInteger()) {
      throw new ArithmeticException(this + " is not an integer");
    }
    if (big != null) {
      throw new LimitException("an exponent or a count is above 2^31");
    }
    return (int) top;
  }

  public double doubleValue() {
    return big == null
        ? (double) top / bottom
        : new BigDecimal(big.top)
            .divide(new BigDecimal(big.bottom), MathContext.DECIMAL128)
            .doubleValue();
  }

  public Num add(Num other) {
    if (big == null && other.big == null) {
      return of(top * other.bottom + other.top * bottom, bottom * other.bottom);
    }
    if (bottom == 1 && other.bottom == 1) {
      return of(numerator().add(other.numerator()));
    }
    return of(
        numerator().multiply(other.denominator()).add(other.numerator().multiply(denominator())),
        denominator().multiply(other.denominator()));
  }

  public Num subtract(Num other) {
    return add(other.negate());
  }

  public Num multiply(Num other) {
    if (isUnit() || other.isUnit()) {
      return isUnit() ? other : this;
    }
    if (big == null && other.big == null) {
      return of(top * other.top, bottom * other.bottom);
    }
    // Cancelling across first keeps the greatest common divisors small.
    BigInteger first = numerator().gcd(other.denominator());
    BigInteger second = other.numerator().gcd(denominator());
    return reduced(
        numerator().divide(first).multiply(other.numerator().divide(second)),
        denominator().divide(second).multiply(other.denominator().divide(first)));
  }

  public Num divide(Num other) {
    return multiply(other.reciprocal());
  }

  public Num reciprocal() {
    if (big == null) {
      return top == 0 ? of(bottom, top) : new Num(top < 0 ? -bottom : bottom, Math.abs(top));
    }
    return reduced(top < 0 ? big.bottom.negate() : big.bottom, big.top.abs());
  }

  public Num power(int exponent) {
    if (exponent < 0) {
      return reciprocal().power(-exponent);
    }
    if (exponent == 1 || isUnit()) {
      return this;
    }
    if (big == null
        && exponent * (Long.SIZE - (long) Long.numberOfLeadingZeros(Math.abs(top) | bottom)) < 32) {
      return new Num(LongMath.pow(top, exponent), LongMath.pow(bottom, exponent));
    }
    long bits = Math.max(numerator().abs().bitLength(), denominator().bitLength()) - 1L;
    requireBits(bits * exponent);
    return reduced(numerator().pow(exponent), denominator().pow(exponent));
  }

  public Num abs() {
    return top < 0 ? negate() : this;
  }

  /** The greatest integer that is not above this number. */
  public Num floor() {
    if (big == null) {
      return of(Math.floorDiv(top, bottom));
    }
    return of(big.top.subtract(big.top.mod(big.bottom)).divide(big.bottom));
  }

  /** The integer part, rounded towards zero. */
  public Num truncate() {
    return top < 0 ? negate().floor().negate() : floor();
  }

  /** The greatest positive number of which both are integer multiples. */
  public Num gcd(Num other) {
    if (big == null && other.big == null) {
      return of(
          LongMath.gcd(Math.abs(top * other.bottom), Math.abs(other.top * bottom)),
          bottom * other.bottom);
    }
    BigInteger shared = denominator().gcd(other.denominator());
    return reduced(
        numerator().gcd(other.numerator()),
        denominator().divide(shared).multiply(other.denominator()));
  }

  /** Compares by value, which {@link #compareTo} does not. */
  public int compareValue(Num other) {
    return big == null && other.big == null
        ? Long.compare(top * other.bottom, other.top * bottom)
        : numerator()
            .multiply(other.denominator())
            .compareTo(other.numerator().multiply(denominator()));
  }

  @Override
  public Num negate() {
    return big == null ? new Num(-top, bottom) : new Num(new Big(big.top.negate(), big.bottom));
  }

  boolean isUnit() {
    return top == 1 && bottom == 1 && big == null;
  }

  boolean isWhole() {
    return bottom == 1;
  }

  @Override
  public Term with(List<Term> operands) {
    return this;
  }

  @Override
  int compareHeads(Term other) {
    return compareValue((Num) other);
  }
}

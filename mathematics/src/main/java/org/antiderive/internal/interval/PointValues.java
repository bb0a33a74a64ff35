package org.antiderive.internal.interval;

import com.google.common.math.BigIntegerMath;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.function.IntFunction;
import org.antiderive.internal.term.Scope;

/**
 * Enclosures of the elementary functions at a number. Each reduces its argument and sums a Taylor
 * series in fixed point, with enough guard bits to cover every truncation.
 */
final class PointValues {
  /** Angles of more bits than this are not reduced. */
  static final int LARGEST_ANGLE = 1 << 14;

  private static final int GUARD = 48;

  /** An exponential whose argument has more bits than this is beyond the range of exponents. */
  private static final int LARGEST_EXPONENT = 44;

  private static final Constant PI =
      new Constant(
          scale ->
              inverseTangent(5, -1, scale)
                  .shiftLeft(4)
                  .subtract(inverseTangent(239, -1, scale).shiftLeft(2)));
  private static final Constant LOG_TWO =
      new Constant(scale -> inverseTangent(3, 1, scale).shiftLeft(1));

  /** A constant in fixed point, kept at the longest scale that was asked for. */
  private static final class Constant {
    private final IntFunction<BigInteger> compute;
    private BigInteger digits = BigInteger.ZERO;
    private int known;

    Constant(IntFunction<BigInteger> compute) {
      this.compute = compute;
    }

    synchronized BigInteger at(int scale) {
      if (known < scale + GUARD) {
        digits = compute.apply(2 * scale + GUARD);
        known = 2 * scale + GUARD;
      }
      return digits.shiftRight(known - scale);
    }
  }

  private PointValues() {}

  static Interval pi(int bits) {
    return around(PI.at(bits + GUARD), -bits - GUARD, bits);
  }

  static Interval exp(Dyadic x, int bits) {
    if (x.signum() == 0) {
      return Interval.ONE.withBits(bits);
    }
    if (x.magnitude() > LARGEST_EXPONENT) {
      Interval huge =
          new Interval(Dyadic.powerOfTwo(1L << LARGEST_EXPONENT), Dyadic.INFINITY, bits);
      return x.signum() > 0 ? huge : huge.reciprocal();
    }
    if (isQuick(x, bits) && x.magnitude() < 10) {
      return around(Math.exp(x.doubleValue()));
    }
    int halvings = 8;
    int scale = bits + GUARD + halvings;
    BigInteger[] parts = x.scaled(scale + 64L).divideAndRemainder(LOG_TWO.at(scale + 64));
    BigInteger rest = parts[1].shiftRight(64 + halvings);
    BigInteger term = BigInteger.ONE.shiftLeft(scale);
    BigInteger sum = term;
    for (int n = 1; term.bitLength() > 1; n++) {
      term = term.multiply(rest).shiftRight(scale).divide(BigInteger.valueOf(n));
      sum = sum.add(term);
    }
    for (int round = 0; round < halvings; round++) {
      sum = sum.multiply(sum).shiftRight(scale);
    }
    return around(sum, parts[0].longValueExact() - scale, bits);
  }

  static Interval log(Dyadic x, int bits) {
    if (x.signum() <= 0 || !x.isFinite()) {
      Interval huge = new Interval(Dyadic.of(Dyadic.RANGE / 2.0), Dyadic.INFINITY, bits);
      return x.signum() > 0 ? huge : huge.negate();
    }
    if (x.equals(Dyadic.ONE)) {
      return Interval.ZERO.withBits(bits);
    }
    if (isQuick(x, bits)) {
      return around(Math.log(x.doubleValue()));
    }
    long power = x.times(Dyadic.of(1.5), 8, false).magnitude() - 1;
    int scale = bits + GUARD + (power == 0 ? x.length() : 0);
    BigInteger one = BigInteger.ONE.shiftLeft(scale);
    BigInteger near = x.scaled(scale - power);
    BigInteger ratio = near.subtract(one).shiftLeft(scale).divide(near.add(one));
    BigInteger twos = LOG_TWO.at(scale + 64).multiply(BigInteger.valueOf(power)).shiftRight(64);
    return around(oddSeries(ratio, 1, scale).shiftLeft(1).add(twos), -scale, bits);
  }

  static Interval atan(Dyadic x, int bits) {
    if (x.signum() < 0) {
      return atan(x.negate(), bits).negate();
    }
    if (x.magnitude() < -bits) {
      return nearly(x, bits);
    }
    if (isQuick(x, bits)) {
      return around(Math.atan(x.doubleValue()));
    }
    if (x.magnitude() > 1) {
      return pi(bits).shifted(-1).minus(Interval.of(x, bits).reciprocal().atan());
    }
    int halvings = 3;
    int scale = bits + GUARD + (int) Math.max(0, -x.magnitude());
    BigInteger one = BigInteger.ONE.shiftLeft(scale);
    BigInteger slope = x.scaled(scale);
    for (int round = 0; round < halvings; round++) {
      BigInteger secant =
          BigIntegerMath.sqrt(one.shiftLeft(scale).add(slope.multiply(slope)), RoundingMode.FLOOR);
      slope = slope.shiftLeft(scale).divide(one.add(secant));
    }
    return around(oddSeries(slope, -1, scale), halvings - scale, bits);
  }

  /** The sine at x and so many quarter turns. */
  static Interval sin(Dyadic x, int quarters, int bits) {
    if (x.signum() == 0) {
      return Interval.of(quarters).withBits(bits);
    }
    if (x.magnitude() < -bits) {
      return nearly(quarters == 0 ? x : Dyadic.ONE, bits);
    }
    if (isQuick(x, bits)) {
      return around(quarters == 0 ? Math.sin(x.doubleValue()) : Math.cos(x.doubleValue()));
    }
    int scale = bits + GUARD + (int) Math.max(0, -x.magnitude());
    int extra = (int) Math.max(0, x.magnitude());
    BigInteger[] parts =
        x.scaled((long) scale + extra).divideAndRemainder(PI.at(scale + extra - 1));
    BigInteger rest = parts[1].shiftRight(extra);
    int phase = (parts[0].intValue() + quarters) & 3;
    BigInteger square = rest.multiply(rest).shiftRight(scale).negate();
    BigInteger term = phase % 2 == 0 ? rest : BigInteger.ONE.shiftLeft(scale);
    BigInteger sum = term;
    for (long n = 2L - phase % 2; term.bitLength() > 1; n += 2) {
      term = term.multiply(square).shiftRight(scale).divide(BigInteger.valueOf(n * (n + 1)));
      sum = sum.add(term);
    }
    return around(phase < 2 ? sum : sum.negate(), -scale, bits);
  }

  /** The sum of sign^k*z^(2*k + 1)/(2*k + 1), which is atanh or atan. */
  private static BigInteger oddSeries(BigInteger z, int sign, int scale) {
    BigInteger square = z.multiply(z).shiftRight(scale).multiply(BigInteger.valueOf(sign));
    BigInteger sum = z;
    BigInteger power = z;
    for (int n = 3; power.bitLength() > 1; n += 2) {
      Scope.tick();
      power = power.multiply(square).shiftRight(scale);
      sum = sum.add(power.divide(BigInteger.valueOf(n)));
    }
    return sum;
  }

  /** The same sum at 1/n, for Machin's formula and for log(2). */
  private static BigInteger inverseTangent(int n, int sign, int scale) {
    BigInteger power = BigInteger.ONE.shiftLeft(scale).divide(BigInteger.valueOf(n));
    BigInteger sum = power;
    for (int k = 3; power.signum() != 0; k += 2) {
      power = power.divide(BigInteger.valueOf((long) sign * n * n));
      sum = sum.add(power.divide(BigInteger.valueOf(k)));
    }
    return sum;
  }

  private static boolean isQuick(Dyadic x, int bits) {
    return bits <= Interval.QUICK && x.length() <= 53 && Math.abs(x.magnitude()) < 900;
  }

  /** Java's elementary functions are right to a unit in the last place. */
  private static Interval around(double value) {
    double slack = 2 * Math.ulp(value);
    return new Interval(Dyadic.of(value - slack), Dyadic.of(value + slack), Interval.QUICK);
  }

  private static Interval around(BigInteger mantissa, long exponent, int bits) {
    return Interval.of(Dyadic.of(mantissa, exponent), bits)
        .widened(Dyadic.powerOfTwo(exponent + GUARD - 8));
  }

  private static Interval nearly(Dyadic value, int bits) {
    return Interval.of(value, bits).widened(value.abs().shifted(-2L * bits));
  }
}

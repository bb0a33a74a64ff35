package org.antiderive.internal.term;

import com.google.common.math.BigIntegerMath;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The canonical form of rational powers of rational numbers: a rational number times powers of -1
 * and of square-free integers, with exponents between 0 and 1 and one integer to each exponent.
 */
public final class Surds {
  /** Larger prime factors are not looked for, so a huge radicand may keep a square factor. */
  private static final int TRIAL_LIMIT = 2000;

  private Surds() {}

  static Term power(Num base, Num exponent) {
    if (base.isZero()) {
      return exponent.signum() > 0 ? base : base.reciprocal();
    }
    if (exponent.isInteger()) {
      if (base.equals(Num.MINUS_ONE)) {
        return exponent.numerator().testBit(0) ? base : Num.ONE;
      }
      return base.power(exponent.intValue());
    }
    Map<BigInteger, Num> exponents = new TreeMap<>();
    gather(base, exponent, exponents);
    TermBuffer factors = new TermBuffer(2);
    Num coefficient = emit(exponents, factors);
    factors.sortByBase();
    return Product.scaled(coefficient, Product.ofOrdered(factors.finish()));
  }

  /** Adds the surds' product to the factors, and returns its rational part. */
  static Num multiply(List<Term> surds, TermBuffer factors) {
    if (surds.size() == 1) {
      factors.add(surds.get(0));
      return Num.ONE;
    }
    Map<BigInteger, Num> exponents = new TreeMap<>();
    for (Term surd : surds) {
      gather((Num) surd.base(), (Num) surd.exponent(), exponents);
    }
    return emit(exponents, factors);
  }

  private static void gather(Num base, Num exponent, Map<BigInteger, Num> exponents) {
    if (base.signum() < 0) {
      exponents.merge(BigInteger.ONE.negate(), exponent, Num::add);
    }
    primes(base.numerator().abs())
        .forEach(
            (prime, count) -> exponents.merge(prime, exponent.multiply(Num.of(count)), Num::add));
    primes(base.denominator())
        .forEach(
            (prime, count) -> exponents.merge(prime, exponent.multiply(Num.of(-count)), Num::add));
  }

  private static Num emit(Map<BigInteger, Num> exponents, TermBuffer factors) {
    Num coefficient = Num.ONE;
    Map<Num, BigInteger> radicands = new LinkedHashMap<>();
    for (Map.Entry<BigInteger, Num> entry : exponents.entrySet()) {
      Num whole = entry.getValue().floor();
      Num fraction = entry.getValue().subtract(whole);
      coefficient = coefficient.multiply((Num) power(Num.of(entry.getKey()), whole));
      if (fraction.isZero()) {
        continue;
      }
      if (entry.getKey().signum() < 0) {
        factors.add(new Power(Num.MINUS_ONE, fraction));
      } else {
        radicands.merge(fraction, entry.getKey(), BigInteger::multiply);
      }
    }
    radicands.forEach((fraction, radicand) -> factors.add(new Power(Num.of(radicand), fraction)));
    return coefficient;
  }

  /** The small prime factors of a positive integer, and what they leave, with multiplicities. */
  public static Map<BigInteger, Integer> primes(BigInteger value) {
    Map<BigInteger, Integer> found = new TreeMap<>();
    BigInteger rest = value;
    for (int trial = 2; trial < TRIAL_LIMIT; trial += trial == 2 ? 1 : 2) {
      boolean small = rest.bitLength() < 63;
      if (small && (long) trial * trial > rest.longValue()) {
        break;
      }
      if (small && rest.longValue() % trial != 0) {
        continue;
      }
      BigInteger prime = BigInteger.valueOf(trial);
      while (rest.mod(prime).signum() == 0) {
        Scope.tick();
        found.merge(prime, 1, Integer::sum);
        rest = rest.divide(prime);
      }
    }
    if (!rest.equals(BigInteger.ONE)) {
      BigInteger root = BigIntegerMath.sqrt(rest, RoundingMode.DOWN);
      boolean square = root.multiply(root).equals(rest);
      found.merge(square ? root : rest, square ? 2 : 1, Integer::sum);
    }
    return found;
  }
}

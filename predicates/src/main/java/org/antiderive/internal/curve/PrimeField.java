package org.antiderive.internal.curve;

import cc.redberry.rings.IntegersZp64;
import cc.redberry.rings.poly.univar.UnivariateDivision;
import cc.redberry.rings.poly.univar.UnivariateFactorization;
import cc.redberry.rings.poly.univar.UnivariatePolynomialZp64;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.Poly;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Power;
import org.antiderive.internal.term.Product;
import org.antiderive.internal.term.Scope;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * Images of constants and polynomials modulo a prime, with a fixed pseudo-random value for each
 * symbol. A search makes its guesses here, and only the one that it keeps is worked out exactly.
 */
final class PrimeField {
  /** Modulo each, -1 and the primes up to 13 have square roots, and 2 has three cube roots. */
  private static final long[] PRIMES = {
    2_147_145_001,
    2_146_304_161,
    2_145_943_801,
    2_141_739_601,
    2_140_298_161,
    2_139_457_321,
    2_138_736_601,
    2_137_655_521
  };

  /** A symbol's value is such a power, so that its usual roots agree with each other. */
  private static final int SYMBOL_POWER = 12;

  final long prime;
  private final IntegersZp64 ring;

  private PrimeField(long prime) {
    this.prime = prime;
    ring = new IntegersZp64(prime);
  }

  /** Works modulo the first prime at which the constants have values; null if there is none. */
  static <T> @Nullable T compute(Function<PrimeField, @Nullable T> work) {
    for (long prime : PRIMES) {
      try {
        return work.apply(new PrimeField(prime));
      } catch (ArithmeticException badReduction) {
        Scope.check();
      }
    }
    return null;
  }

  /** The image of a polynomial in x; throws {@link ArithmeticException} if it has none. */
  UnivariatePolynomialZp64 polynomial(Term term) {
    List<Term> coefficients = Objects.requireNonNull(Expansion.denseCoefficients(term));
    return of(coefficients.stream().mapToLong(this::value).toArray());
  }

  UnivariatePolynomialZp64 polynomial(Poly polynomial) {
    long[] coefficients = new long[Math.max(1, polynomial.degree() + 1)];
    Arrays.setAll(coefficients, k -> value(polynomial.coefficient(k).toTerm()));
    return of(coefficients);
  }

  UnivariatePolynomialZp64 of(long... coefficients) {
    return UnivariatePolynomialZp64.create(ring, coefficients);
  }

  private long value(Term constant) {
    if (constant instanceof Num number) {
      return ring.multiply(reduce(number.numerator()), power(reduce(number.denominator()), -1));
    }
    if (constant instanceof Sum || constant instanceof Product) {
      long total = constant instanceof Sum ? 0 : 1;
      for (Term operand : constant.args()) {
        long value = value(operand);
        total = constant instanceof Sum ? ring.add(total, value) : ring.multiply(total, value);
      }
      return total;
    }
    if (!(constant instanceof Power && constant.exponent() instanceof Num exponent)) {
      return power(seed(constant), SYMBOL_POWER);
    }
    Term base = constant.base();
    Num scaled = exponent.multiply(Num.of(SYMBOL_POWER));
    if (base instanceof Sym && scaled.isInt()) {
      return power(seed(base), scaled.intValue());
    }
    return power(root(value(base), exponent.denominator()), exponent.numerator().longValue());
  }

  private long seed(Term atom) {
    return 2 + Math.floorMod(atom.hashCode() * 0x9E3779B9L, prime - 2);
  }

  private long root(long value, BigInteger order) {
    if (order.equals(BigInteger.ONE)) {
      return value;
    }
    if (order.compareTo(BigInteger.valueOf(SYMBOL_POWER)) > 0) {
      throw new ArithmeticException("a root of too high an order");
    }
    UnivariatePolynomialZp64 equation = of(1).shiftRight(order.intValue()).subtract(of(value));
    return UnivariateFactorization.FactorInGF(equation).factors.stream()
        .filter(factor -> factor.degree() == 1)
        .mapToLong(factor -> ring.negate(ring.divide(factor.cc(), factor.lc())))
        .min()
        .orElseThrow(() -> new ArithmeticException("no root modulo the prime"));
  }

  private long reduce(BigInteger value) {
    return value.bitLength() < Long.SIZE
        ? Math.floorMod(value.longValue(), prime)
        : value.mod(BigInteger.valueOf(prime)).longValue();
  }

  private long power(long base, long exponent) {
    if (exponent < 0 && base == 0) {
      throw new ArithmeticException("division by zero modulo the prime");
    }
    return exponent == 1 || base == 1
        ? base
        : ring.powMod(base, Math.floorMod(exponent, prime - 1));
  }

  static UnivariatePolynomialZp64 remainder(
      UnivariatePolynomialZp64 dividend, UnivariatePolynomialZp64 divisor) {
    return UnivariateDivision.remainder(dividend, divisor, true);
  }

  static boolean divides(UnivariatePolynomialZp64 divisor, UnivariatePolynomialZp64 dividend) {
    return remainder(dividend, divisor).isZero();
  }
}

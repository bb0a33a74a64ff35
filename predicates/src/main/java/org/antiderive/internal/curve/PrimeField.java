package org.antiderive.internal.curve;

import cc.redberry.rings.IntegersZp64;
import cc.redberry.rings.RationalReconstruction;
import cc.redberry.rings.poly.univar.UnivariateFactorization;
import cc.redberry.rings.poly.univar.UnivariatePolynomialZp64;
import com.google.common.math.LongMath;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.Poly;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Power;
import org.antiderive.internal.term.Product;
import org.antiderive.internal.term.Scope;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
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

  /** Each is 1 more than a multiple of 120120, as those above are. */
  private static final long[] WIDE_PRIMES = {
    4_611_686_018_424_565_081L,
    4_611_686_018_424_204_721L,
    4_611_686_018_423_844_361L,
    4_611_686_018_423_363_881L,
    4_611_686_018_423_123_641L,
    4_611_686_018_422_643_161L
  };

  /** A symbol's value is such a power, so that its usual roots agree with each other. */
  private static final int SYMBOL_POWER = 12;

  final long prime;
  final IntegersZp64 ring;
  private final Map<Term, Long> roots = new HashMap<>();

  private PrimeField(long prime) {
    this.prime = prime;
    ring = new IntegersZp64(prime);
  }

  /** Works modulo the first prime at which the constants have values; null if there is none. */
  static <T> @Nullable T compute(Function<PrimeField, @Nullable T> work) {
    return compute(PRIMES, work);
  }

  /** The same with larger primes, from whose images fractions of nine digits can be recovered. */
  static <T> @Nullable T computeWide(Function<PrimeField, @Nullable T> work) {
    return compute(WIDE_PRIMES, work);
  }

  private static <T> @Nullable T compute(long[] primes, Function<PrimeField, @Nullable T> work) {
    for (long prime : primes) {
      try {
        return work.apply(new PrimeField(prime));
      } catch (ArithmeticException badReduction) {
        Scope.check();
      }
    }
    return null;
  }

  /** The image of a polynomial in x; throws {@link ArithmeticException} if it has none. */
  ModPoly polynomial(Term term) {
    List<Term> coefficients = Objects.requireNonNull(Expansion.denseCoefficients(term));
    return of(coefficients.stream().mapToLong(this::value).toArray());
  }

  ModPoly polynomial(Poly polynomial) {
    long[] coefficients = new long[Math.max(1, polynomial.degree() + 1)];
    Arrays.setAll(coefficients, k -> value(polynomial.coefficient(k).toTerm()));
    return of(coefficients);
  }

  ModPoly of(long... coefficients) {
    return new ModPoly(UnivariatePolynomialZp64.create(ring, coefficients));
  }

  long value(Term constant) {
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
    if (exponent.denominator().compareTo(BigInteger.valueOf(SYMBOL_POWER)) > 0) {
      throw new ArithmeticException("a root of too high an order");
    }
    Term key = Terms.list(base, Num.of(exponent.denominator()));
    Long root = roots.get(key);
    if (root == null) {
      root = root(value(base), exponent.denominator().intValue());
      roots.put(key, root);
    }
    return power(root, exponent.numerator().mod(BigInteger.valueOf(prime - 1)).longValue());
  }

  private long seed(Term atom) {
    return 2 + Math.floorMod(atom.hashCode() * 0x9E3779B9L, prime - 2);
  }

  /** Throws {@link ArithmeticException} if there is no such root modulo the prime. */
  long root(long value, int order) {
    if (order == 1) {
      return value;
    }
    ModPoly equation = of(1).shift(order).minus(of(value));
    return UnivariateFactorization.FactorInGF(equation.value()).factors.stream()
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

  long power(long base, long exponent) {
    if (exponent < 0 && base == 0) {
      throw new ArithmeticException("division by zero modulo the prime");
    }
    return exponent == 1 || base == 1
        ? base
        : ring.powMod(base, Math.floorMod(exponent, prime - 1));
  }

  /** A root of unity of exactly this order, which divides the prime less 1. */
  long rootOfUnity(int order) {
    for (long base = 2; ; base++) {
      long candidate = power(base, (prime - 1) / order);
      if (IntStream.range(1, order).allMatch(k -> power(candidate, k) != 1)) {
        return candidate;
      }
    }
  }

  /** Wang's reconstruction of a small fraction from its image; null if none is small enough. */
  @Nullable Num rational(long image) {
    long bound = LongMath.sqrt(prime / 2, RoundingMode.DOWN);
    long[] fraction = RationalReconstruction.reconstruct(image, prime, bound, bound);
    return fraction == null ? null : Num.of(fraction[0], fraction[1]);
  }
}

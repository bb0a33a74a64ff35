package org.antiderive.internal.algebra;

import cc.redberry.combinatorics.Combinatorics;
import cc.redberry.rings.IntegersZp;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.PolynomialFactorDecomposition;
import cc.redberry.rings.poly.univar.HenselLifting;
import cc.redberry.rings.poly.univar.UnivariateDivision;
import cc.redberry.rings.poly.univar.UnivariateFactorization;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;
import cc.redberry.rings.poly.univar.UnivariatePolynomialZp64;
import cc.redberry.rings.poly.univar.UnivariateSquareFreeFactorization;
import cc.redberry.rings.primes.SmallPrimes;
import java.util.ArrayList;
import java.util.List;
import org.antiderive.internal.term.Scope;
import org.jspecify.annotations.Nullable;

/**
 * Zassenhaus's factorisation of a polynomial in one variable over the integers. Rings factors
 * modulo a prime and lifts. The search among subsets of those factors takes exponential time, and
 * is done here so that it can watch the clock.
 */
final class Zassenhaus {
  /** Up to this degree there are so few subsets that Rings may search them unwatched. */
  static final int SAFE_DEGREE = 16;

  /** Beyond this, Rings' own choice of lifting one digit at a time is too slow. */
  private static final int SAFE_BITS = 256;

  /** So many subsets take Rings about a second. */
  private static final int QUICK_SEARCH = 5000;

  private static final int PRIMES_TRIED = 3;

  private final PolynomialFactorDecomposition<UnivariatePolynomial<BigInteger>> found;
  private long subsets;

  private Zassenhaus(UnivariatePolynomial<BigInteger> polynomial, long maxSubsets) {
    found = PolynomialFactorDecomposition.empty(polynomial);
    subsets = maxSubsets;
    var parts = UnivariateSquareFreeFactorization.SquareFreeFactorization(polynomial.clone());
    for (int at = 0; at < parts.size(); at++) {
      split(parts.get(at).clone().primitivePart(), parts.getExponent(at));
    }
  }

  /** The irreducible factors, up to a constant. */
  static PolynomialFactorDecomposition<UnivariatePolynomial<BigInteger>> factor(
      UnivariatePolynomial<BigInteger> polynomial) {
    return polynomial.degree() <= SAFE_DEGREE
            && polynomial.maxAbsCoefficient().bitLength() <= SAFE_BITS
        ? UnivariateFactorization.FactorInZ(polynomial)
        : new Zassenhaus(polynomial, Long.MAX_VALUE).found;
  }

  /** Whether the search is short enough to be left to Rings. */
  static boolean isQuick(UnivariatePolynomial<BigInteger> polynomial) {
    return polynomial.degree() <= SAFE_DEGREE
        || new Zassenhaus(polynomial, QUICK_SEARCH).subsets >= 0;
  }

  private void split(UnivariatePolynomial<BigInteger> squareFree, int exponent) {
    List<UnivariatePolynomial<BigInteger>> lifted = new ArrayList<>(liftedFactors(squareFree));
    UnivariatePolynomial<BigInteger> rest = squareFree;
    for (int size = 1; 2 * size <= lifted.size() && subsets >= 0; ) {
      UnivariatePolynomial<BigInteger> factor = takeFactor(rest, lifted, size);
      if (factor == null) {
        size++;
      } else {
        found.addFactor(factor, exponent);
        rest = UnivariateDivision.divideExact(rest, factor, true);
      }
    }
    found.addFactor(rest, exponent);
  }

  /**
   * The monic factors modulo a power of a prime that exceeds Mignotte's bound; none if just one.
   */
  private static List<UnivariatePolynomial<BigInteger>> liftedFactors(
      UnivariatePolynomial<BigInteger> polynomial) {
    List<UnivariatePolynomialZp64> fewest = List.of();
    int prime = 1 << 24;
    for (int tried = 0; tried < PRIMES_TRIED && fewest.size() != 1; ) {
      Scope.check();
      prime = SmallPrimes.nextPrime(prime + 1);
      var image = UnivariatePolynomial.asOverZp64(polynomial.setRing(new IntegersZp(prime)));
      if (image.degree() == polynomial.degree()
          && UnivariateSquareFreeFactorization.isSquareFree(image)) {
        var factors = UnivariateFactorization.FactorInGF(image.monic()).factors;
        fewest = tried++ == 0 || factors.size() < fewest.size() ? factors : fewest;
      }
    }
    if (fewest.size() <= 1) {
      return List.of();
    }
    BigInteger bound =
        UnivariatePolynomial.mignotteBound(polynomial).multiply(polynomial.lc().abs()).shiftLeft(1);
    return HenselLifting.liftFactorization(
        BigInteger.valueOf(fewest.get(0).modulus()),
        bound,
        polynomial,
        fewest,
        /* quadratic= */ true);
  }

  /** A true factor that is the product of so many lifted ones, which are then removed. */
  private @Nullable UnivariatePolynomial<BigInteger> takeFactor(
      UnivariatePolynomial<BigInteger> polynomial,
      List<UnivariatePolynomial<BigInteger>> lifted,
      int size) {
    IntegersZp ring = (IntegersZp) lifted.get(0).ring;
    BigInteger ends = polynomial.lc().multiply(polynomial.cc());
    for (int[] subset : Combinatorics.combinations(lifted.size(), size)) {
      Scope.tick();
      if (--subsets < 0) {
        return null;
      }
      // The constant term rules out nearly every subset, at far less cost than the product.
      BigInteger constant = ring.valueOf(polynomial.lc());
      for (int at : subset) {
        constant = ring.multiply(constant, lifted.get(at).cc());
      }
      if (!constant.isZero() && !ends.remainder(ring.symmetricForm(constant)).isZero()) {
        continue;
      }
      Scope.check();
      UnivariatePolynomial<BigInteger> product = lifted.get(0).createConstant(polynomial.lc());
      for (int at : subset) {
        product.multiply(lifted.get(at));
      }
      var candidate = UnivariatePolynomial.asPolyZSymmetric(product).primitivePart();
      if (UnivariateDivision.divideOrNull(polynomial, candidate, true) != null) {
        for (int at = size - 1; at >= 0; at--) {
          lifted.remove(subset[at]);
        }
        return candidate;
      }
    }
    return null;
  }
}

package org.antiderive.internal.algebra;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import cc.redberry.rings.poly.univar.DistinctDegreeFactorization;
import cc.redberry.rings.poly.univar.UnivariatePolynomialZp64;
import cc.redberry.rings.poly.univar.UnivariateSquareFreeFactorization;
import com.google.common.math.LongMath;
import java.util.BitSet;
import org.antiderive.internal.term.Scope;

/** A quick proof that a polynomial has no factors, which spares most full factorisations. */
final class Irreducibility {
  private static final int[] PRIMES = {101, 103, 107, 109, 113, 127, 131, 137, 139, 149, 151, 157};

  private Irreducibility() {}

  /**
   * True only if the polynomial is no product of two that both hold the main variable. Those would
   * survive giving the others values modulo a prime, so the degree of one would be a sum of degrees
   * of the factors of every image. That none is, is Musser's test.
   */
  static boolean isProved(MultivariatePolynomial<BigInteger> polynomial, int main, int degree) {
    BitSet possible = new BitSet();
    possible.set(1, degree);
    for (int trial = 0; trial < Math.min(PRIMES.length, 3 * degree + 1); trial++) {
      Scope.check();
      long[] image = image(polynomial, main, degree, PRIMES[trial]);
      if (image[degree] == 0) {
        continue;
      }
      if (degree > 3) {
        possible.and(degreesOfDivisors(UnivariatePolynomialZp64.create(PRIMES[trial], image)));
      } else if (!hasRoot(image, PRIMES[trial])) {
        return true;
      }
      if (possible.isEmpty()) {
        return true;
      }
    }
    return false;
  }

  /** Every degree that a divisor may have, from the distinct-degree factorisation. */
  private static BitSet degreesOfDivisors(UnivariatePolynomialZp64 image) {
    BitSet sums = new BitSet();
    sums.set(0);
    var parts = UnivariateSquareFreeFactorization.SquareFreeFactorization(image.monic());
    for (int part = 0; part < parts.size(); part++) {
      // Here an "exponent" is the degree of each irreducible factor of that product.
      var products = DistinctDegreeFactorization.DistinctDegreeFactorizationPlain(parts.get(part));
      for (int at = 0; at < products.size(); at++) {
        int each = products.getExponent(at);
        for (int count = products.get(at).degree() / each * parts.getExponent(part);
            count > 0;
            count--) {
          for (int sum = sums.length() - 1; sum >= 0; sum = sums.previousSetBit(sum - 1)) {
            sums.set(sum + each);
          }
        }
      }
    }
    return sums;
  }

  private static boolean hasRoot(long[] image, int prime) {
    for (int point = 0; point < prime; point++) {
      int value = 0;
      for (int k = image.length - 1; k >= 0; k--) {
        value = value * point + (int) image[k];
      }
      if (value % prime == 0) {
        return true;
      }
    }
    return false;
  }

  private static long[] image(
      MultivariatePolynomial<BigInteger> polynomial, int main, int degree, int prime) {
    long[] image = new long[degree + 1];
    for (Monomial<BigInteger> term : polynomial) {
      long value =
          term.coefficient.isLong()
              ? LongMath.mod(term.coefficient.longValue(), prime)
              : term.coefficient.mod(BigInteger.valueOf(prime)).longValue();
      for (int at = 0; at < term.exponents.length; at++) {
        for (int count = at == main ? 0 : term.exponents[at]; count > 0; count--) {
          value = value * (2 + (at + 3L) * (at + 7) * 7919 % (prime - 2)) % prime;
        }
      }
      image[term.exponents[main]] = (image[term.exponents[main]] + value) % prime;
    }
    return image;
  }
}

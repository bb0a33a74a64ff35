package org.antiderive.internal.algebra;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import cc.redberry.rings.poly.univar.IrreduciblePolynomials;
import cc.redberry.rings.poly.univar.UnivariatePolynomialZp64;
import com.google.common.math.LongMath;
import java.util.Arrays;

/**
 * A quick proof that a polynomial has no factors, which spares most calls of a full factorisation.
 */
final class Irreducibility {
  private static final int[] PRIMES = {
    101, 103, 107, 109, 113, 127, 131, 137, 139, 149, 151, 157, 163, 167
  };

  private Irreducibility() {}

  /**
   * True only for an irreducible polynomial, given that its terms have no common factor.
   *
   * <p>Take a variable one of whose coefficients is a single term: then every factor holds that
   * variable. Factors would survive giving the others values modulo a prime, so one irreducible
   * image of full degree is a proof.
   */
  static boolean isCertain(MultivariatePolynomial<BigInteger> polynomial) {
    int[] degrees = polynomial.degrees();
    int main = -1;
    for (int at = 0; at < degrees.length; at++) {
      if (degrees[at] > 0
          && (main < 0 || degrees[at] < degrees[main])
          && hasLoneTerm(polynomial, at, degrees[at])) {
        main = at;
      }
    }
    if (main < 0 || degrees[main] > 8) {
      return false;
    }
    for (int trial = 0; trial < Math.min(PRIMES.length, 3 * degrees[main] + 1); trial++) {
      long[] image = image(polynomial, main, degrees[main], PRIMES[trial]);
      if (image[degrees[main]] != 0
          && IrreduciblePolynomials.finiteFieldIrreducibleQ(
              UnivariatePolynomialZp64.create(PRIMES[trial], image))) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasLoneTerm(
      MultivariatePolynomial<BigInteger> polynomial, int variable, int degree) {
    int[] counts = new int[degree + 1];
    for (Monomial<BigInteger> term : polynomial) {
      counts[term.exponents[variable]]++;
    }
    return Arrays.stream(counts).anyMatch(count -> count == 1);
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

package org.antiderive.internal.algebra;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import cc.redberry.rings.poly.univar.IrreduciblePolynomials;
import cc.redberry.rings.poly.univar.UnivariatePolynomialZp64;
import com.google.common.math.LongMath;

/** A quick proof that a polynomial has no factors, which spares most full factorisations. */
final class Irreducibility {
  private static final int[] PRIMES = {
    101, 103, 107, 109, 113, 127, 131, 137, 139, 149, 151, 157, 163, 167, 173, 179, 181, 191, 193,
    197
  };

  private static final int MAX_DEGREE = 8;

  private Irreducibility() {}

  /**
   * True only if the polynomial is no product of two that both hold the main variable. Those would
   * survive giving the others values modulo a prime, so one irreducible image of full degree is a
   * proof.
   */
  static boolean hasIrreducibleImage(
      MultivariatePolynomial<BigInteger> polynomial, int main, int degree) {
    for (int trial = 0;
        degree <= MAX_DEGREE && trial < Math.min(PRIMES.length, 3 * degree + 1);
        trial++) {
      long[] image = image(polynomial, main, degree, PRIMES[trial]);
      if (image[degree] != 0 && isIrreducible(image, PRIMES[trial])) {
        return true;
      }
    }
    return false;
  }

  /** Below degree 4, a polynomial has a factor only if it has a root. */
  private static boolean isIrreducible(long[] image, int prime) {
    if (image.length > 4) {
      return IrreduciblePolynomials.finiteFieldIrreducibleQ(
          UnivariatePolynomialZp64.create(prime, image));
    }
    for (int point = 0; point < prime; point++) {
      int value = 0;
      for (int k = image.length - 1; k >= 0; k--) {
        value = value * point + (int) image[k];
      }
      if (value % prime == 0) {
        return false;
      }
    }
    return true;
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

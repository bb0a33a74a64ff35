package org.antiderive.internal.algebra;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Recognises a square or a cube that was multiplied out, by taking its root term by term. */
final class PerfectPower {
  private static final int MAX_TERMS = 400;

  private PerfectPower() {}

  /** A primitive polynomial in irreducible factors, if it is such a power. */
  static @Nullable Ratio of(Field field, MultivariatePolynomial<BigInteger> polynomial) {
    for (int n = 2; n <= 3 && n < polynomial.size() && polynomial.size() <= MAX_TERMS; n++) {
      Monomial<BigInteger> first = root(polynomial.lt(), n);
      MultivariatePolynomial<BigInteger> root =
          first == null || root(polynomial.mt(), n) == null ? null : root(polynomial, first, n);
      if (root != null) {
        return field.unreduced(root).factored().raised(n);
      }
    }
    return null;
  }

  /** The root of a term's absolute value. */
  private static @Nullable Monomial<BigInteger> root(Monomial<BigInteger> term, int n) {
    if (Arrays.stream(term.exponents).anyMatch(exponent -> exponent % n != 0)
        || !term.coefficient.isLong()) {
      return null;
    }
    BigInteger size = term.coefficient.abs();
    BigInteger root = BigInteger.valueOf(Math.round(Math.pow(size.doubleValue(), 1.0 / n)));
    return root.pow(n).equals(size)
        ? new Monomial<>(Arrays.stream(term.exponents).map(power -> power / n).toArray(), root)
        : null;
  }

  /** The leading term of what is missing is n*first^(n - 1) times the next term of the root. */
  private static @Nullable MultivariatePolynomial<BigInteger> root(
      MultivariatePolynomial<BigInteger> polynomial, Monomial<BigInteger> first, int n) {
    MultivariatePolynomial<BigInteger> root = polynomial.create(first);
    Monomial<BigInteger> slope = power(root, n - 1).multiply((long) n).lt();
    while (2 * root.size() <= polynomial.size() + 1) {
      MultivariatePolynomial<BigInteger> missing = polynomial.clone().subtract(power(root, n));
      if (missing.isZero()) {
        return root;
      }
      MultivariatePolynomial<BigInteger> next = missing.ltAsPoly().divideOrNull(slope);
      if (next == null) {
        return null;
      }
      root.add(next);
    }
    return null;
  }

  private static MultivariatePolynomial<BigInteger> power(
      MultivariatePolynomial<BigInteger> base, int n) {
    return n == 1 ? base.clone() : Field.multiply(power(base, n - 1), base);
  }
}

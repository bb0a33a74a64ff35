package org.antiderive.internal.algebra;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.PolynomialFactorDecomposition;
import cc.redberry.rings.poly.PolynomialMethods;
import cc.redberry.rings.poly.multivar.DegreeVector;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariateDivision;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import com.google.common.collect.Iterables;
import java.util.Comparator;
import java.util.List;
import org.antiderive.internal.term.Scope;
import org.jspecify.annotations.Nullable;

/**
 * The long operations of Rings, made to end when their problem's time does.
 *
 * <p>Rings never looks at the clock or at interrupts. But it keeps the terms of a polynomial in a
 * sorted map, and hands the order on to all that it derives, so an order can look for it.
 */
final class Clocked {
  private static final Comparator<DegreeVector> WATCHFUL_LEX =
      (a, b) -> {
        Scope.tick();
        return MonomialOrder.LEX.compare(a, b);
      };

  /** So many products of two terms take a few milliseconds. */
  private static final int UNWATCHED_PRODUCTS = 50_000;

  private Clocked() {}

  static PolynomialFactorDecomposition<MultivariatePolynomial<BigInteger>> factor(
      MultivariatePolynomial<BigInteger> polynomial) {
    return PolynomialMethods.Factor(polynomial.setOrdering(WATCHFUL_LEX))
        .mapTo(factor -> factor.setOrdering(MonomialOrder.LEX));
  }

  /** The exact quotient, if there is one. */
  static @Nullable MultivariatePolynomial<BigInteger> divide(
      MultivariatePolynomial<BigInteger> dividend, MultivariatePolynomial<BigInteger> divisor) {
    if (dividend.size() <= 64 && dividend.degree() <= 12) {
      return MultivariateDivision.divideOrNull(dividend, divisor);
    }
    MultivariatePolynomial<BigInteger> quotient =
        MultivariateDivision.divideOrNull(
            dividend.setOrdering(WATCHFUL_LEX), divisor.setOrdering(WATCHFUL_LEX));
    return quotient == null ? null : quotient.setOrdering(MonomialOrder.LEX);
  }

  /** Rings multiplies in a hash table, which has no order, so a long product is made in slices. */
  static MultivariatePolynomial<BigInteger> multiply(
      MultivariatePolynomial<BigInteger> a, MultivariatePolynomial<BigInteger> b) {
    long work = (long) a.size() * b.size();
    if (work > 200) {
      Scope.check();
      work *= 1 + (long) bits(a) * bits(b) / 100_000;
    }
    if (work <= UNWATCHED_PRODUCTS) {
      return a.clone().multiply(b);
    }
    MultivariatePolynomial<BigInteger> product = a.createZero();
    int slice = (int) Math.max(1, (long) a.size() * UNWATCHED_PRODUCTS / work);
    for (List<Monomial<BigInteger>> terms : Iterables.partition(a, slice)) {
      Scope.check();
      product.add(a.create(terms).multiply(b));
    }
    return product;
  }

  /** The length of the longest coefficient. */
  static int bits(MultivariatePolynomial<BigInteger> polynomial) {
    int bits = 0;
    for (Monomial<BigInteger> term : polynomial) {
      bits = Math.max(bits, term.coefficient.bitLength());
    }
    return bits;
  }
}

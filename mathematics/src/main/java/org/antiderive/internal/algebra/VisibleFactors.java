package org.antiderive.internal.algebra;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.univar.UnivariateGCD;
import cc.redberry.rings.poly.univar.UnivariatePolynomialZp64;
import java.util.Map;
import org.antiderive.internal.term.Num;

/** Factors a numerator only where that may shorten it, which costs far less than in full. */
public final class VisibleFactors {
  private static final int PRIME = 32_749;

  private VisibleFactors() {}

  /** The value in irreducible factors, but for square-free polynomials in one variable. */
  public static Ratio of(Ratio value) {
    Field field = value.field;
    Ratio product = field.ratio(value.scalar, value.powers, Map.of());
    for (Map.Entry<Factor, Integer> entry : value.factors.entrySet()) {
      Factor factor = entry.getKey();
      product =
          product.multiply(
              factor.isKnownIrreducible() || isSquareFreeInOneVariable(factor)
                  ? field.ratio(Num.ONE, field.noPowers, Map.of(factor, entry.getValue()))
                  : factor.factored().raised(entry.getValue()));
    }
    return product;
  }

  private static boolean isSquareFreeInOneVariable(Factor factor) {
    int variable = factor.polynomial.univariateVariable();
    if (variable < 0) {
      return false;
    }
    long[] image = new long[factor.polynomial.degree() + 1];
    for (Monomial<BigInteger> term : factor.polynomial) {
      image[term.exponents[variable]] = term.coefficient.mod(BigInteger.valueOf(PRIME)).longValue();
    }
    UnivariatePolynomialZp64 polynomial = UnivariatePolynomialZp64.create(PRIME, image);
    return UnivariateGCD.EuclidGCD(polynomial, polynomial.derivative()).isConstant();
  }
}

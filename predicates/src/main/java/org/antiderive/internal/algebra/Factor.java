package org.antiderive.internal.algebra;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.PolynomialFactorDecomposition;
import cc.redberry.rings.poly.PolynomialMethods;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MultivariateDivision;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.antiderive.internal.term.LimitException;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Scope;
import org.antiderive.internal.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * A polynomial of two or more terms with no common factor and a positive leading coefficient. Its
 * {@link Field} makes one instance for each, so identity is equality.
 */
final class Factor {
  /** Larger polynomials are left whole, since the time to factor them has no useful bound. */
  private static final int MAX_TERMS = 1500;

  private static final int MAX_DEGREE = 130;

  final MultivariatePolynomial<BigInteger> polynomial;
  private final Field field;
  private final List<MultivariatePolynomial<BigInteger>> powers = new ArrayList<>();
  private @Nullable BigInteger sample;
  private @Nullable Ratio factored;
  private boolean irreducible;

  /** How the factor, or its negative, is written. */
  @Nullable Term spelling;

  boolean spelledNegated;

  Factor(Field field, MultivariatePolynomial<BigInteger> polynomial) {
    this.field = field;
    this.polynomial = polynomial;
    powers.add(polynomial);
  }

  /** A positive power, which the caller must not change. */
  MultivariatePolynomial<BigInteger> power(int exponent) {
    if (exponent > Field.MAX_EXPANDED_POWER) {
      throw new LimitException("an expansion has a power above " + Field.MAX_EXPANDED_POWER);
    }
    while (powers.size() < exponent) {
      powers.add(Field.multiply(powers.get(powers.size() - 1), polynomial));
    }
    return powers.get(exponent - 1);
  }

  boolean isKnownIrreducible() {
    return irreducible;
  }

  /** The exact quotient by another factor, if there is one. */
  @Nullable MultivariatePolynomial<BigInteger> over(Factor divisor) {
    if (irreducible || polynomial.degree() <= divisor.polynomial.degree()) {
      return null;
    }
    // A divisor's value divides the dividend's value, which rules most pairs out at little cost.
    if (polynomial.degree() < 2000
        && !divisor.sample().isZero()
        && !sample().remainder(divisor.sample()).isZero()) {
      return null;
    }
    return MultivariateDivision.divideOrNull(polynomial, divisor.polynomial);
  }

  private BigInteger sample() {
    if (sample == null) {
      BigInteger total = BigInteger.ZERO;
      for (Monomial<BigInteger> term : polynomial) {
        BigInteger value = term.coefficient;
        for (int at = 0; at < term.exponents.length; at++) {
          if (term.exponents[at] > 0) {
            value =
                value.multiply(
                    BigInteger.valueOf(11 + at * (6L + 4L * at)).pow(term.exponents[at]));
          }
        }
        total = total.add(value);
      }
      sample = total;
    }
    return sample;
  }

  /** This polynomial as a product of irreducible ones. */
  Ratio factored() {
    if (factored == null) {
      factored = split();
    }
    return factored;
  }

  private Ratio split() {
    if (irreducible || isPlainlyIrreducible() || field.isNumeric(this)) {
      return asIrreducible();
    }
    // The factors that a computation has already met are the likely ones, and cheap to try.
    for (Factor known : field.smallFactors()) {
      MultivariatePolynomial<BigInteger> quotient = over(known);
      if (quotient != null) {
        return known.factored().multiply(field.unreduced(quotient).factored());
      }
    }
    if (polynomial.size() > MAX_TERMS
        || polynomial.degree() > MAX_DEGREE
        || Irreducibility.isCertain(polynomial)) {
      return asIrreducible();
    }
    Scope.check();
    PolynomialFactorDecomposition<MultivariatePolynomial<BigInteger>> factors =
        PolynomialMethods.Factor(polynomial);
    Ratio product = field.one();
    for (int at = 0; at < factors.size(); at++) {
      Ratio factor = field.unreduced(factors.get(at));
      factor.factors.keySet().forEach(part -> part.irreducible = true);
      product = product.multiply(factor.power(factors.getExponent(at)));
    }
    // Rings can report the wrong sign for the unit, which is 1 between normalised factors.
    return product.multiply(product.scalar().reciprocal());
  }

  private Ratio asIrreducible() {
    irreducible = true;
    return field.ratio(Num.ONE, field.noPowers, Map.of(this, 1));
  }

  /** A*v + B, with A or B a single term, has no factor when its terms have none in common. */
  private boolean isPlainlyIrreducible() {
    int[] degrees = polynomial.degrees();
    for (int at = 0; at < degrees.length; at++) {
      if (degrees[at] == 1) {
        int holding = 0;
        for (Monomial<BigInteger> term : polynomial) {
          holding += term.exponents[at];
        }
        if (holding == 1 || holding == polynomial.size() - 1) {
          return true;
        }
      }
    }
    return false;
  }
}

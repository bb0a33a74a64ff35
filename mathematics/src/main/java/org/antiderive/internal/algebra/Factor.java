package org.antiderive.internal.algebra;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.antiderive.internal.term.LimitException;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * A polynomial of two or more terms with no common factor and a positive leading coefficient. Its
 * {@link Field} makes one instance for each, so identity is equality.
 */
final class Factor {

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
      powers.add(field.product(powers.get(powers.size() - 1), polynomial));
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
    return Clocked.divide(polynomial, divisor.polynomial);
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
      factored = irreducible ? asIrreducible() : new Factoring(field, this).run();
    }
    return factored;
  }

  /** Records that this polynomial has no factors. */
  Ratio asIrreducible() {
    irreducible = true;
    return field.ratio(Num.ONE, field.noPowers, Map.of(this, 1));
  }
}

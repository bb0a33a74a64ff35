package org.antiderive.internal.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cc.redberry.rings.Rings;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import cc.redberry.rings.poly.univar.UnivariateFactorization;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;
import java.time.Duration;
import org.antiderive.internal.term.OutOfTimeException;
import org.antiderive.internal.term.Scope;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ZassenhausTest {
  /** Swinnerton-Dyer's polynomial: irreducible, but a product of quadratics modulo any prime. */
  private static UnivariatePolynomial<BigInteger> withRootsOf(int... primes) {
    var polynomial = MultivariatePolynomial.parse("x", Rings.Z, MonomialOrder.LEX, "x", "r");
    for (int prime : primes) {
      var x = polynomial.createMonomial(0, 1);
      var root = polynomial.createMonomial(1, 1);
      var norm =
          polynomial
              .composition(0, x.clone().add(root))
              .multiply(polynomial.composition(0, x.clone().subtract(root)));
      polynomial = norm.createZero();
      for (var term : norm) {
        BigInteger power = BigInteger.valueOf(prime).pow(term.exponents[1] / 2);
        polynomial.add(term.setZero(1).setCoefficient(term.coefficient.multiply(power)));
      }
    }
    return polynomial.asUnivariate();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x^36 - 1",
        "x*(6*x^9 - 5*x + 7)^2*(4*x^4 + 1)*(3*x - 2)^3",
        "(10^50*x^2 - 7^70)*(3^90*x^2 + x + 11^40)",
        "-12*(x^17 + x + 3)*(x^4 - 10*x^2 + 1)"
      })
  void findsTheFactorsThatRingsFinds(String text) {
    var polynomial = UnivariatePolynomial.parse(text, Rings.Z, "x");
    var found = Zassenhaus.factor(polynomial).canonical();
    var wanted = UnivariateFactorization.FactorInZ(polynomial).canonical();
    assertThat(found.factors).isEqualTo(wanted.factors);
    assertThat(found.exponents).isEqualTo(wanted.exponents);
  }

  @Test
  void aSearchAmongBillionsOfSubsetsIsForeseenAndStops() {
    var hard = withRootsOf(2, 3, 5, 7, 11, 13);
    assertThat(Zassenhaus.isQuick(hard)).isFalse();
    assertThatThrownBy(() -> new Scope(Duration.ofMillis(500)).run(() -> Zassenhaus.factor(hard)))
        .isInstanceOf(OutOfTimeException.class);
  }
}

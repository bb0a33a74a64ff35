package org.antiderive.internal.transcendental;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import org.antiderive.internal.term.Term;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProductToSumTest {
  @ParameterizedTest
  @ValueSource(
      strings = {"sin(x)^3*cos(2*x + 1)", "x*sinh(a*x)^2*cosh(x)", "tan(x)*cos(x)^3*sin(1 - 3*x)"})
  void leavesOneSinusoidInEachTerm(String text) {
    Term product = Claims.term(text);
    Term sum = Objects.requireNonNull(ProductToSum.of(product));

    Claims.assertSameValue(sum, product);
    assertThat(sum.terms()).allMatch(term -> ProductToSum.of(term) == null);
  }

  @ParameterizedTest
  @ValueSource(strings = {"x*sin(x)", "sin(x)^2/cos(x)", "sin(x)*cosh(x)"})
  void refusesOtherProducts(String text) {
    assertThat(ProductToSum.of(Claims.term(text))).isNull();
  }
}

package org.antiderive.internal.elliptic;

import static org.assertj.core.api.Assertions.assertThat;

import org.antiderive.internal.syntax.Parser;
import org.antiderive.internal.term.Term;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RootProductsTest {
  private static Term term(String text) {
    return Parser.formula(text).toTerm();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      sqrt(2 + 4*x)/sqrt(1 + 2*x); sqrt(2)
      sqrt(1 - x)*sqrt(3 + x)/sqrt(3 - 2*x - x^2); 1
      sqrt((1 + x)/(3 + x)); sqrt(1 + x)/sqrt(3 + x)
      sqrt((1 + 3*x^2)/(1 + x^2)); sqrt(1 + 3*x^2)/sqrt(1 + x^2)
      sqrt((1 + sqrt(2))*x)/sqrt(x); sqrt(1 + sqrt(2))
      """)
  void cancelsWhatAlwaysCancels(String product, String shorter) {
    assertThat(RootProducts.cancel(term(product))).isEqualTo(term(shorter));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sqrt(1 - x)/sqrt(x - 1)",
        "sqrt(a*x)/sqrt(x)",
        "sqrt((3 + x)/(1 + x))",
        "sqrt(1 + x)*sqrt(3 + x)/sqrt(3 + 4*x + x^2)",
        "sqrt(1 - x)*sqrt(x - 3)/sqrt(4*x - 3 - x^2)"
      })
  void keepsAFactorThatChangesSign(String product) {
    assertThat(RootProducts.cancel(term(product))).isEqualTo(term(product));
  }
}

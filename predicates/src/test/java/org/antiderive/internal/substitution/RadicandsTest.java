package org.antiderive.internal.substitution;

import static org.assertj.core.api.Assertions.assertThat;

import org.antiderive.internal.syntax.Parser;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RadicandsTest {
  @ParameterizedTest
  @CsvSource({
    "a*x^2 + b*x^4, 1/2, x^2*(a + b*x^2)",
    "a*x^3 + b*x^4, 1/2, x^2*(a*x + b*x^2)",
    "a*x^3 + b*x^4, p, x^3*(a + b*x)",
    "2 + 3/x, 1/2, (3 + 2*x)/x",
    "x^3 - 3*x + 2, 1/3, (1 - x)^2*(2 + x)",
    "a*x + b*x^2, 1/2,",
    "x*(x + sqrt(1 + x^2))^2, 1/2,"
  })
  void separatesRepeatedFactors(String radicand, String exponent, @Nullable String product) {
    assertThat(Radicands.separated(Parser.parse(radicand), Parser.parse(exponent)))
        .isEqualTo(product == null ? null : Parser.parse(product));
  }

  @ParameterizedTest
  @CsvSource({
    "a*c + b*c*x, a + b*x, c",
    "2 + sqrt(2)*x, sqrt(2) + x, sqrt(2)",
    "3 + 3*sin(x), 1 + sin(x), 3",
    "1 + 2*x, 1 + x,"
  })
  void findsAConstantRatio(String above, String below, @Nullable String ratio) {
    assertThat(Radicands.ratio(Parser.parse(above), Parser.parse(below)))
        .isEqualTo(ratio == null ? null : Parser.parse(ratio));
  }
}

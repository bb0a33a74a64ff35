package org.antiderive.internal.substitution;

import static org.assertj.core.api.Assertions.assertThat;

import org.antiderive.internal.syntax.Parser;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InnerTermsTest {
  @ParameterizedTest
  @CsvSource({
    "x*sqrt(1 + (2 + x)^3), 2 + x",
    "(4 + 2*x)^m*sin(2 + x), 2 + x",
    "x*sin((1 + x)/(2 - x)), (1 + x)/(2 - x)",
    "sin(1 + x)*cos(2 + x),",
    "x^m*sin(1 + x),"
  })
  void findsTheLinearForm(String integrand, @Nullable String inner) {
    assertThat(InnerTerms.linear(Parser.parse(integrand)))
        .isEqualTo(inner == null ? null : Parser.parse(inner));
  }

  @ParameterizedTest
  @CsvSource({
    "sin(log(x))/x, log(x)",
    "(2 + 4*x)*cos(x + x^2), x + x^2",
    "(1 + log(x))*cos(x*log(x)), x*log(x)",
    "cos(x)*erf(sin(x)), sin(x)",
    "(1 + x)*cos(x + x^2),",
    "x*sin(x),"
  })
  void findsThePartWhoseDerivativeDivides(String integrand, @Nullable String inner) {
    assertThat(InnerTerms.dividing(Parser.parse(integrand)))
        .isEqualTo(inner == null ? null : Parser.parse(inner));
  }
}

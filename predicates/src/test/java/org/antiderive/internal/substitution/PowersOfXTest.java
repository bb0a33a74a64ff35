package org.antiderive.internal.substitution;

import static org.assertj.core.api.Assertions.assertThat;

import org.antiderive.internal.syntax.Parser;
import org.antiderive.internal.term.Num;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PowersOfXTest {
  @ParameterizedTest
  @CsvSource({
    "x^5*sqrt(1 + x^4), 2",
    "sin(x^6 + x^9)/x, 3",
    "sqrt(x)*exp(x^3), 3/2",
    "1/(x^(1/2) + x^(1/3)), 1/6",
    "x^m*sin(x^(1/3)), 1/3",
    "x^(n/2 - 1)/(1 + x^n), n/2",
    "sqrt(1 + 1/x^2)/(x*(1 + x^2)), -2",
    "exp(1/x), -1"
  })
  void findsTheCommonExponent(String integrand, String exponent) {
    assertThat(PowersOfX.commonExponent(Parser.parse(integrand))).isEqualTo(Parser.parse(exponent));
  }

  @ParameterizedTest
  @ValueSource(strings = {"x^2*sin(x^2)", "x^m*sin(x^n)", "sqrt(x)*sqrt(1 + x^2)", "x*2^x", "x^3"})
  void findsNoneWhereNothingIsGained(String integrand) {
    assertThat(PowersOfX.commonExponent(Parser.parse(integrand))).isNull();
  }

  @ParameterizedTest
  @CsvSource({"x^2 + 3/x^2, true", "x^2 + 1/x^2, false", "x + sqrt(3)/x, false"})
  void testsSymmetryInTheSquare(String function, boolean symmetric) {
    assertThat(PowersOfX.isSymmetric(Parser.parse(function), Num.of(3))).isEqualTo(symmetric);
  }
}

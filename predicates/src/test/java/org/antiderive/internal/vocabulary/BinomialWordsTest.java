package org.antiderive.internal.vocabulary;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.antiderive.internal.formula.Bindings;
import org.antiderive.internal.formula.Formula;
import org.antiderive.internal.formula.Vocabulary;
import org.antiderive.internal.syntax.Parser;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BinomialWordsTest {
  private static final Vocabulary WORDS = Words.standard();
  private static final List<String> NAMES = List.of("a", "b", "m", "n", "p");
  private static final Bindings SYMBOLS =
      new Bindings(NAMES, NAMES.stream().map(Parser::parse).toList());

  @ParameterizedTest
  @ValueSource(
      strings = {
        "reducibleBinomial(5, 1/3, -7/2)",
        "reducibleBinomial(2, 1/2, -5/4)",
        "reducibleBinomial(2, 4, 1/6)",
        "reducibleBinomial(n, m, 3)",
        "reducibleBinomial(n, -n*p - 1, p)",
        "reducibleLinear(m, 2)",
        "reducibleLinear(-m - 3, m)",
        "reducibleLinear(1/5, -2)",
        "reducibleLinear(5/6, 1/2)",
        "simplerAfter(-3, 2)",
        "simplerAfter(3*n/2 - 1, -n)",
        "simplerAfter(-n/2, n)",
        "isSquare(0)",
        "isSquare(4*a^2/9)",
        "isSquare(a^2 - 2*a*b + b^2)",
        "hasSumFactor(a/(a + b)^2)",
        "sumOfPowers(x^m*(1 + sqrt(x))^2)"
      })
  void holds(String condition) {
    assertThat(new Formula(condition, WORDS).holds(SYMBOLS)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "reducibleBinomial(3, 3, 1/3)", "reducibleBinomial(2, m, -1)",
            "reducibleBinomial(n, 0, 1/2)",
        "reducibleLinear(m, -2)", "reducibleLinear(-m - 1, m)", "reducibleLinear(1/2, 1/5)",
        "simplerAfter(m, n)", "simplerAfter(n/2, -n)", "simplerAfter(3, 2)",
        "isSquare(-4)", "isSquare(2*a^2)", "isSquare(a^2 + b^2)",
        "hasSumFactor(a*b^2)", "sumOfPowers(sqrt(1 + x))", "sumOfPowers(1 + x^x)",
        "defined(polynomialIn(1 + x, 2))", "defined(polynomialIn(1 + 1/x, 1))",
            "defined(polynomialIn(sin(x), 1))"
      })
  void fails(String condition) {
    assertThat(new Formula(condition, WORDS).holds(SYMBOLS)).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "polynomialIn(a + b*x^(3*n), n) | a + b*x^3",
        "polynomialIn((1 + sqrt(x))^2, 1/2) | 1 + 2*x + x^2",
        "polynomialFactor(x*(1 + x^2)^3*sqrt(2 + x^2), 2) | (1 + x^2)^3",
        "powerRatio(4 + 4*x, 1 + x, 1/2) | 2",
        "powerRatio(a + a*x, 1 + x, -2) | 1/a^2",
        "powerRatio(a + a*x, 1 + x, p) | (a + a*x)^p/(1 + x)^p",
        "powerRatio(-1 - x, 1 + x, 1/2) | sqrt(-1 - x)/sqrt(1 + x)"
      })
  void computes(String formula, String expected) {
    assertThat(new Formula(formula, WORDS).value(SYMBOLS)).isEqualTo(Parser.parse(expected));
  }
}

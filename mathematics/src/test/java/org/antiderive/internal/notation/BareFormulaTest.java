package org.antiderive.internal.notation;

import static org.assertj.core.api.Assertions.assertThat;

import org.antiderive.internal.syntax.Dialect;
import org.antiderive.internal.syntax.Lexer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BareFormulaTest {
  @ParameterizedTest
  @ValueSource(strings = {"x^-2*(a + d*x)^(1/3)", "-Sqrt[1 - x^2]/Log[x]", "e^x*sin(2.5*x)"})
  void isReadAsItIsInsideAnIntegral(String formula) {
    assertThat(isBare(formula)).isTrue();
    assertThat(Reading.of(formula, null).integrand())
        .isEqualTo(Reading.of("integrate(" + formula + ", x)", null).integrand());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x d x",
        "x*dx",
        "N(x)",
        "sin^2(x)",
        "x % 2",
        "(x + 1",
        "x +",
        "int(x)",
        "x;",
        "2i"
      })
  void leavesAllElseToTheReaders(String text) {
    assertThat(isBare(text)).isFalse();
  }

  private static boolean isBare(String text) {
    return BareFormula.is(Lexer.tokens(text, Dialect.PLAIN), Dialect.PLAIN);
  }
}

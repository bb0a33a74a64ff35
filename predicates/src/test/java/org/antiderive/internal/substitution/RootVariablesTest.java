package org.antiderive.internal.substitution;

import static org.assertj.core.api.Assertions.assertThat;

import org.antiderive.internal.syntax.Parser;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RootVariablesTest {
  @ParameterizedTest
  @CsvSource({
    "sqrt(2 + x) + (2 + x)^(2/3), (2 + x)^(1/6)",
    "sqrt(x + sqrt(3 - x)), sqrt(3 - x)",
    "((1 + x)/(3 - x))^(3/4), ((1 + x)/(3 - x))^(1/4)",
    "sqrt(x)*sqrt(3 - x),",
    "sqrt(3 - x^2),"
  })
  void findsTheOnlyInnermostRoot(String term, @Nullable String root) {
    assertThat(RootVariables.linearRoot(Parser.parse(term)))
        .isEqualTo(root == null ? null : Parser.parse(root));
  }

  @Test
  void hasNoEulerSumBesideTheRootOfASquare() {
    assertThat(RootVariables.eulerSum(Parser.parse("sqrt(x^2 + sqrt(x^2))"))).isNull();
    assertThat(RootVariables.eulerSum(Parser.parse("sqrt(x^2 + sqrt(1 + x^2))"))).isNotNull();
  }

  @Test
  void putsTheLinearFactorThatRemovesTheRootOverIt() {
    assertThat(
            RootVariables.factorOverRoot(Parser.parse("(2 - x)/((4 + 2*x + x^2)*(8 + x^3)^(1/3))")))
        .isEqualTo(Parser.parse("(2 + x)/(8 + x^3)^(1/3)"));
  }
}

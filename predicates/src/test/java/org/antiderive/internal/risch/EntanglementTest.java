package org.antiderive.internal.risch;

import static org.assertj.core.api.Assertions.assertThat;

import org.antiderive.internal.syntax.Parser;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EntanglementTest {
  @ParameterizedTest
  @CsvSource({
    "(1 + 2*x^2)*exp(x^2), true",
    "exp(x)/x + exp(x)*log(x), true",
    "1/(1 + x + x^3) + x/(1 + x + x^3)^2, true",
    "(1 + x)*exp(x), false",
    "x*sin(x) + log(x), false",
    "(1 + sin(x))/(2 + cos(x)), false",
    "(a + b*log(c*x))/(d + e*x), false"
  })
  void leavesTheShapesOfATableToTheirOwnRules(String integrand, boolean entangled) {
    assertThat(Entanglement.isEntangled(Parser.formula(integrand).toTerm())).isEqualTo(entangled);
  }
}

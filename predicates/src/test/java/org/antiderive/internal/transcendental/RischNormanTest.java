package org.antiderive.internal.transcendental;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import org.antiderive.internal.calculus.Derivative;
import org.antiderive.internal.term.Term;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RischNormanTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "x*exp(1/x)/(x + 3)",
        "log(x)/(x + log(x))",
        "sin(x)/(x + cos(x))",
        "a*exp(x)/(1 + x*exp(x)) + log(x + exp(x))",
        "exp(x)*sqrt(3 + x^2)"
      })
  void recoversAFunctionFromItsDerivative(String text) {
    Term derivative = Derivative.of(Claims.term(text));

    Claims.assertSameValue(
        Derivative.of(Objects.requireNonNull(RischNorman.integrate(derivative))), derivative);
  }

  @ParameterizedTest
  @ValueSource(strings = {"exp(x^3)", "x/(x + sin(x))", "log(x)/(1 + exp(x))", "x^x"})
  void findsNothingWhereThereIsNothing(String text) {
    assertThat(RischNorman.integrate(Claims.term(text))).isNull();
  }
}

package org.antiderive.internal.transcendental;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import org.antiderive.internal.calculus.Derivative;
import org.antiderive.internal.term.Term;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SinusoidReductionTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "cos(x)^3*sqrt(5 + 2*cos(x))",
        "tan(x)^2/sqrt(5 + 2*sin(x))",
        "sqrt(sec(x))/(5 + 2*sec(x))^(3/2)",
        "1/(sqrt(cos(x))*(5 + 2*cos(x))^2)",
        "sin(x)^2*(1 + sin(x))^(2/3)",
        "cos(x)^2*(5 + 2*cos(x))^m"
      })
  void thePiecesAddUpToTheIntegrand(String text) {
    Term integrand = Claims.term(text);
    Term pieces = Objects.requireNonNull(SinusoidReduction.of(integrand));

    Claims.assertSameValue(
        Derivative.of(pieces.arg(0)).plus(pieces.arg(1).times(pieces.arg(2))), integrand);
    assertThat(pieces.arg(2).terms()).hasSizeLessThanOrEqualTo(3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cos(x)*sqrt(1 + cos(x))",
        "sqrt(cos(x))*sqrt(5 + 2*cos(x))",
        "x*sqrt(cos(x))",
        "(5 + 2*cos(x))^(4/3)"
      })
  void leavesOtherShapesAlone(String text) {
    assertThat(SinusoidReduction.of(Claims.term(text))).isNull();
  }
}

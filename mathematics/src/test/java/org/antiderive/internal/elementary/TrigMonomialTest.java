package org.antiderive.internal.elementary;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import org.antiderive.internal.syntax.Parser;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrigMonomialTest {
  @ParameterizedTest
  @CsvSource({
    "tan(x)^3*sec(x), 3, -4",
    "sqrt(a*csch(x)^3)*cosh(x), -3/2, 1",
    "cos(x)/sin(2*x)^(3/2), -3/2, -1/2"
  })
  void readsTheExponentsOfSineAndCosine(String text, String sines, String cosines) {
    TrigMonomial monomial = Objects.requireNonNull(TrigMonomial.of(Parser.parse(text)));

    assertThat(monomial.sines()).isEqualTo(Parser.parse(sines));
    assertThat(monomial.cosines()).isEqualTo(Parser.parse(cosines));
  }

  @ParameterizedTest
  @CsvSource({
    "sin(x)/cos(x)^2, tan(x)*sec(x)",
    "x*tanh(x)*cosh(x), x*sinh(x)",
    "(b*tan(x))^(5/2)*cos(x)^2/sin(x)^2, b^2*sqrt(b*tan(x))"
  })
  void choosesTheShortestSpelling(String text, String shortest) {
    assertThat(TrigMonomial.respell(Parser.parse(text))).isEqualTo(Parser.parse(shortest));
  }
}

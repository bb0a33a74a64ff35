package org.antiderive.internal.elementary;

import static org.assertj.core.api.Assertions.assertThat;

import org.antiderive.internal.syntax.Parser;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PythagorasTest {
  @ParameterizedTest
  @CsvSource({
    "a - a*sin(x)^2, a*cos(x)^2",
    "1 + tan(2*x)^2, sec(2*x)^2",
    "1 - cosh(x)^2, -sinh(x)^2",
    "3*coth(x)^2 - 3, 3*csch(x)^2"
  })
  void findsTheSquare(String sum, String square) {
    assertThat(Pythagoras.asSquare(Parser.parse(sum))).isEqualTo(Parser.parse(square));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1 + sin(x)^2", "1 - sin(x)", "x - cos(x)^2", "cos(x)^2"})
  void otherTermsAreNoSquares(String text) {
    assertThat(Pythagoras.asSquare(Parser.parse(text))).isNull();
  }
}

package org.antiderive.internal.elementary;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import org.antiderive.internal.numeric.Numeric;
import org.antiderive.internal.syntax.Parser;
import org.antiderive.internal.term.Term;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AngleTest {
  @ParameterizedTest
  @CsvSource({
    "sin(4*x)*cos(6*x), 2*x",
    "tan(x/3) + sin(x/2), x/6",
    "sinh(a + b*x)/cosh(2*a + 2*b*x), a + b*x",
    "sin(x + a)*cos(3*x - 1)/sin(x), x"
  })
  void theCommonAngleSpellsEveryFunction(String text, String angle) {
    Term term = Parser.parse(text);

    assertThat(Objects.requireNonNull(Angle.common(term)).value()).isEqualTo(Parser.parse(angle));
    assertThat(Numeric.vanishes(Angle.inCommonAngle(term).minus(term))).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"sin(x)*sinh(x)", "sin(x)*cos(a*x)", "sin(x^2)", "sin(x)*sin(1000*x)"})
  void unrelatedArgumentsHaveNoCommonAngle(String text) {
    assertThat(Angle.common(Parser.parse(text))).isNull();
  }
}

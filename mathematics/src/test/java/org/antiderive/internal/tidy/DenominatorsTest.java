package org.antiderive.internal.tidy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.antiderive.internal.syntax.Parser;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DenominatorsTest {
  @ParameterizedTest
  @ValueSource(strings = {"x/(I*sqrt(c) - sqrt(-c))", "log(x/(a + sqrt(a^2)))"})
  void refusesOneThatIsZeroForOneSign(String text) {
    assertThatThrownBy(() -> Assembly.assemble(Parser.parse(text)))
        .isInstanceOf(ArithmeticException.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"x/(b*sqrt(c) - sqrt(-c))", "x*(a + sqrt(a^2))"})
  void keepsOthers(String text) {
    assertThat(Assembly.assemble(Parser.parse(text))).isEqualTo(Parser.parse(text));
  }
}

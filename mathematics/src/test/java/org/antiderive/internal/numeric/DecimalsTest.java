package org.antiderive.internal.numeric;

import static org.assertj.core.api.Assertions.assertThat;

import org.antiderive.internal.syntax.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecimalsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      2/5; 0.4
      1200; 1200
      pi; 3.1415926535897932385
      1 - I/4; 1 - 0.25*I
      -2*I; -2*I
      exp(-100); 3.720075976020835963e-44
      """)
  void writesAConstant(String text, String expected) {
    assertThat(Decimals.of(Parser.parse(text), 20)).isEqualTo(expected);
  }

  @Test
  void leavesOutTheDigitsThatAnErrorSpoils() {
    assertThat(Decimals.of(Math.PI, 1e-9, 1e-6, 12)).isEqualTo("3.14159");
  }
}

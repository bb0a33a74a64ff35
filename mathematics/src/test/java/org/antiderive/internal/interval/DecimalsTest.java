package org.antiderive.internal.interval;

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
      1 - erf(40); 1.8969610599662765093e-697
      exp(10^6); 3.0332153968020875451e+434294
      sin(10^30); -0.09011690191213805803
      cos(1/10^40) - 1; -5e-81
      sin(1)^2 + cos(1)^2 - 1; 0
      exp(-100); 3.720075976020835963e-44
      """)
  void writesAConstant(String text, String expected) {
    assertThat(Decimals.of(Parser.parse(text), 20)).isEqualTo(expected);
  }

  @Test
  void leavesOutTheDigitsThatAnErrorSpoils() {
    assertThat(
            Decimals.of(
                new Box(Interval.of(Math.PI), Interval.of(1e-9)).widened(Dyadic.of(1e-6)), 1, 12))
        .isEqualTo("3.14159");
  }
}

package org.antiderive;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormatTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          MATHEMATICA | 7.8e-21         | 7.8*^-21
          MATHEMATICA | 2e+30 - 0.5*I   | 2.*^30 - 0.5*I
          LATEX       | 7.8e-21 + 2*I   | 7.8 \\times 10^{-21} + 2 \\mathrm{i}
          MAXIMA      | 2.27e-393 + 2*I | 2.27b-393 + 2*%i
          """)
  void aDecimalIsOneNumberInEveryNotation(Format format, String plain, String written) {
    assertThat(format.decimal(plain)).isEqualTo(written);
  }
}

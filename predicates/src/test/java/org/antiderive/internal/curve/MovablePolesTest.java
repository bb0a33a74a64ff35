package org.antiderive.internal.curve;

import static org.assertj.core.api.Assertions.assertThat;

import org.antiderive.internal.syntax.Parser;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MovablePolesTest {
  @ParameterizedTest
  @CsvSource({
    "1/((c + x)*sqrt(1 + x^3)), true",
    "x^2/((c + d*x^4)^2*sqrt(a + b*x^4)), true",
    "1/((2 + x)*sqrt(1 + x^3)), false",
    "1/((a + x)*sqrt(a^3 + 4*x^3)), false",
    "(c - x^2)/((c + x^2)*sqrt(c*x + x^3)), false",
    "1/((c + x^2)*sqrt(1 + x + x^3)), false"
  })
  void aPoleIsMovableIfItIsOnePointWithASymbolOfItsOwn(String integrand, boolean expected) {
    assertThat(MovablePoles.exist(Parser.parse(integrand))).isEqualTo(expected);
  }
}

package org.antiderive.internal.powers;

import static org.assertj.core.api.Assertions.assertThat;

import org.antiderive.internal.syntax.Parser;
import org.antiderive.internal.term.Num;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SingularitiesTest {
  @ParameterizedTest
  @CsvSource({
    "1/(1 + x)^2, 0",
    "sqrt(1 + x + x^2), 0",
    "(1 + x^3)^(-1/3), 0",
    "sqrt(1 + x)*sqrt(1 - x^2)*sqrt(x), 0",
    "sqrt(1 + x^3), 1",
    "sqrt(1 + x^2 + x^4), 1",
    "sqrt(1 + x + x^5), 2"
  })
  void findsTheGenus(String integrand, int genus) {
    assertThat(Singularities.genus(Parser.parse(integrand))).isEqualTo(Num.of(genus));
  }

  @Test
  void hasNoGenusForASymbolicExponent() {
    assertThat(Singularities.genus(Parser.parse("(1 + x)^m"))).isNull();
  }
}

package org.antiderive.internal.numeric;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.antiderive.internal.syntax.Parser;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumericTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      sin(a)^2 + cos(a)^2 - 1; true
      sqrt(3 + 2*sqrt(2)) - 1 - sqrt(2); true
      log(6) - log(2) - log(3); true
      sqrt(a^2) - a; false
      sqrt(a)*sqrt(b) - sqrt(a*b); false
      exp(-1000); false
      sqrt(10^40 + 1) - 10^20 - 1/(2*10^20) + 1/10^25; false
      """)
  void findsWhatVanishesForBothSigns(String text, boolean expected) {
    assertThat(Numeric.vanishes(Parser.parse(text))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      pi - 3; true
      log(2) - 1; false
      sqrt(10^40 + 1) - 10^20; true
      sqrt(-2); false
      a^2 + 1; false
      """)
  void decidesTheSignOfAConstant(String text, boolean expected) {
    assertThat(Numeric.isPositiveConstant(Parser.parse(text))).isEqualTo(expected);
  }

  @Test
  void plotsOnlyRealValues() {
    Point point = Point.of(Map.of(Sym.of("a"), 9.0));
    Term term = Parser.parse("sqrt(a - x)");
    assertThat(Numeric.realValue(term, point.at(5))).isEqualTo(2);
    assertThat(Numeric.realValue(term, point.at(10))).isNaN();
  }
}

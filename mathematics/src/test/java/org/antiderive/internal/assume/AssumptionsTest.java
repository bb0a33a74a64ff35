package org.antiderive.internal.assume;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.antiderive.internal.numeric.Point;
import org.antiderive.internal.numeric.SamplePoint;
import org.antiderive.internal.syntax.Parser;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AssumptionsTest {
  private static Assumptions assume(String text) {
    return Assumptions.of(FactReader.read(text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      a > 0; 3*a^3 + sqrt(a); POSITIVE
      n > 1; n^2 - 1; POSITIVE
      n > 1; n - 2; REAL
      n >= 1; 1 - n; NONPOSITIVE
      a > b > 0; a^2 - b^2; POSITIVE
      0 < k < 1; log(k); NEGATIVE
      b^2 < 4*a*c; b^2 - 4*a*c; NEGATIVE
      a > 0 and b < 0; a/b; NEGATIVE
      a < 0; sqrt(a); UNKNOWN
      a > 2; a - 2*cos(t); POSITIVE
      a > 0, b > 0; a - b; REAL
      """)
  void provesSigns(String facts, String term, Sign expected) {
    assertThat(assume(facts).signOf(Parser.parse(term))).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "n > 1000",
        "0 < p < 1/1000",
        "a > b > c > 0",
        "b^2 < 4*a*c, a < 0",
        "a > 50, b > a",
        "a*b > 1000"
      })
  void findsPointsThatSatisfyThem(String facts) {
    Assumptions assumptions = assume(facts);
    Point point = assumptions.admit(new SamplePoint(0, 0));
    assertThat(point).isNotNull();
    assertThat(assumptions.holdAt(point)).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      a > 1, a < 0; no values were found
      a; compares nothing
      a = 1; compares nothing
      a > (; cannot read '('
      """)
  void namesWhatIsWrong(String facts, String message) {
    assertThatThrownBy(() -> assume(facts))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      a > 0; sqrt(a^2); a
      a < 0; sqrt(a^2); -a
      a > 0; abs(a) + abs(b); a + abs(b)
      a > 0; sqrt(a*b)/sqrt(a); sqrt(b)
      a > 0; log(a^3); 3*log(a)
      a > 0; sqrt(b^2); sqrt(b^2)
      """)
  void refinesTerms(String facts, String term, String expected) {
    assertThat(Refinement.of(Parser.parse(term), assume(facts))).isEqualTo(Parser.parse(expected));
  }
}

package org.antiderive.internal.assume;

import static org.assertj.core.api.Assertions.assertThat;

import org.antiderive.internal.syntax.Parser;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RootsTest {
  @ParameterizedTest
  @CsvSource({
    "4*a^2, 2, 2*a",
    "-8*a^3, 3, -2*a",
    "a/b, 2, sqrt(a)/sqrt(b)",
    "6 + 2*sqrt(5), 2, 1 + sqrt(5)",
    "a^2 + 2*a*b + b^2, 2, a + b"
  })
  void choosesTheSimplestRoot(String radicand, int n, String expected) {
    assertThat(Roots.root(Parser.parse(radicand), n)).isEqualTo(Parser.parse(expected));
  }
}

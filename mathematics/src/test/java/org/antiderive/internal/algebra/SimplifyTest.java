package org.antiderive.internal.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.antiderive.internal.syntax.Parser;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimplifyTest {
  @ParameterizedTest
  @CsvSource({
    "(a^2 - b^2)/(a + b), a - b",
    "1/a + 1/b - (a + b)/(a*b), 0",
    "a^2 + 2*a*b + b^2, (a + b)^2",
    "(1 + sqrt(2))*(1 - sqrt(2)), -1",
    "1/(1 + sqrt(2)), sqrt(2) - 1",
    "(a - b)/(sqrt(a) + sqrt(b)), sqrt(a) - sqrt(b)",
    "(x^(2*n) - 1)/(x^n + 1), x^n - 1"
  })
  void findsTheShortForm(String given, String expected) {
    assertThat(Terms.sum(List.of(Simplify.simplify(Parser.parse(given)))))
        .isEqualTo(Parser.parse(expected));
  }

  @Test
  void keepsARootOfAProductWhole() {
    Term difference = Parser.parse("sqrt(a*b) - sqrt(a)*sqrt(b)");
    assertThat(Simplify.simplify(difference).isZero()).isFalse();
  }
}

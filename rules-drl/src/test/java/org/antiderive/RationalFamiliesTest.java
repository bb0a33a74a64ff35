package org.antiderive;

import static org.antiderive.Answers.verified;
import static org.assertj.core.api.Assertions.assertThat;

import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.syntax.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Rational functions, and products of powers that the reduction brings to base integrals. */
class RationalFamiliesTest {

  @ParameterizedTest
  @CsvSource({
    "1/(x^2 + 7*x + 12), log(3 + x) - log(4 + x)",
    "(3*x^2 + 7)/(x^3 + 7*x + 5), log(5 + 7*x + x^3)",
    "(7 + 2*x)/(7*x + x^2)^9, -1/(8*x^8*(7 + x)^8)",
    "x/sqrt(x^2 + 6*x + 13), sqrt(13 + 6*x + x^2) - 3*asinh((3 + x)/2)"
  })
  void answersAreShort(String integrand, String expected) {
    assertThat(verified(integrand)).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x^7/((a + b*x)^3*(c + d*x^2)^2)",
        "(p + q*x + r*x^3)/(a + b*x^2 + c*x^4)^2",
        "(5 + x^4)/(7 + 3*x^4 + x^8)",
        "x^9/((a + b*x + c*x^2)^4*(d + e*x))",
        "(2 + 7*x + x^2)/(5 - 3*x^3)",
        "x^2/(7 + 4*x + 6*x^2 + 4*x^3 + x^4)",
        "1/(3 + x + 2*x^2 + x^3 + 3*x^4)",
        "1/(7/x + 1/(2 + x))",
        "1/((x - sqrt(5))*(x^2 - 5))",
        "(7 + x^3)*(a + b*x + c*x^2)^(5/2)/(d + e*x)^4",
        "(7 + 2*x)^(3/2)/((3 + x)^2*(49 - 4*x^2)^(5/2))",
        "(3 + x)/((5 + x + 2*x^2)^2*sqrt(7 - x + x^2))",
        "x^4*(p + q*x^2)/((c + d*x^2)^2*(a + b*x^2)^(3/2))",
        "(p + x)/(sqrt(a + b*x)*sqrt(c + d*x)*(f + g*x + h*x^2))"
      })
  void endInRealElementaryFunctions(String integrand) {
    assertThat(verified(integrand)).doesNotContain("root_sum", "elliptic", "hyp", "appell", "I");
  }

  @Test
  void sumsOverRootsWhereNoRadicalsServe() {
    assertThat(verified("x/(3 + 2*x + x^5 + 5*x^2)")).startsWith("root_sum(");
  }

  @Test
  void hasNoJumpWhereTheIntegrandHasNoPole() {
    String answer = verified("(x^4 - 3*x^2 + 6)/(x^6 - 5*x^4 + 5*x^2 + 4)");
    assertThat(
            Parser.parse(answer)
                .any(part -> part.isCall("atan") && !Expansion.isPolynomial(part.arg(0))))
        .isFalse();
  }
}

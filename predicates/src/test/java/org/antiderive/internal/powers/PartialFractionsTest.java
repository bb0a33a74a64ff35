package org.antiderive.internal.powers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import org.antiderive.internal.syntax.Parser;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Term;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PartialFractionsTest {
  @ParameterizedTest
  @CsvSource({
    "x^5/((a + b*x)^2*(c + d*x))", "1/(x^3*(1 + x + x^2)^2)", "(1 + x)/((a + x^2)^2*(2 + x^3))",
        "1/(4 + x^4)",
    "x^3*(a + b*x^2)^7", "sqrt(1 + x^2)/((1 + x)*(a + x))", "x^m/((1 + x^n)*(2 + x^n))",
        "(x^2 - 4)/(2 - 5*x + x^3)"
  })
  void splitsIntoTermsWithOneDenominator(String integrand) {
    Term u = Parser.parse(integrand);
    Term sum = Objects.requireNonNull(PartialFractions.of(u));
    Identities.assertEqual(sum, u);
    assertThat(sum.terms())
        .allSatisfy(
            term -> assertThat(Singularities.denominators(term)).isIn(null, Num.ZERO, Num.ONE));
  }

  @ParameterizedTest
  @CsvSource({"1/(1 + x + x^2)", "(1 + x)/(a + x^3)^2", "exp(x)/x"})
  void leavesWhatDoesNotSplit(String integrand) {
    assertThat(PartialFractions.of(Parser.parse(integrand))).isNull();
  }
}

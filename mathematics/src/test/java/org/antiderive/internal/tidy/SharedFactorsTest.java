package org.antiderive.internal.tidy;

import static org.assertj.core.api.Assertions.assertThat;

import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.syntax.Parser;
import org.antiderive.internal.term.Term;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SharedFactorsTest {
  private static final String LONG = "sqrt(a + b*x + c*x^2)*log(d + e*x + f*x^2)";

  @Test
  void aLongFactorIsWrittenOnce() {
    Term flat = Parser.parse("L*sin(x) + L*cos(x) + L*exp(x) + x".replace("L", LONG));

    assertThat(SharedFactors.takenOut(flat))
        .isEqualTo(Parser.parse(LONG + "*(sin(x) + cos(x) + exp(x)) + x"));
  }

  @Test
  void aPowerThatWasMultipliedOutIsFoundAgain() {
    Term flat = Parser.parse("a^2*L + 2*a*b*asin(x)*L + b^2*asin(x)^2*L".replace("L", LONG));

    assertThat(SharedFactors.takenOut(flat)).isEqualTo(Parser.parse(LONG + "*(a + b*asin(x))^2"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"x*exp(x)*sin(x) + exp(x)*cos(x)", "(a + b*x)^15"})
  void shortAnswersAndPolynomialsStayFlat(String text) {
    Term flat = Expansion.expand(Parser.parse(text));

    assertThat(SharedFactors.takenOut(flat)).isEqualTo(flat);
  }
}

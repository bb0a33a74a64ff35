package org.antiderive.internal.transcendental;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import org.antiderive.internal.elementary.Transcendentals;
import org.antiderive.internal.term.Term;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LinearFractionsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "x^4/((1 + x)^2*(a + x))",
        "1/(x*(1 + x^2)^2)",
        "x/(a + b*x + c*x^2)",
        "1/(a + b*x^3)",
        "x/(a + b*x^3)^3",
        "x/(x^2 + 2*I*x - 1)",
        "1/((1 + x^2)*(1 + I*x)^2)",
        "1/(3 + x^2 + x^4)"
      })
  void everyDenominatorIsLinear(String text) {
    Term rational = Claims.term(text);
    Term sum = Objects.requireNonNull(LinearFractions.of(rational));

    Claims.assertSameValue(sum, rational);
    assertThat(sum.terms())
        .filteredOn(Term::hasX)
        .allMatch(term -> Transcendentals.slope(term.varyingFactor().base()) != null);
  }

  @Test
  void onePairOfPolesCanBeLeftOut() {
    Term rest = LinearFractions.withoutPoles(Claims.term("(3 + x)/x"), Claims.term("1 + x^2"));

    Claims.assertSameValue(rest, Claims.term("3/x"));
  }

  @Test
  void aGeneralQuinticHasNoSuchFractions() {
    assertThat(LinearFractions.of(Claims.term("1/(x^5 - x + 3)"))).isNull();
  }
}

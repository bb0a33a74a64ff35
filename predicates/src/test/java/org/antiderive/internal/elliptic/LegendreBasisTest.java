package org.antiderive.internal.elliptic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import org.antiderive.internal.algebra.ZeroTest;
import org.antiderive.internal.syntax.Parser;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Term;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LegendreBasisTest {
  private static Term term(String text) {
    return Parser.formula(text).toTerm();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      a; x
      a + b*x; (1 + 2*x)/3
      (a + x)/(b + x); 2 - x
      a + x; (1 + x)/(3 + x)
      a + x + 1/(3 + x); (1 + x)/(3 + x)
      1/(a + x^2); x^2/(2 + x^2)
      """)
  void addsUpToTheFunction(String function, String square) {
    Term s = term(square);
    Term m = term("m");
    Term found = Objects.requireNonNull(LegendreBasis.coefficients(term(function), s, m));

    Term sum =
        found
            .arg(0)
            .plus(found.arg(1).times(Num.ONE.minus(m.times(s))))
            .plus(found.arg(2).over(Num.ONE.minus(found.arg(3).times(s))));
    assertThat(ZeroTest.isZero(sum.minus(term(function)))).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      x^2; x
      1/x; x
      1/(1 + x)^2; x
      1 + x; x^2
      sin(x); x
      x; x^3
      """)
  void refusesWhatNeedsMoreThanTheThreeKinds(String function, String square) {
    assertThat(LegendreBasis.coefficients(term(function), term(square), Num.HALF)).isNull();
  }
}

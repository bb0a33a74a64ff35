package org.antiderive;

import static org.antiderive.Answers.INTEGRATOR;
import static org.assertj.core.api.Assertions.assertThat;

import org.antiderive.internal.numeric.Numeric;
import org.antiderive.internal.numeric.Point;
import org.antiderive.internal.syntax.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingTest {
  @Test
  void aBoundThatIsNoNumberIsNotTakenForASymbol() {
    assertThat(Integrator.create().integrate(new Problem("x").between("0", "NaN")).message())
        .hasValueSatisfying(message -> assertThat(message).contains("cannot read the bound"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      1/sqrt(a^2 - x^2); a > 0; asin(x/a)
      1/(x^2 + a); a < 0; -atanh(x/sqrt(-a))/sqrt(-a)
      1/(a*x^2 + b*x + c); b^2 < 4*a*c; 2*atan((b + 2*a*x)/sqrt(4*a*c - b^2))/sqrt(4*a*c - b^2)
      sqrt(x^2); x > 0; x^2/2
      abs(a)*x; a < 0; -a*x^2/2
      """)
  void givesTheSimplerAnswerThatAssumptionsAllow(
      String integrand, String assumptions, String expected) {
    Result result = INTEGRATOR.integrate(new Problem(integrand).assuming(assumptions));
    assertThat(Parser.parse(result.toString())).isEqualTo(Parser.parse(expected));
    assertThat(result.verify()).isEqualTo(Verification.VERIFIED);
  }

  @Test
  void doesNotConfuseAParameterNamedXWithTheVariable() {
    Result result = INTEGRATOR.integrate(new Problem("1/sqrt(x^2 - t^2)", "t").assuming("x > 0"));
    assertThat(result).hasToString("asin(t/x)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      x^n; ''; n != -1
      x^n; n > 0; ''
      x^n; n != -1; ''
      a^x; a > 0; a != 1
      x/a; ''; ''
      1/((x + a)*(x + b)); ''; a != b
      1/(a*x^2 + b*x + c); ''; a != 0, b^2 != 4*a*c
      1/(x^5 + a*x + 1); ''; a^5 != -3125/256
      1/(a*x^3 + b*x + c); ''; a != 0, 4*b^3 + 27*a*c^2 != 0
      """)
  void listsTheExceptionsOfAGenericAnswer(String integrand, String assumptions, String expected) {
    Result result = INTEGRATOR.integrate(new Problem(integrand).assuming(assumptions));
    assertThat(String.join(", ", result.exceptions(Format.PLAIN))).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1/x",
        "1/(1 - x^2)",
        "1/(x^3 - 1)",
        "1/sqrt(x^2 - 1)",
        "1/(x*sqrt(x + 4))",
        "tan(x)",
        "sec(x)",
        "1/(x*log(x))"
      })
  void givesAFormThatIsRealWhereTheIntegrandIs(String integrand) {
    Result result = INTEGRATOR.integrate(new Problem(integrand).real(true));
    assertThat(result.verify()).isEqualTo(Verification.VERIFIED);
    for (double x = -3.3; x < 4; x += 0.7) {
      Point point = Point.NONE.at(x);
      if (!Double.isNaN(Numeric.realValue(Parser.parse(integrand), point))) {
        assertThat(Numeric.realValue(Parser.parse(result.toString()), point))
            .as("%s at %s", result, x)
            .isFinite();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"(1 + 2*x)/(1 + x + x^2)", "1/(1 + sqrt(x))", "tanh(x)"})
  void putsNoAbsoluteValueRoundWhatIsPositive(String integrand) {
    assertThat(INTEGRATOR.integrate(new Problem(integrand).real(true)).toString())
        .doesNotContain("abs");
  }
}

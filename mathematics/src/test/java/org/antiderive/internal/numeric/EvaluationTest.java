package org.antiderive.internal.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.antiderive.internal.syntax.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EvaluationTest {
  private static Estimate evaluate(String text, int digits) {
    return new Evaluation(Point.NONE, digits).of(Parser.parse(text));
  }

  /** The values are mpmath's, on Mathematica's side of each cut. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      (-8)^(1/3); 1.0; 1.73205080756888
      log(-2); 0.693147180559945; 3.14159265358979
      asin(2); 1.5707963267949; -1.31695789692482
      asin(-2); -1.5707963267949; 1.31695789692482
      acos(2); 0; 1.31695789692482
      atan(2*I); 1.5707963267949; 0.549306144334055
      acot(-1/2); -1.10714871779409; 0
      asec(1/2); 0; 1.31695789692482
      asinh(-2*I); -1.31695789692482; -1.5707963267949
      acosh(-2); 1.31695789692482; 3.14159265358979
      atanh(2); 0.549306144334055; -1.5707963267949
      acoth(1/2); 0.549306144334055; -1.5707963267949
      asech(-1/2); 1.31695789692482; 3.14159265358979
      tan(1 + I); 0.271752585319512; 1.08392332733869
      erf(2 - I); 1.00360634272565; 0.011259006028815
      erfc(6); 2.15197367124989e-17; 0
      erfi(3); 1629.99462260157; 0
      fresnel_s(5/2); 0.619181755819593; 0
      fresnel_c(1 + I); 2.55579377810244; 2.55579377810244
      ei(5); 40.1852753558032; 0
      ei(-2 + I); -0.00938816131048447; 3.09712965944841
      li(1/2); -0.378671043061088; 0
      si(9); 1.6650400758296; 0
      ci(-3); 0.119629786008; 3.14159265358979
      shi(1/4); 0.250869684890912; 0
      chi(2*I); 0.422980828774865; 1.5707963267949
      expint(3, -1/2); 1.1797634649172; -0.392699081698724
      gamma(-5/2); -0.945308720482942; 0
      gamma(1/3, -4); -11.8817046837768; -25.2197738452985
      log_gamma(3/2); -0.120782237635245; 0
      polygamma(1, 2); 0.644934066848226; 0
      zeta(3); 1.20205690315959; 0
      lambert_w(-9/20); -0.86506661237562; 0.62772952485632
      lambert_w(-1); -0.318131505204764; 1.33723570143069
      polylog(2, 3); 2.3201804233131; -3.4513922952232
      polylog(3, 1 + I); 0.871158883410938; 1.26708344188892
      polylog(5/2, -3); -2.16270071200206; 0
      elliptic_k(1/2); 1.85407467730137; 0
      elliptic_e(-3); 2.42211205513692; 0
      elliptic_f(5, 1/2); 5.96364337508534; 0
      elliptic_f(asin(2), 1/8); 1.62366669262103; -1.50965041646399
      elliptic_e(1, 3); 0.475223935351017; 0.272355076034917
      elliptic_pi(-2, 4, 1/4); 2.5640235359611; 0
      elliptic_pi(3, 1, 1/4); 0.314711227335014; -1.16010997134026
      hyp2f1(1/2, 1/4, 5/4, -30); 0.610248119783583; 0
      hyp2f1(1/2, 3/4, 5/2, 4); 0.884489443124224; -0.754296528308351
      hyp2f1(1, 1, 2, 1/2 + I); 0.84109026397243; 0.53211690764332
      hyp_pfq({1, 1}, {2, 2}, -5); 0.437560374585382; 0
      appell_f1(1/2, 1/4, 2, 3/2, -3, 3/4); 2.18984733227103; 0
      root_sum(#1^3 - #1 - 1, exp(#1)); 4.63361972132736; 0
      """)
  void givesPrincipalValuesAtBothPrecisions(String text, double re, double im) {
    for (int digits : new int[] {Evaluation.DOUBLES, 30}) {
      Complex value = evaluate(text, digits).value();
      double tolerance = 1e-12 * Math.hypot(re, im);
      assertThat(value.re()).isCloseTo(re, within(tolerance));
      assertThat(value.im()).isCloseTo(im, within(tolerance));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(sqrt(2) - 1)^40 + 1",
        "exp(30) - exp(30 - 1/10^6)",
        "log(1 + 1/10^9)",
        "sin(355)",
        "acos(999999/10^6)",
        "1/(pi - 355/113)"
      })
  void boundsItsOwnError(String text) {
    Estimate fast = evaluate(text, Evaluation.DOUBLES);
    assertThat(fast.value().re()).isCloseTo(evaluate(text, 50).value().re(), within(fast.error()));
  }

  @Test
  void doesNotLetRoundingPickTheSideOfACut() {
    Complex value = evaluate("log(exp(-I*pi/3)^2*(1/2 - I*sqrt(3)/2))", Evaluation.DOUBLES).value();
    assertThat(value.im()).isEqualTo(Math.PI);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a + 1",
        "gamma(-2)",
        "atanh(1)",
        "1/(sin(1)^2 + cos(1)^2 - 1)",
        "elliptic_k(1)",
        "hyp2f1(1, 2, 5/2, 1)"
      })
  void refusesWhatHasNoValue(String text) {
    assertThatThrownBy(() -> evaluate(text, Evaluation.DOUBLES))
        .isInstanceOf(ArithmeticException.class);
  }
}

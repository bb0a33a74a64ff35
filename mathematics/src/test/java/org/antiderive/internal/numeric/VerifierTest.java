package org.antiderive.internal.numeric;

import static org.assertj.core.api.Assertions.assertThat;

import org.antiderive.internal.assume.Assumptions;
import org.antiderive.internal.assume.FactReader;
import org.antiderive.internal.syntax.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerifierTest {
  private static Verdict check(String integrand, String answer) {
    return Verifier.check(Parser.formula(integrand).toTerm(), Parser.formula(answer).toTerm());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      1/sqrt(a + b*x^2); atanh(sqrt(b)*x/sqrt(a + b*x^2))/sqrt(b)
      sqrt(x^2); x*sqrt(x^2)/2
      1/x; log(abs(x))
      1/sqrt((1 - x^2)*(1 - m*x^2)); sqrt(1 - x^2)*sqrt(1 - m*x^2)*elliptic_f(asin(x), m)/sqrt((1 - x^2)*(1 - m*x^2))
      (1 + b*x^n)^p; x*hyp2f1(-p, 1/n, 1 + 1/n, -b*x^n)
      (1 - a*x)^p*(1 - b*x)^q; x*appell_f1(1, -p, -q, 2, a*x, b*x)
      polylog(2, a*x); x*polylog(2, a*x) - x - (1 - a*x)*log(1 - a*x)/a
      erf(x); x*erf(x) + exp(-x^2)/sqrt(pi)
      sin(x)^2 + cos(x)^2 - 1; 7
      x; (x + 10^30)^2/2 - 10^30*x
      x^3000*(1 + x); x^3001/3001 + x^3002/3002
      """)
  void verifiesARightAnswer(String integrand, String answer) {
    assertThat(check(integrand, answer)).isInstanceOf(Verdict.Verified.class);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      sqrt(x^2); x^2/2
      1/sqrt(a^2 - x^2); asin(x/a)
      sqrt(a*b); x*sqrt(a)*sqrt(b)
      sqrt(a*x); 2*sqrt(a)*x^(3/2)/3
      sqrt((x - 3)^2); 3*x - x^2/2
      sqrt((x - 20)^2); 20*x - x^2/2
      x; x^2/2 + x/10^8
      x; (x + 10^30)^2/2 - 10^30*x + x
      (1 + x^n)^p; x*hyp2f1(p, 1/n, 1 + 1/n, -x^n)
      """)
  void refutesAnAnswerThatIsWrongAnywhere(String integrand, String answer) {
    assertThat(check(integrand, answer)).isInstanceOf(Verdict.Refuted.class);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      x*exp(x); x*exp(x) - int(exp(x)); true
      x*exp(x); x*exp(x) + int(exp(x)); false
      x*cos(x^2); subst(int(cos(x)), x, x^2)/2; true
      x*cos(x^2); subst(int(cos(x)), x, x^2); false
      sqrt(a*x^2)*tan(x); sqrt(a*x^2)*int(x*tan(x))/x; true
      x^2*tan(x); x*int(x*tan(x)); false
      """)
  void checksAStepThatLeavesIntegrals(String integrand, String result, boolean isRight) {
    assertThat(check(integrand, result))
        .isInstanceOf(isRight ? Verdict.Verified.class : Verdict.Refuted.class);
  }

  @Test
  void givesTheValuesThatRefute() {
    Verdict.Refuted refuted = (Verdict.Refuted) check("a*x", "a*x^2");
    assertThat(refuted.values()).containsOnlyKeys("a", "x");
    assertThat(refuted.actual().re()).isEqualTo(2 * refuted.expected().re());
  }

  @Test
  void leavesAnAnswerWithNoValueUndecided() {
    assertThat(check("x", "x^2/(sin(a)^2 + cos(a)^2 - 1)")).isInstanceOf(Verdict.Undecided.class);
  }

  @Test
  void keepsToTheAssumedDomain() {
    Assumptions positive = Assumptions.of(FactReader.read("a > 0"));
    assertThat(
            Verifier.check(
                Parser.parse("1/sqrt(a^2 - x^2)"), Parser.parse("asin(x/a)"), positive::admit))
        .isInstanceOf(Verdict.Verified.class);
  }
}

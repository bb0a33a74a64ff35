package org.antiderive;

import static org.assertj.core.api.Assertions.assertThat;

import org.antiderive.internal.calculus.Derivative;
import org.antiderive.internal.syntax.Parser;
import org.antiderive.internal.term.Term;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RischFamiliesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (6*x^3 + 2)*exp(x^3)                 | 2*x*exp(x^3)
          (3*a*b*x^3 + a)*exp(b*x^3)           | a*x*exp(b*x^3)
          1/log(x) - 1/log(x)^2                | x/log(x)
          exp(sin(x))*(1 + x*cos(x))           | x*exp(sin(x))
          (1 + tan(x)^2)/x - tan(x)/x^2        | tan(x)/x
          (x + exp(x))^200*(1 + exp(x))        | (x + exp(x))^201/201
          x*exp(x)/(x + log(x)) + exp(x)/(x + log(x)) | ei(x + log(x))
          exp(sin(x)) + x*cos(x)*exp(sin(x)) + exp(x)/x | x*exp(sin(x)) + ei(x)
          x^n*(1 + n + x)*exp(x)               | x^(1 + n)*exp(x)
          cos(x)*cos(sin(x))*x + sin(sin(x))   | x*sin(sin(x))
          1/(2 + x + x^3) - x*(1 + 3*x^2)/(2 + x + x^3)^2 | x/(2 + x + x^3)
          """)
  void termsThatBelongTogetherGiveOneShortAnswer(String integrand, String answer) {
    assertThat(Answers.verified(integrand)).isEqualTo(answer);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          exp(x)*asin(x/3) + exp(x)/sqrt(9 - x^2)                        | exp(x)*asin(x/3)
          cos(x)*asinh(1 + x) + sin(x)/sqrt(2 + 2*x + x^2)               | sin(x)*asinh(1 + x)
          (2*x + 2*x*cos(x)^2 - sin(x))/(1 + cos(x)^2)                   | x^2 + atan(cos(x))
          (2 + 1/(x*sqrt(log(x))))/(1 + x^2 + 2*x*sqrt(log(x)) + log(x)) | 2*atan(x + sqrt(log(x)))
          (x + tan(x))*(2 + tan(x)^2)/(1 - (x + tan(x))^2)^(3/2)         | 1/sqrt(1 - (x + tan(x))^2)
          tan(3*x)*sec(1 + x)^2 + 3*tan(1 + x)*sec(3*x)^2                | tan(3*x)*tan(1 + x)
          """)
  void aRespelledRootOrSquareIsRecognised(String integrand, String answer) {
    assertThat(Parser.parse(Answers.verified(integrand))).isEqualTo(Parser.parse(answer));
  }

  @Test
  void aRealIntegrandInATangentHasARealAnswer() {
    Term original = Parser.parse("cot(x)*atan(cos(2*x)*sin(x)*tan(x))");

    assertThat(Answers.verified(Derivative.of(original).toString())).doesNotContain("I");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "log(x)^2*exp(log(x)^3)/(x*log(exp(log(x)^3)))",
        "log(exp(9*sqrt(x)))/sqrt(x)",
        "atanh(tanh(5*log(x)))/x"
      })
  void aSubstitutedVariableIsNotTakenToBeReal(String integrand) {
    assertThat(Answers.verified(integrand)).containsAnyOf("log(exp(", "atanh(tanh(");
  }

  @Test
  void anAngleWhoseTangentSimplifiesIsNotMisread() {
    Term original = Parser.parse("(2 + x)*atan(2 + x)*cos(2*atan(2 + x))/sqrt(1 + (2 + x)^2)");

    assertThat(Answers.verified(Derivative.of(original).toString())).doesNotContain("cos(4)");
  }

  @Test
  void aTowerThatPassesALimitSaysSo() {
    Result result = Answers.INTEGRATOR.integrate("exp(x)/(x^1000 + log(x))");

    assertThat(result.status()).isEqualTo(Status.UNSOLVED);
    assertThat(result.isProvedNonElementary()).isFalse();
    assertThat(result.notes())
        .contains("the Risch algorithm stopped at a limit: a tower has a power above 120");
  }

  @Test
  void aSearchThatUsesUpItsTermsIsNoError() {
    Result result = Answers.INTEGRATOR.integrate("1/((p + q*x)*(r + s*asin(p + q*x))^(5/2))");

    assertThat(result.status()).isIn(Status.UNSOLVED, Status.PARTIAL);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (x + 1)*exp(x)/(x + log(x))                              | ei(x + log(x))
          (1 + x)*exp(x)/((x + log(x))^2 - 5)                      | ei(
          (2*x + 1)*exp(x^2 + x)/(x^2 + x + 3)^2               | ei(3 + x + x^2)
          (1 + exp(x))*(x + exp(x))/log(x + exp(x))          | ei(2*log(
          exp(x^2 + 1/x^2)                                         | erfi(
          (x + 2)*x*exp((x + 2*log(x))^2 + x)                      | erfi(
          exp(x + exp(2*x))                                        | erfi(exp(x))
          (1 + x)*exp(x - x^2*exp(2*x))                            | erf(x*exp(x))
          exp(8*x^3 + 12*x^2 + 6*x)                                | gamma(1/3
          (1 + x)*(x + log(x))^2/(x*(3 - x*exp(x)))                | polylog(3
          """)
  void specialFunctionsAreFoundWithHiddenArguments(String integrand, String part) {
    assertThat(Answers.verified(integrand)).contains(part);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x^x",
        "exp(x)/log(x)",
        "sin(sin(x))",
        "tan(x)/x",
        "exp(a*x)/log(x)",
        "x + 1/(x + exp(x))",
        "1/(x + exp(x))^2",
        "log(log(x))*exp(x)",
        "exp(sqrt(x))/log(x)"
      })
  void anOpenIntegralComesWithItsProof(String integrand) {
    Result result = Answers.INTEGRATOR.integrate(integrand);

    assertThat(result.status()).isIn(Status.UNSOLVED, Status.PARTIAL);
    assertThat(result.isProvedNonElementary()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "exp(x^2)", // solved, in erfi
        "x^x*sqrt(1 + x^3)", // the algorithm is not complete beside a root
        "exp(x)/(log(x^2) + log(x))", // a piecewise constant may vanish
        "exp(x)/(log(x) + E + Pi)", // E and Pi are not known to be independent
        "exp(x)/log(abs(x) + 1)"
      })
  void nothingIsClaimedWithoutAnExactProof(String integrand) {
    assertThat(Answers.INTEGRATOR.integrate(integrand).isProvedNonElementary()).isFalse();
  }

  @Test
  void assumptionsCouldMakeASymbolSpecialSoNothingIsClaimed() {
    Problem problem = new Problem("x^x*(a + log(x))");

    assertThat(Answers.INTEGRATOR.integrate(problem).isProvedNonElementary()).isTrue();
    assertThat(
            Answers.INTEGRATOR
                .integrate(new Problem("x^x*(a + log(x))").assuming("a > 0"))
                .isProvedNonElementary())
        .isFalse();
  }

  @Test
  void theElementaryPartOfAnOpenIntegralIsTakenOut() {
    Result result = Answers.INTEGRATOR.integrate("1/(x + exp(x))^2");

    assertThat(result.status()).isEqualTo(Status.PARTIAL);
    assertThat(result.verify()).isEqualTo(Verification.VERIFIED);
    assertThat(result.steps().get(0).rule()).contains("Hermite");
  }
}

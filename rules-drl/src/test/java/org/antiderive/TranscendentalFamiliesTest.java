package org.antiderive;

import static org.antiderive.Answers.verified;
import static org.assertj.core.api.Assertions.assertThat;

import org.antiderive.internal.syntax.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The families that need conjugates, reductions, polylogarithms or series, end to end. */
class TranscendentalFamiliesTest {
  @ParameterizedTest
  @CsvSource({
    "sqrt(k*(1 + cos(x))), 2*k*sin(x)/sqrt(k + k*cos(x))",
    "sqrt(1 + tan(3*x)^2), asinh(tan(3*x))/3",
    "atan(2*x)/(k + 4*k*x^2), atan(2*x)^2/(4*k)"
  })
  void answers(String integrand, String answer) {
    assertThat(verified(integrand)).isEqualTo(answer);
  }

  @ParameterizedTest
  @CsvSource({
    "x*coth(x)/(5 + 2*sinh(x)), 300",
    "(p + q*tan(x))*sqrt(r + s*tan(x)), 140",
    "sec(x)^6/(3 + 3*sin(x)), 60",
    "csch(x)^3/(2 - 2*tanh(x)), 40",
    "(1 + 3*sec(x)^2)*sqrt(sec(x))/(5 + 2*sec(x))^(3/2), 200",
    "sqrt(7 + 2*sin(x)*cos(x)), 30",
    "sin(x)^2*(2 + 2*sin(x))^(1/3), 130",
    "log(x)^2/(x*(3 + 2*x^5)), 70"
  })
  void answersAreShort(String integrand, int mostNodes) {
    assertThat(Parser.parse(verified(integrand)).size()).isLessThanOrEqualTo(mostNodes);
  }

  @ParameterizedTest
  @CsvSource({
    "x^2*cos(x)/(3 - 3*sin(x)), polylog",
    "cos(x)^2/(x*(2 + 2*sin(x))), si(",
    "x*sqrt(3*sec(x)^2)*csc(x), polylog",
    "1/(3 + acos(2*x^2 - 1)), ci(",
    "sqrt(asin(3*x^2 - 1)), fresnel",
    "log(3 + x)*log(5 + 2*x)/(1 + x), polylog(3",
    "'polylog(2, 3*x)/(1 + x)', polylog(3",
    "x^2*log(x)/sqrt(k + 3*x^2), polylog",
    "cosh(sqrt(2 - x)/sqrt(2 + x))/(4 - x^2), chi(",
    "fresnel_c(3*x^2)/x, hyp_pfq",
    "chi(3*x)/x, hyp_pfq",
    "'gamma(-1, 3*x)/x', hyp_pfq",
    "x*fresnel_c(3*x)^2, hyp_pfq",
    "exp(-4*x^2)*erfi(2*x)/x^3, hyp_pfq"
  })
  void endsInASpecialFunction(String integrand, String function) {
    assertThat(verified(integrand)).contains(function);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x*sin(2*x)^(5/2) - 3*x*sqrt(sin(2*x))/5",
        "exp(3*x + x^2)/x^2 - 3*exp(3*x + x^2)/x",
        "exp(-x^2)*erf(3*x)/x^3 + exp(-x^2)*erf(3*x)/x"
      })
  void integralsThatStayOpenMayCancel(String sum) {
    assertThat(verified(sum)).doesNotContain("int(");
  }

  @ParameterizedTest
  @ValueSource(strings = {"sin(x)*sinh(x)", "cosh(3*x)*cos(2*x)^2"})
  void aProductOfBothKindsStaysReal(String integrand) {
    assertThat(verified(integrand)).doesNotContain("I");
  }

  @Test
  void anIntegralThatDoesNotCancelLeavesAPartialAnswer() {
    assertThat(Answers.INTEGRATOR.integrate("x*sin(2*x)^(5/2)").status()).isEqualTo(Status.PARTIAL);
  }
}

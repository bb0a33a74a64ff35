package org.antiderive;

import static org.antiderive.Answers.INTEGRATOR;
import static org.antiderive.Answers.verified;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Exponentials, logarithms, trigonometric functions, their inverses and special functions. */
class ElementaryFamiliesTest {

  @ParameterizedTest
  @CsvSource({
    "x*cos(5*x), x*sin(5*x)/5 + cos(5*x)/25",
    "tanh(3*x)^2, x - tanh(3*x)/3",
    "1/(3 + exp(x)), x/3 - log(3 + exp(x))/3",
    "1/abs(x), sign(x)*log(x)",
    "log(abs(x)), x*log(abs(x)) - x",
    "abs(x), x*abs(x)/2"
  })
  void answersReadAsInATextbook(String integrand, String answer) {
    assertThat(verified(integrand)).isEqualTo(answer);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sin(a + b*x)^4*cos(a + b*x)^3",
        "sec(3*x)^5*tan(3*x)^2",
        "csc(2*x)^3*sec(2*x)^2",
        "cot(5*x)^6",
        "1/(7 + 2*cos(x))^3",
        "(1 + 4*cos(x))/(a + b*sin(x))^2",
        "1/(3 + 3*cos(2*x))^(5/2)",
        "sin(x)^3/(5 + 2*sin(x) + 7*cos(x))",
        "sin(5*x)*cos(2*x + 1)*cos(7*x)",
        "tan(x)^3/sqrt(3 + 7*sec(x)^2)",
        "x^3*sin(2*x)^2*cos(x)",
        "x*sec(3*x)^4",
        "x*cos(3*x)/sin(3*x)^2",
        "sec(x)^2/(a + b*sin(x))",
        "sin(x + 1)*tan(x + 2)",
        "x*3^x*cos(2*x)^2"
      })
  void oneRuleServesAFunctionAndItsHyperbolicTwin(String circular) {
    assertElementary(circular);
    assertElementary(circular.replaceAll("(sin|cos|tan|cot|sec|csc)\\(", "$1h("));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x^25*exp(3*x)",
        "8^x/(3 + 2^x)",
        "sqrt(5 + exp(-3*x))",
        "x*exp(2*x)/(3 + exp(2*x))^3",
        "exp(2*x)*(1 + 2*x)/(1 + x)^2",
        "x^m*(a + b*log(c*x^n))^3",
        "x^3*log(5 + x^2)^2",
        "x*cos(3*log(x))",
        "log(3 + x)/(2 + x)^3",
        "x^3*acos(2*x)^2",
        "atan(3*x)/(1 + 9*x^2)^(5/2)",
        "x^2*acosh(3*x)/sqrt(9*x^2 - 1)",
        "x^3*acsc(2*x)",
        "x*exp(2*asin(3*x))",
        "x*exp(3*atanh(x))",
        "exp(x)*abs(2*x - 1)",
        "(2 + x*cos(x) + sin(x))/(2*x + x*sin(x) + 1)^3"
      })
  void exponentialsLogarithmsAndInverses(String integrand) {
    assertElementary(integrand);
  }

  @ParameterizedTest
  @CsvSource({
    "x^2*exp(3*x - 2*x^2), erf(",
    "cosh(3*x^2), erfi(",
    "exp(3*x)/(x^2*(1 + x)), ei(",
    "1/log(3*x - 1)^2, ei(",
    "cos(3*x)^2/(2 + x)^2, si(",
    "sin(3*x)/sqrt(2 + x), fresnel_s(",
    "x^m*3^(x^2), gamma(",
    "x^2*coth(3*x), polylog(",
    "log(3*x)^2/(5 + x), polylog(",
    "acos(3*x)^2/x, polylog(",
    "sqrt(5 + 2*sin(x))^3, elliptic_e(",
    "sec(3*x)^n, hyp2f1(",
    "x^2*erf(3*x), erf(",
    "'x^2*polylog(3, 5*x)', polylog(",
    "x^2*lambert_w(3*x), lambert_w("
  })
  void endsInASpecialFunction(String integrand, String function) {
    assertThat(verified(integrand)).contains(function);
  }

  @ParameterizedTest
  @ValueSource(strings = {"sin(sin(x))", "tan(3*x)/x", "exp(x)/log(x)", "x*sqrt(atan(2*x))", "0^x"})
  void givesUpWhereNoClosedFormIsKnown(String integrand) {
    assertThat(INTEGRATOR.integrate(integrand).status()).isIn(Status.UNSOLVED, Status.PARTIAL);
  }

  private static void assertElementary(String integrand) {
    assertThat(verified(integrand))
        .doesNotContain("elliptic", "hyp", "appell", "root_sum", "polylog", "ei(", "I");
  }
}

package org.antiderive.internal.transcendental;

import static org.assertj.core.api.Assertions.assertThat;

import org.antiderive.internal.elementary.Exponentials;
import org.antiderive.internal.elementary.Inverses;
import org.antiderive.internal.elementary.LogSubstitution;
import org.antiderive.internal.term.Term;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every kind of substitution gives the integrand back, with a factor whose derivative is 0. */
class SubstitutionTest {
  @ParameterizedTest
  @CsvSource({
    "sin(3*x)^3/(2 + cos(3*x)), cos(3*x)",
    "cosh(x)*sqrt(a + sinh(x)), sinh(x)",
    "1/(5 + 2*sin(x)^2), tan(x)",
    "(sin(x)/cos(x)^7)^(1/3), tan(x)",
    "sqrt(3 + sech(x))*tanh(x), sech(x)"
  })
  void trigonometric(String text, String variable) {
    Term integrand = Claims.term(text);

    Claims.assertRestores(TrigSubstitution.best(integrand, false), integrand, variable);
  }

  @Test
  void aRootComesInOnlyWhereItIsAllowed() {
    Term integrand = Claims.term("(2 + sin(x))^(1/3)");

    assertThat(TrigSubstitution.best(integrand, false)).isNull();
    Claims.assertRestores(TrigSubstitution.best(integrand, true), integrand, "sin(x)");
  }

  @ParameterizedTest
  @CsvSource({"1/(3 + sin(x) + cos(2*x)), tan(x/2)", "sinh(4*x)/(1 + sinh(2*x)), tanh(x)"})
  void halfAngle(String text, String variable) {
    Term integrand = Claims.term(text);

    Claims.assertRestores(TrigSubstitution.halfAngle(integrand), integrand, variable);
  }

  @ParameterizedTest
  @CsvSource({
    "exp(2*x + 1)/(1 + exp(3*x)), exp(x)",
    "9^x/(1 + 3^x), 3^x",
    "(exp(x) - exp(-x))/(exp(x) + 3*exp(-x)), exp(2*x)",
    "exp(m*x)/(2 + exp(x)), exp(x)"
  })
  void exponential(String text, String variable) {
    Term integrand = Claims.term(text);

    Claims.assertRestores(Exponentials.substitution(integrand), integrand, variable);
  }

  @ParameterizedTest
  @CsvSource({
    "x^2/(asin(2*x)*sqrt(3 - 12*x^2)), asin(2*x)",
    "x*atan(x)^n/(1 + x^2)^(3/2), atan(x)",
    "sqrt(x^2 - 1)/asec(x), asec(x)",
    "sqrt(x - 1)*(x + 1)^(3/2)/acosh(x), acosh(x)",
    "acoth(1 + x)^2/x, acoth(1 + x)",
    "x/asech(x), asech(x)"
  })
  void inverseFunction(String text, String variable) {
    Term integrand = Claims.term(text);

    Claims.assertRestores(Inverses.substitution(integrand), integrand, variable);
  }

  @Test
  void logarithmAndLambertFunction() {
    Term logarithmic = Claims.term("(1 + x)^m/log(c*(1 + x)^3)");
    Term lambert = Claims.term("x^2/lambert_w(x^2)");

    Claims.assertRestores(LogSubstitution.of(logarithmic), logarithmic, "log(c*(1 + x)^3)");
    Claims.assertRestores(LogSubstitution.ofLambert(lambert), lambert, "lambert_w(x^2)");
  }
}

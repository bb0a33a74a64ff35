package org.antiderive;

import static org.antiderive.Answers.INTEGRATOR;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Integrals of kinds that other systems have got wrong. */
class PitfallsTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      sqrt(x^3 + x); x
      1/(1 + 2*x + x^3 - x^4); x
      x/(1 + x*tan(x)); x
      1/(x^2 + 2*x + 3); x
      ((a + b)/(a^(1/3) + b^(1/3)) - (a*b)^(1/3))/(a^(1/3) - b^(1/3))^2; a
      (a + b*x)^(3/2)*(c + d*x)^(1/3); x
      (2*x + 1)/(x^2 + 1) + 1/x; x
      1/(a*x^2 + b*x + c); x
      (6 - x^2)^1.5; x
      x^(n - 1)*sqrt(1 + x^n); x
      1/(x^4 + 1); x
      (x - 1)/((x + 1)*sqrt(x^3 + x^2 + x)); x
      (2 + 3*x)/((2^(2/3) - x)*sqrt(x^3 - 1)); x
      """)
  void givesAVerifiedAnswerWithNoDecimals(String integrand, String variable) {
    Result result = INTEGRATOR.integrate(new Problem(integrand, variable));
    assertThat(result.status()).isEqualTo(Status.SOLVED);
    assertThat(result.verify()).isEqualTo(Verification.VERIFIED);
    assertThat(result.toString()).doesNotContain(".");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      log(1 - x)*log(1 + x); x; 0; 1; -0.55077541404991563064
      ((x - 2.0)/3.0)*(1/0.0009999999999998899); x; 3.0; 3.001; 0.33350000000003671835
      x*sqrt(2*x + 3); x; -1; 1; 0.4
      1/(cos(t) + 2); t; 0; 2*pi; 3.6275987284684357012
      """)
  void givesTheRightExactValue(
      String integrand, String variable, String from, String to, String decimal) {
    Result result = INTEGRATOR.integrate(new Problem(integrand, variable).between(from, to));
    assertThat(result.status()).isEqualTo(Status.SOLVED);
    assertThat(result.value().orElseThrow().decimal()).contains(decimal);
  }

  @Test
  void givesNoFiniteValueAcrossAPole() {
    assertThat(INTEGRATOR.integrate(new Problem("1/x^2").between("-2", "1")).status())
        .isEqualTo(Status.DIVERGES);
  }

  @Test
  void reportsTheSpecialValueOfAnExponent() {
    assertThat(INTEGRATOR.integrate("x^(n - 1)*sqrt(1 + x^n)").exceptions(Format.PLAIN))
        .containsExactly("n != 0");
  }
}

package org.antiderive;

import static org.antiderive.Answers.verified;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The families of the substitution, normalising and pseudo-elliptic rules, end to end. */
class SubstitutionFamiliesTest {

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x^7*sqrt(3 + x^4 + x^8)",
        "x^(3*n - 1)/((2 + x^n)*sqrt(5 + x^n))",
        "sqrt(3 + 2/x)/(5 + 1/x)",
        "x^2/(3 + (5 + 2*x)^3)",
        "1/(x*sqrt(2 + (3*(5*x)^m)^n))",
        "(2 + 1/x)*sin(2*x + log(x))"
      })
  void innerTerms(String integrand) {
    assertElementary(integrand);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(9 - 12*x^3 + 4*x^6)^(3/2)/x^4",
        "x*(-4 + 4*x - x^2)^(1/2)",
        "(4 + 4*x + x^2)^p*(3 + x)",
        "(3 - x)^(1/3)*(2*x - 6)^m",
        "sqrt(3 - x)/sqrt(9 - x^2)",
        "sqrt(a/x^6)*sqrt(5 + x^2)",
        "(3 + x^2)/sqrt(2*x^4 + 5*x^6)",
        "1/sqrt(x^3 - 3*x + 2)"
      })
  void piecewiseConstantsHoldOnBothSidesOfAZero(String integrand) {
    assertElementary(integrand);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x^2*sqrt((3 - x)/(5 + 2*x))",
        "((2 + x)/(x - 3))^(1/4)",
        "x/sqrt(3 + sqrt(5 + sqrt(2*x + 1)))",
        "x/(sqrt(2 + 3*x) - sqrt(5 + 3*x))^2",
        "1/(3*x + sqrt(5 - x^2))",
        "x*(1 + 3*x - sqrt(2 + x + 9*x^2))^(1/2)",
        "1/sqrt(3 + sqrt(9 - 2*x^2))",
        "sqrt(2 + sqrt(4 + x^2))/(4 + x^2)"
      })
  void rootsAndNestedRoots(String integrand) {
    assertElementary(integrand);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(3 - 2*x)/((3 + x)*sqrt(-27 - 4*x^3))",
        "(3 + x)/((6 - x)*sqrt(27 + x^3))",
        "x/((a - 2*b*x^3)*sqrt(a - 8*b*x^3))",
        "x/((40 + x^3)*sqrt(x^3 - 5))",
        "(3 - x^2)/((3 + x^2)*sqrt(9 + x^2 + x^4))",
        "(1 + 3*x)/sqrt(x^4 + 2*x^3 + x^2 - 4*x)",
        "(6 + x^4)/((x^4 + 5*x^3 - 2)*(x^4 - 2)^(1/3))",
        "1/((15 - x^2)*(5 + x^2)^(1/3))",
        "1/((x^2 - 45)*(x^2 - 5)^(1/3))",
        "x^2/((10 + x^2)*(5 + x^2)^(3/4))",
        "1/((x^2 - 10)*(x^2 - 5)^(1/4))",
        "1/((4 + x)*(4 + 2*x + x^2)^(1/3))"
      })
  void pseudoEllipticIntegralsAndHigherRoots(String integrand) {
    assertElementary(integrand);
  }

  private static void assertElementary(String integrand) {
    assertThat(verified(integrand)).doesNotContain("elliptic", "hyp2f1", "appell", "root_sum", "I");
  }
}

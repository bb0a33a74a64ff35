package org.antiderive;

import static org.antiderive.Answers.INTEGRATOR;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules in rules/elliptic, through the ordinary driver. */
class EllipticFamiliesTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      1/sqrt(5 + 2*x^3); f
      (3 - x)/sqrt(7*x^3 - 2); f e
      1/((5 + 2*x)*sqrt(27 - x^3)); f pi
      x^4/sqrt(5 - 3*x^6); f e
      1/sqrt(5*x^6 - 3); f
      1/sqrt(81 + x^8); f
      (p + q*x^2)/sqrt(r - s*x^4); f e
      1/((2 + 7*x^2)*sqrt(5 - x^4)); pi
      x^2/sqrt(7 + x^2 + 5*x^4); f e
      1/sqrt(7*x^2 - 1 - x^4); f
      1/((3 + x^2)*sqrt(7 - x^2 + 5*x^4)); f pi
      1/((5 + x)*sqrt(3 + x^4)); f pi
      sqrt(7 - x^2)/sqrt(5 + 3*x^2); f e
      sqrt(7 + x^2)/(5 + 3*x^2)^(3/2); e
      sqrt(x^2 - 2)/sqrt(7 - x^2); e
      sqrt(5 + x^2)/(sqrt(7 + x^2)*sqrt(9 + x^2)); pi
      sqrt(7 + x)/(sqrt(5 - x)*sqrt(3 + x)); e
      x^2*sqrt(7 + x)*sqrt(5 + x)/sqrt(3 + x); f e
      1/((9 + x)*sqrt(7 + x)*sqrt(5 - x)*sqrt(3 + x)); pi
      1/sqrt(x*(x - 1)*(x - 4)*(x - 6)); f
      sqrt(p + q*x)/sqrt(r + x + x^2); e
      x/(sqrt(5 + x)*sqrt(7 + x + x^2)); f e
      1/sqrt(x^3 + x + 10); f
      1/sqrt(x^3 + 6*x + 1); f
      1/sqrt((x - 3)*(x^3 + 5)); f
      x^2/sqrt(5*x^4 - 3); f e
      1/(sqrt(3 + x^2)*sqrt(7 + 4*x + x^2)); f
      (7 + 5*x^2)^(-1/4); e
      (7 + x - 5*x^2)^(-3/4); f
      (5*x^2 - 7)^(-3/4); f
      (7 + x + x^2)^(-1/3); f e
      (7 - 5*x^2)^(-5/6); f
      1/((7 + x^2)*(5 - x^2)^(1/4)); pi
      (3 + x^4)^(1/4)/(5 - x^4); pi
      x^4/((24 - x^3)*sqrt(3 + x^3)); f e
      """)
  void endsInLegendresIntegralsOfTheNeededKinds(String integrand, String kinds) {
    Result result = INTEGRATOR.integrate(new Problem(integrand));
    String answer = result.antiderivative().orElseThrow();

    assertThat(result.verify()).isEqualTo(Verification.VERIFIED);
    assertThat(answer).doesNotContain("I", "hyp2f1", "appell");
    for (String kind : new String[] {"f", "e", "pi"}) {
      assertThat(answer.contains("elliptic_" + kind + "("))
          .as("elliptic_%s in %s", kind, answer)
          .isEqualTo(kinds.contains(kind));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      1/(sqrt(1 - x^2)*sqrt(1 - 5*x^2/7)); elliptic_f(asin(x), 5/7)
      sqrt(1 - 5*x^2/7)/sqrt(1 - x^2); elliptic_e(asin(x), 5/7)
      1/((1 - x^2/3)*sqrt(1 - x^2)*sqrt(1 - 5*x^2/7)); elliptic_pi(1/3, asin(x), 5/7)
      1/sqrt(1 + 6*x^2 - 7*x^4); elliptic_f(asin(x), -7)
      1/sqrt(1 - 81*x^4); elliptic_f(asin(3*x), -1)/3
      """)
  void needsNoFactorWhereTheIntegrandIsInNormalForm(String integrand, String answer) {
    assertThat(INTEGRATOR.integrate(new Problem(integrand)).antiderivative()).contains(answer);
  }
}

package org.antiderive;

import static org.antiderive.Answers.INTEGRATOR;
import static org.antiderive.Answers.verified;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The families of the five documented chapters and of their endings, end to end. */
class DocumentedFamiliesTest {

  @ParameterizedTest
  @CsvSource({
    "1/(9 + x^2), atan(x/3)/3",
    "1/(x^2 - 25), -atanh(x/5)/5",
    "1/sqrt(49 - x^2), asin(x/7)",
    "1/sqrt(49 + x^2), asinh(x/7)",
    "1/(x*sqrt(9 + x^2)), -atanh(3/sqrt(9 + x^2))/3",
    "1/(sqrt(x - 7)*sqrt(x + 7)), acosh(x/7)"
  })
  void terminalsLookReal(String integrand, String expected) {
    assertThat(verified(integrand)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "x^4*(7 + 2*x^5)^(2/3), binomial-003",
    "1/(x^4*(7 + 2*x^2)^2), binomial-033",
    "x^2/(7 + 2*(3 + x)^3), binomial-116",
    "(7 + 2*x)^(5/2)/(3 + 5*x), linear-027",
    "x^3*sqrt(7 + 2*x)*sqrt(3 + 5*x), linear-049",
    "(7*x + 2*x^3)^(-5/2), improper-binomial-007",
    "x^3*(3 + x^2)*sqrt(7*x^4 + 2*x^2), polynomial-improper-002",
    "(7*x^2 + 2*x^3 + x^4)^(-3/2), improper-trinomial-007"
  })
  void theChaptersDoTheWorkInTheirFamilies(String integrand, String firstRule) {
    assertThat(INTEGRATOR.integrate(integrand).steps().get(0).id()).isEqualTo(firstRule);
    verified(integrand);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x^4/(7 - 2*x^6)^2",
        "(7 + 2*x^3)^(5/3)",
        "x^(5*n/2 - 1)/sqrt(7 + 2*x^n)",
        "x^m/(7 + 2*x^(2*m + 2))^3",
        "x^3/(7 + 2*(5*x^2)^(3/2))",
        "(7 - 2*x)^m*(3 + 5*x)^(-m - 4)",
        "(7 - 2*x)^(4/3)/(3 + 5*x)^(1/3)",
        "x^m*(7 - 2*x)^6",
        "(7*x^2 - 2*x^3)^(5/2)/x^8",
        "(7*x^j + 2*x^n)^(3/2)/x^(3*j/2 + 1)",
        "x^2/sqrt(7*x^2 - 2*x^3 + 3*x^4)",
        "1/((x + 1)*(x + 3)^(1/3)*(x + 5)^(1/3))"
      })
  void elementary(String integrand) {
    assertThat(verified(integrand)).doesNotContain("elliptic", "hyp2f1", "appell", "root_sum", "I");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x^3*sqrt(7 + 2*x^3)",
        "(7 - 2*x^2)^(5/4)/sqrt(x)",
        "(7 + 2*x)^(1/4)/sqrt(3 + 5*x)",
        "1/((7 + 2*x)^(2/3)*(3 + 5*x)^(2/3))",
        "sqrt(7*x + 2*x^3)/x^3"
      })
  void elliptic(String integrand) {
    assertThat(verified(integrand)).contains("elliptic").doesNotContain("hyp2f1", "appell");
  }

  @ParameterizedTest
  @CsvSource({
    "x^2*(7 + 2*x^5)^(1/3), 1, 0",
    "(7 + 2*x)^m/(3 + 5*x)^4, 1, 0",
    "(1 + x)*(7 + 2*x)^m*(3 + 5*x)^n, 1, 0",
    "(7 + 2*x)^m*(3 + 5*x)^(-m)/(4 + x)^2, 1, 0",
    "(7 + 2*x^n)^p/(3 + 5*x^n)^(1/n + p + 1), 1, 0",
    "(7 + 2*x + 3*x^2)^p, 1, 0",
    "(2 + x)^3*(4 - x^2)^p, 1, 0",
    "x^m/((7 + 2*x^2)*(3 + 5*x^2)), 2, 0",
    "x^m/(3 + 7*x^n + x^(2*n)), 2, 0",
    "x^m*(4 - x^2)^p/(2 + x), 2, 0",
    "(7 + 2*x)^m*(3 + 5*x)^n*(4 + x)^p, 0, 1",
    "x^3*sqrt(7 + 2*x^3)/(5 + 3*x^3), 0, 1",
    "x^m*(3 + 7*x^2 + x^4)^p, 0, 1",
    "(5 + x)^m*(7*x + 2*x^2)^p, 0, 1"
  })
  void endingsUseTheFewestAndSimplestFunctions(String integrand, int gauss, int appell) {
    String answer = verified(integrand);

    assertThat(Pattern.compile("hyp2f1").matcher(answer).results()).hasSize(gauss);
    assertThat(Pattern.compile("appell_f1").matcher(answer).results()).hasSize(appell);
  }
}

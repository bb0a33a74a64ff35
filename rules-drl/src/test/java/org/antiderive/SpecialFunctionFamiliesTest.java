package org.antiderive;

import static org.antiderive.Answers.INTEGRATOR;
import static org.antiderive.Answers.verified;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Functions that solve a differential equation, and functions of which nothing is known. */
class SpecialFunctionFamiliesTest {
  private static final String DECLARATIONS =
      """
      package rules;

      declare SphericalJ
          @function("spherical_j(n, z)")
          @derivative("n*spherical_j(n, z)/z - spherical_j(n + 1, z)")
          @recurrence("spherical_j(n + 1, z) = (2*n + 1)*spherical_j(n, z)/z - spherical_j(n - 1, z)")
          @value("sqrt(Pi/2)*bessel_j(n + 1/2, z)/sqrt(z)")
      end

      declare Mills
          @function("mills(z)")
          @derivative("z*mills(z) - 1")
          @value("sqrt(Pi/2)*exp(z^2/2)*erfc(z/sqrt(2))")
      end
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          x^3*bessel_k(2, a*x); -x^3*bessel_k(3, a*x)/a
          x^(1 - n)*bessel_y(n, x); -x^(1 - n)*bessel_y(n - 1, x)
          struve_h(1, x); 2*x/Pi - struve_h(0, x)
          1/(x*bessel_k(n, a*x)^2); bessel_i(n, a*x)/bessel_k(n, a*x)
          elliptic_e(x^2)/(1 - x^2); x*elliptic_k(x^2)
          hyp_u(a, b, x); hyp_u(a - 1, b - 1, x)/(1 - a)
          """)
  void answersAreThoseOfTheTables(String integrand, String expected) {
    assertThat(verified(integrand).replace("pi", "Pi")).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x*bessel_i(n, a*x)*bessel_k(n, b*x)",
        "bessel_j(m, x)*bessel_y(n, x)/x",
        "((a^2 - b^2)*x - (m^2 - n^2)/x)*bessel_j(m, a*x)*bessel_j(n, b*x)",
        "x^n*cos(x)*bessel_j(n, x)",
        "x^3*log(x)*bessel_k(0, x)",
        "bessel_j(9, x)",
        "bessel_i(1, 2*x)*bessel_k(0, 2*x)",
        "x*(bessel_j(n, x)*bessel_y(n + 1, x) - bessel_j(n + 1, x)*bessel_y(n, x))*sin(x)",
        "bessel_j(0, sqrt(x))",
        "x^2*bessel_y(0, 2*x)",
        "1/(x*(bessel_j(n, x)^2 + bessel_y(n, x)^2))",
        "airy_ai(x)^n/airy_bi(x)^(n + 2)",
        "airy_ai(x + a)*airy_bi(x + b)",
        "x^2*struve_l(1, a*x)",
        "legendre_p(m, x)*legendre_p(n, x)",
        "x*exp(-x^2)*hermite_h(n, x)",
        "exp(-x)*laguerre_l(m, x)*laguerre_l(n, x)",
        "x*gegenbauer_c(4, a, x)",
        "(1 - x)^a*jacobi_p(n, a, b, x)",
        "x^3*elliptic_k(x^2)",
        "elliptic_pi(n, x)",
        "x*hyp2f1(a, b, c, x)",
        "x*binomial(x, 3)",
        "x*gamma(x + 2)/gamma(x)",
        "x^2*sinc(a*x + b)",
        "exp(surd(x, 3))"
      })
  void closesWithoutASeries(String integrand) {
    assertThat(verified(integrand)).doesNotContain("hyp_pfq");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x^m*bessel_k(2, x)",
        "log(x)*bessel_j(1, x)",
        "airy_ai(x)/x",
        "elliptic_k(x^2)",
        "x^m*exp(-x)*laguerre_l(n, x)"
      })
  void endsInASeries(String integrand) {
    assertThat(verified(integrand)).contains("hyp_pfq");
  }

  @Test
  void aDeclarationAloneIsEnough(@TempDir Path folder) throws IOException {
    Integrator own =
        Integrator.withRules(Files.writeString(folder.resolve("own.drl"), DECLARATIONS));
    for (String integrand :
        new String[] {
          "x^2*spherical_j(n, a*x)*spherical_j(n, b*x)",
          "x^(n + 4)*spherical_j(n, x)",
          "x^3*mills(2*x)"
        }) {
      Result result = own.integrate(integrand);
      assertThat(result.verify()).as("%s", result).isEqualTo(Verification.VERIFIED);
      assertThat(result.steps()).anyMatch(step -> step.rule().contains("adjoint equation"));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
          f(x)*f'''(x); f(x)*f''(x) - f'(x)^2/2
          (f'(x)*g(x) - f(x)*g'(x))/(f(x)^2 + g(x)^2); atan(f(x)/g(x))
          f''(g(x))*g'(x)^2 + f'(g(x))*g''(x); g'(x)*f'(g(x))
          cos(x)*f'(sin(x)); f(sin(x))
          f(x)^g(x)*(g'(x)*log(f(x)) + g(x)*f'(x)/f(x)); f(x)^g(x)
          Derivative[1, 0][f][x, x^2] + 2*x*Derivative[0, 1][f][x, x^2]; f(x, x^2)
          """)
  void exactDerivativesClose(String integrand, String expected) {
    assertThat(verified(integrand)).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"f'(x)*g(x)", "x^2*f''(x)", "f'(x)^2", "bessel_j(0, x)/(1 + x)", "1/airy_ai(x)"})
  void whatIsNotADerivativeStaysOpen(String integrand) {
    assertThat(INTEGRATOR.integrate(integrand).status()).isIn(Status.UNSOLVED, Status.PARTIAL);
  }
}

package org.antiderive;

import static org.antiderive.DefiniteAnswers.assertValue;
import static org.antiderive.DefiniteAnswers.problem;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The methods that need no antiderivative, against classical values. */
class DefiniteMethodsTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      cos(x)^p/(sin(x)^p + cos(x)^p); 0; pi/2; ''; p=-7/3; pi/4
      1/(1 + tan(x)^3000); 0; pi/2; ''; ''; pi/4
      x^2/(1 + exp(a*x)); -b; b; a > 0, b > 0; a=3, b=2; 8/3
      sin(tan(x))/x; 0; inf; ''; ''; pi*(1 - 1/E)/2
      exp(-(x - 3/x)^2); 0; inf; ''; ''; sqrt(pi)/2
      log(sin(pi*x))^2; 0; 1; ''; ''; log(2)^2 + pi^2/12
      """)
  void usesSymmetry(
      String integrand, String from, String to, String assumed, String at, String expected) {
    assertValue(problem(integrand, from, to).assuming(assumed), at, expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      exp(-s*x)*bessel_j(1, b*x)/x; 0; inf; s > 0, b > 0; s=4, b=3; 1/3
      x*bessel_j(0, k*x)/sqrt(x^2 + b^2); 0; inf; k > 0, b > 0; k=2, b=3; exp(-6)/2
      bessel_k(0, a*x)*cos(b*x); 0; inf; a > 0, b > 0; a=3, b=4; pi/10
      bessel_j(2, x)*bessel_j(3, x); 0; inf; ''; ''; 1/2
      exp(I*a*x^2); -inf; inf; a > 0; a=2; sqrt(pi)*(1 + I)/2
      x*sin(a*x)/cosh(x); 0; inf; a > 0; a=2; pi^2*sinh(pi)/(4*cosh(pi)^2)
      x^(s - 1)/cosh(x); 0; inf; s > 0; s=3; pi^3/8
      (x^1999 - x^9)/log(x); 0; 1; ''; ''; log(200)
      x^300*exp(-x); 0; inf; ''; ''; gamma(301)
      x^(p - 1)*log(x)/(1 + x); 0; inf; 0 < p < 1; p=1/4; -sqrt(2)*pi^2
      (cos(a*x) - exp(-b*x))/x; 0; inf; a > 0, b > 0; a=2, b=5; log(5/2)
      sin(90*x)/(x*(1 + x^2)); 0; inf; ''; ''; pi*(1 - exp(-90))/2
      x*sin(300*x)/(4 + x^2); 0; inf; ''; ''; pi*exp(-600)/2
      1/((1 + x^2)*cosh(pi*x)); 0; inf; ''; ''; 2 - pi/2
      x*csch(pi*x)/(1 + x^2); 0; inf; ''; ''; log(2) - 1/2
      """)
  void findsTransforms(
      String integrand, String from, String to, String assumed, String at, String expected) {
    assertValue(problem(integrand, from, to).assuming(assumed), at, expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      exp(-x)*laguerre_l(n, x)^2; 0; inf; ''; n=4; 1
      x*exp(-x)*laguerre_l(n, x)^2; 0; inf; n integer, n >= 0; n=0; 1
      x^2*exp(-4*x^2)*hermite_h(n, 2*x)^2; -inf; inf; n integer, n >= 0; n=2; 5*sqrt(pi)/2
      x*legendre_p(m, x)*legendre_p(n, x); -1; 1; m integer, n integer, m >= 0, n >= 0; m=1, n=2; 4/15
      x^2*chebyshev_t(n, x)^2/sqrt(1 - x^2); -1; 1; n integer, n >= 0; n=1; 3*pi/8
      legendre_p(n, cos(x))^2*sin(x); 0; pi; n integer, n >= 0; n=5; 2/11
      exp(-(x - a)^2)*hermite_h(n, x); -inf; inf; n integer, n >= 0; n=3, a=-1; -8*sqrt(pi)
      """)
  void knowsOrthogonalPolynomialsOfAnyDegree(
      String integrand, String from, String to, String assumed, String at, String expected) {
    assertValue(problem(integrand, from, to).assuming(assumed), at, expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      x*sin(n*x); -pi; pi; n integer; n=4; -pi/2
      x*sin(n*x); -pi; pi; n odd; n=5; 2*pi/5
      abs(x)*cos(n*x); -pi; pi; n even; n=0; pi^2
      abs(sin(x))*cos(n*x); -pi; pi; Element[n, Integers]; n=1; 0
      sin(m*x)*sin(n*x); 0; pi; m integer, n integer; m=3, n=3; pi/2
      sin(m*x)*sin(n*x); 0; pi; m integer, n integer; m=3, n=-3; -pi/2
      sin((n + 1/2)*x)/sin(x/2); 0; pi; n integer; n=-4; -pi
      sin(n*x)*sin(x)/(5 - 4*cos(x)); 0; pi; n integer, n > 0; n=3; pi/32
      log(cos(x))*cos(2*n*x); 0; pi/2; n integer, n > 0; n=3; pi/12
      """)
  void findsFourierCoefficients(
      String integrand, String from, String to, String assumed, String at, String expected) {
    assertValue(problem(integrand, from, to).assuming(assumed), at, expected);
  }
}

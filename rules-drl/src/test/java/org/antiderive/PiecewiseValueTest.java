package org.antiderive;

import static org.antiderive.Answers.INTEGRATOR;
import static org.antiderive.DefiniteAnswers.assertValue;
import static org.antiderive.DefiniteAnswers.decimal;
import static org.antiderive.DefiniteAnswers.problem;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.antiderive.internal.syntax.Parser;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Cases, steps, impulses and floors under the integral sign, and multiple integrals. */
class PiecewiseValueTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      max(sin(x), cos(x)); 0; 2*pi; ''; ''; 2*sqrt(2)
      min(a, b, x); 0; 1; ''; a=1/3, b=1/2; 5/18
      If[x^2 < x + 1, x, 0]; -5; 5; ''; ''; sqrt(5)/2
      Piecewise[{{1/(b - a), a < x < b}}]*x^2; -inf; inf; a < b; a=1, b=2; 7/3
      heaviside(x - a)*exp(-s*x); 0; inf; s > 0; a=-1, s=2; 1/2
      dirac(x^2 - a^2)*cos(x); -inf; inf; a > 0; a=2; cos(2)/2
      abs(1 + exp(I*x)); 0; 2*pi; ''; ''; 8
      Exp[I*x]*Conjugate[x + Exp[I*x]]; 0; 2*pi; ''; ''; 2*pi - 2*pi*I
      dirac(sin(x))*exp(-x); 1; inf; ''; ''; 1/(exp(pi) - 1)
      """)
  void integratesCasesAndSteps(
      String integrand, String from, String to, String assumed, String at, String expected) {
    assertValue(problem(integrand, from, to).assuming(assumed), at, expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      floor(x)^2; 0; n; n integer, n > 0; n=4; 14
      floor(x); a; b; ''; a=-1/2, b=5/2; 3/2
      ceiling(x)*exp(-x); 0; inf; ''; ''; E/(E - 1)
      abs(x - round(x)); 0; 1000; ''; ''; 250
      mod(x, p)*exp(-x); 0; inf; p > 0; p=1; 1 - 1/(E - 1)
      floor(erf(x)); -1; 60; ''; ''; -1
      1/floor(1/x); 0; 1; ''; ''; pi^2/6 - 1
      abs(sin(x))*exp(-abs(x)); -inf; inf; ''; ''; coth(pi/2)
      """)
  void sumsAnyNumberOfPieces(
      String integrand, String from, String to, String assumed, String at, String expected) {
    assertValue(problem(integrand, from, to).assuming(assumed), at, expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      abs(x - a); 0; 1; ''; a=-1; 3/2
      abs(x - a); 0; 1; ''; a=1/3; 5/18
      abs(x - a); 0; 1; ''; a=4; 7/2
      abs(a*sin(x) + b*cos(x)); 0; 2*pi; ''; a=3, b=-4; 20
      x^a; 1; 2; ''; a=-1; log(2)
      sin(a*x)*cos(b*x)/x; 0; inf; ''; a=1, b=-1; pi/4
      sin(x)/sqrt(1 - 2*a*cos(x) + a^2); 0; pi; ''; a=4; 1/2
      """)
  void givesEveryRegionOfTheParameters(
      String integrand, String from, String to, String assumed, String at, String expected) {
    assertValue(problem(integrand, from, to).assuming(assumed), at, expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      Integrate[x*y^2, {x, 0, 2}, {y, 0, x}]; 32/15
      integrate(x*y^2, (y, 0, x), (x, 0, 2)); 32/15
      Integrate[r^2*Sin[t], {p, 0, 2*Pi}, {t, 0, Pi}, {r, 0, 2}]; 32*pi/3
      Integrate[1, {x, 0, 1}, {y, 0, Sqrt[1 - x^2]}, {z, 0, Sqrt[1 - x^2 - y^2]}]; pi/6
      Integrate[Sin[y^3]*Exp[Cos[y^3]], {x, 0, 1}, {y, Sqrt[x], 1}]; (E - exp(cos(1)))/3
      Integrate[Log[1 + x^2 + y^2], {x, -1, 1}, {y, 0, Sqrt[1 - x^2]}]; pi*(log(2) - 1/2)
      Integrate[Min[x, y]*Exp[-x - y], {x, 0, Infinity}, {y, 0, Infinity}]; 1/2
      """)
  void doesMultipleIntegrals(String typed, String expected) {
    assertValue(new Problem(typed).timeout(Duration.ofMinutes(2)), "", expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      1/(1 + sin(x)^2); -pi; 4*pi; 5*pi/sqrt(2)
      1/(5 + 3*cos(x)); 1; 1 + 4*pi; pi
      abs(sin(x)); 1; 1 + 3*pi; 6
      sqrt(1 + sin(x)); 0; 4*pi; 8*sqrt(2)
      floor(x); -3/2; 7/2; 5/2
      max(x, 1); -2; 3; 7
      heaviside(x - 1)*x; -1; 3; 4
      (1 + x^2)/(1 + x^4); -1; 1; pi/sqrt(2)
      """)
  void hasAntiderivativesThatCanBeSubtracted(
      String integrand, String from, String to, String expected) {
    Term answer =
        Parser.parse(
            INTEGRATOR
                .integrate(new Problem(integrand).real(true).timeout(Duration.ofMinutes(2)))
                .antiderivative()
                .orElseThrow());
    Term rise =
        answer.replace(Sym.X, Parser.parse(to)).minus(answer.replace(Sym.X, Parser.parse(from)));
    assertThat(decimal(rise)).as("%s", answer).isEqualTo(decimal(Parser.parse(expected)));
  }

  @Test
  void findsThatTheOuterIntegralDiverges() {
    assertThat(INTEGRATOR.integrate("Integrate[1/(x + y)^2, {x, 0, 1}, {y, 0, 1}]").status())
        .isEqualTo(Status.DIVERGES);
  }

  @Test
  void refusesTooManySymbolicBreakPoints() {
    String integrand =
        IntStream.range(0, 9)
            .mapToObj(at -> "abs(x - a" + at + ")")
            .collect(Collectors.joining(" + "));
    assertThat(INTEGRATOR.integrate(problem(integrand, "0", "1")).message())
        .contains("limit passed: the cases of the integrand depend on more than 8 symbols");
  }

  @Test
  void refusesTooManyNestedIntegrals() {
    String ranges =
        IntStream.range(0, 8).mapToObj(at -> ", {y" + at + ", 0, 1}").collect(Collectors.joining());
    assertThat(INTEGRATOR.integrate("Integrate[1" + ranges + "]").message().orElseThrow())
        .startsWith("limit passed: more than 6 integrals are nested");
  }
}

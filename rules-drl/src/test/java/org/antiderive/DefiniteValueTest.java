package org.antiderive;

import static org.antiderive.Answers.INTEGRATOR;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Duration;
import org.antiderive.internal.algebra.ZeroTest;
import org.antiderive.internal.interval.Decimals;
import org.antiderive.internal.syntax.Parser;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DefiniteValueTest {

  private static Result integrate(String integrand, String from, String to) {
    return INTEGRATOR.integrate(
        new Problem(integrand).between(from, to).timeout(Duration.ofMinutes(2)));
  }

  private static void assertExact(Result result, String expected) {
    assertThat(result.status()).as("%s", result).isEqualTo(Status.SOLVED);
    Term difference =
        Parser.parse(result.answer(Format.PLAIN).orElseThrow()).minus(Parser.parse(expected));
    assertThat(ZeroTest.isZero(difference)).as("%s", result).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      x^2; 1; 0; -1/3
      Im[1/(x - I)]; -inf; inf; pi
      Im[Log[x]]; -1; 2; pi
      1/x; -3; -1; -log(3)
      1/(1 + x^6); -inf; inf; 2*pi/3
      x^4*(1 - x)^4/(1 + x^2); 0; 1; 22/7 - pi
      1/sqrt(1 - x^2); -1; 1; pi
      1/sqrt(x); -1; 1; 2 - 2*I
      sqrt(x^2); -1; 2; 5/2
      1/(x^2 - 2*x + 1 + 1/10^24); -inf; inf; 10^12*pi
      sqrt(4*sin(x)^2 + cos(x)^2); 0; 2*pi; 4*elliptic_e(-3)
      cos(x)/(1 + x^2); -inf; inf; pi/E
      x^(1/3)/(1 + x^2); 0; inf; pi/sqrt(3)
      1/((x - 1000)^2 + 1/10^6); -inf; inf; 1000*pi
      1/(5 - 4*sin(x)); -pi; 9*pi; 10*pi/3
      sqrt(1 - cos(x)); 0; 4*pi; 8*sqrt(2)
      sqrt(tan(x)); 0; pi/2; pi/sqrt(2)
      x^2*exp(-x^2); -inf; inf; sqrt(pi)/2
      x^5*exp(-2*x); 0; inf; 15/8
      x^3/(exp(x) - 1); 0; inf; pi^4/15
      sin(x)/x; 0; inf; pi/2
      log(x)^2; 0; 1; 2
      abs(x^2 - 1); -2; 2; 4
      abs(sin(x)); 0; 3*pi; 6
      x*floor(x); 0; 3; 13/2
      1/(1 + x^2) + exp(-(x - 700)^2); -inf; inf; pi + sqrt(pi)
      floor(tanh(x)); -1; 300; -1
      exp(x); 0; 120; exp(120) - 1
      x^49/(1 + x^100); 0; 1; pi/200
      sign(exp(-x^3)); 0; 50; 50
      cos(1/x)/x^2; 1; inf; sin(1)
      exp(-x) + exp(-(log(x) - 25)^2)/x; 0; inf; 1 + sqrt(pi)
      """)
  void findsAnExactValueThatQuadratureConfirms(
      String integrand, String from, String to, String expected) {
    Result result = integrate(integrand, from, to);
    assertExact(result, expected);
    assertThat(result.verify()).isEqualTo(Verification.VERIFIED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      1/x; -1; 1; x = 0
      1/(x^2 - 2); 0; 2; x = sqrt(2)
      1/(x^5 - x - 1); 0; 2; x = 1.167304...
      sec(x)^2; 0; pi; x = pi/2
      tan(x); 1; 1.57079632679489661923133; x = pi/2
      x^x + 1/(10^30*(x - 1/7)); 0; 1; x = 1/7
      1/floor(x/2); 1; 3; x = 1
      gamma(x/50)/2^x; 1; inf; x = inf
      1/(x - 1)^2; 0; 1 + 1/10^20; x = 1
      1/(x^3*(log(x) - 30)^2); 1; inf; x = exp(30)
      1/(log(x) + 30)^2; 0; 1; x = exp(-30)
      1/(x*log(x)); 2; inf; x = inf
      cos(x); -inf; 0; x = -inf
      """)
  void saysWhereAnIntegralDiverges(String integrand, String from, String to, String place) {
    Result result = integrate(integrand, from, to);
    assertThat(result.status()).isEqualTo(Status.DIVERGES);
    assertThat(result.message()).contains("the integral diverges at " + place);
    assertThat(result.answer(Format.PLAIN)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      x^2; a; b; (b^3 - a^3)/3; ''
      x^119; a; b; (b^120 - a^120)/120; ''
      x^2; 0; x; x^3/3; ''
      x^n; 0; 1; 1/(n + 1); n > -1
      x^n; 1; inf; -1/(n + 1); n < -1
      1/x; 1; t; log(t); t > 0
      sec(x)^2; 0; t; tan(t); t < pi/2, t > -pi/2
      2/x; 1; r; 2*log(r); r > 0
      exp(-s*x)*cos(x); 0; inf; s/(s^2 + 1); s > 0
      x^(a - 1)*(1 - x)^(b - 1); 0; 1; gamma(a)*gamma(b)/gamma(a + b); a > 0, b > 0
      """)
  void statesWhatItAssumesOfSymbols(
      String integrand, String from, String to, String expected, String assumed) {
    Result result = integrate(integrand, from, to);
    assertExact(result, expected);
    assertThat(String.join(", ", result.assumptions(Format.PLAIN))).isEqualTo(assumed);
  }

  @Test
  void keepsToTheRegionThatTheUserAssumes() {
    assertExact(
        INTEGRATOR.integrate(new Problem("1/(x^2 + a^2)").between("-inf", "inf").assuming("a < 0")),
        "-pi/a");
    assertThat(
            INTEGRATOR
                .integrate(new Problem("x^(-p)").between("1", "inf").assuming("p < 1"))
                .status())
        .isEqualTo(Status.DIVERGES);
  }

  @Test
  void leavesOutTheParametersThatBringAPoleIn() {
    Result result =
        INTEGRATOR.integrate(
            new Problem("(x - 1)/(x^2 - 2*x + a - 90)^2").between("0", "2").assuming("a < 91"));
    assertExact(result, "0");
    assertThat(result.assumptions(Format.PLAIN)).containsExactly("a < 90");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1/(3 + cos(x)^2)", "log(3 + sin(x))", "sqrt(exp(2*I*x))"})
  void countsTheJumpsThatASymbolicBoundPasses(String integrand) {
    Result general = integrate(integrand, "0", "b");
    assertThat(general.assumptions(Format.PLAIN)).isEmpty();
    Term value = Parser.parse(general.answer(Format.PLAIN).orElseThrow());
    for (int bound : new int[] {-9, 15}) {
      assertThat(Decimals.of(value.replace(Sym.of("b"), Num.of(bound)), 8))
          .isEqualTo(
              INTEGRATOR
                  .integrate(
                      new Problem(integrand)
                          .between("0", "" + bound)
                          .digits(8)
                          .timeout(Duration.ofMinutes(2)))
                  .value()
                  .orElseThrow()
                  .decimal()
                  .orElseThrow());
    }
  }

  @Test
  void printsOnlyRightDigitsInAnyRange() {
    assertThat(integrate("exp(-x^2)", "40", "inf").value().orElseThrow().decimal())
        .contains("1.681137967877518156e-697");
    assertThat(
            INTEGRATOR
                .integrate(new Problem("1/x").between("1", "2").digits(40))
                .value()
                .orElseThrow()
                .decimal())
        .contains("0.6931471805599453094172321214581765680755");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      1/(x - 1); 0; 4; log(3)
      1/(x - 1); 4; 0; -log(3)
      (x + 1)/(4 + x^2); -inf; inf; pi/2
      1/(x^2 - 1); -3; 3; -log(2)
      x^2; 0; 1; 1/3
      3*x^(-2/3)/(1 - x); 0; inf; sqrt(3)*pi
      exp(-x^2)/(x - 1); -inf; inf; -pi*erfi(1)/E
      """)
  void takesAPrincipalValue(String integrand, String from, String to, String expected) {
    assertExact(
        INTEGRATOR.integrate(
            new Problem(integrand)
                .between(from, to)
                .principalValue(true)
                .timeout(Duration.ofMinutes(2))),
        expected);
  }

  @Test
  void findsNoPrincipalValueAtAPoleOfEvenOrder() {
    assertThat(
            INTEGRATOR
                .integrate(new Problem("exp(x)/x^2").between("-1", "1").principalValue(true))
                .status())
        .isEqualTo(Status.DIVERGES);
  }

  @Test
  void showsThePiecesAndTheirLimits() {
    Result result = integrate("1/sqrt(x)", "0", "4");
    assertThat(result.steps().get(0).after(Format.PLAIN))
        .isEqualTo("limit(2*sqrt(x), x -> 4-) - limit(2*sqrt(x), x -> 0+) = 4");
    assertThat(result.antiderivative()).contains("2*sqrt(x)");
  }

  @Test
  void labelsANumericValue() {
    Result result = integrate("x^x", "0", "1");
    assertThat(result.status()).isEqualTo(Status.NUMERIC);
    DefiniteValue value = result.value().orElseThrow();
    assertThat(value.exact(Format.PLAIN)).isEmpty();
    assertThat(value.asDouble().orElseThrow()).isCloseTo(0.783430510712134, withinPercentage(1e-9));
  }

  @Test
  void keepsAFactorThatIsBeyondTheRangeOfDoubles() {
    Result result = integrate("gamma(-301/2)*gamma(281/2)*x^x", "0", "1");
    assertThat(result.value().orElseThrow().asDouble().orElseThrow())
        .isCloseTo(-3.98828506924e-24, withinPercentage(1e-7));
  }

  @Test
  void doesNotCallTallNarrowPeaksDivergent() {
    assertThat(integrate("1/(1 + x^3*cos(x)^2)", "0", "inf").status())
        .isIn(Status.NUMERIC, Status.UNSOLVED);
  }

  @Test
  void doesNotClaimACheckThatQuadratureCouldNotMake() {
    Result result = integrate("1/(x*log(x)^(21/20))", "2", "inf");
    assertExact(result, "20/log(2)^(1/20)");
    assertThat(result.verify()).isEqualTo(Verification.UNDECIDED);
  }

  @ParameterizedTest
  @ValueSource(strings = {"I", "(", "2*inf", "1/0", ""})
  void namesABadBound(String bound) {
    Result result = integrate("x", "0", bound);
    assertThat(result.status()).isEqualTo(Status.ERROR);
    assertThat(result.message().orElseThrow()).contains("bound '" + bound + "'");
  }
}

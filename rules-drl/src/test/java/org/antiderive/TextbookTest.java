package org.antiderive;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.antiderive.rules.CheckReport;
import org.antiderive.rules.RuleSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextbookTest {
  private static final Integrator INTEGRATOR = Integrator.create();

  private static Result solve(String integrand) {
    return INTEGRATOR.integrate(new Problem(integrand).textbook(true));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sin(x)^3*cos(x)^2 | cos(x)^5/5 - cos(x)^3/3 + C
          sec(x)            | ln(abs(sec(x) + tan(x))) + C
          1/cos(x)          | ln(abs(sec(x) + tan(x))) + C
          1/(x^2 - 9)       | ln(abs(x - 3))/6 - ln(abs(x + 3))/6 + C
          5 - t + 3*t^2     | t^3 - t^2/2 + 5*t + C
          sqrt(25 - x^2)    | x*sqrt(25 - x^2)/2 + 25*asin(x/5)/2 + C
          x/(x^2 + 7)       | ln(x^2 + 7)/2 + C
          1/(x^2 + 6*x + 13) | atan((x + 3)/2)/2 + C
          C*x               | C*x^2/2 + C1
          """)
  void anAnswerHasACoursesForm(String integrand, String answer) {
    Result result = solve(integrand);
    assertThat(result.answer(Format.PLAIN)).contains(answer);
    assertThat(result.verify()).isEqualTo(Verification.VERIFIED);
  }

  @Test
  void theMethodsAreACourses() {
    assertThat(solve("sin(x)^3*cos(x)^2").working(Format.PLAIN).get(1).substitution())
        .containsExactly("u = cos(x)", "du = -sin(x) dx");
    assertThat(solve("sqrt(25 - x^2)").working(Format.PLAIN).get(1).substitution())
        .containsExactly("x = 5*sin(theta)", "dx = 5*cos(theta) dtheta");
  }

  @Test
  void latexPutsAPowerOnTheFunctionsName() {
    assertThat(solve("sin(x)*cos(x)^4").answer(Format.LATEX))
        .contains("-\\frac{\\cos^{5} x}{5} + C");
    assertThat(solve("1/x").answer(Format.LATEX)).contains("\\ln\\left|x\\right| + C");
    assertThat(solve("1/x").answer(Format.MATHEMATICA)).contains("Log[Abs[x]] + C");
  }

  @Test
  void otherProblemsKeepTheBuiltInRules() {
    solve("sec(x)");
    assertThat(INTEGRATOR.integrate("sec(x)").steps())
        .noneMatch(step -> step.rule().startsWith("textbook"));
  }

  @Test
  void aUserMayReplaceATextbookRuleOrSwitchItOff() {
    String cotangent =
        RuleSet.builtIn()
            .withTextbook()
            .find("textbook: the integral of a cotangent")
            .orElseThrow()
            .standalone();
    Integrator mine =
        Integrator.create(
            RuleSet.builtIn()
                .plus(
                    Path.of("mine.drl"),
                    cotangent.replace("log(sin(", "-log(csc(")
                        + "rule \"textbook: the integral of a secant\" enabled false when then end"));
    assertThat(mine.integrate(new Problem("cot(x)").textbook(true)))
        .hasToString("-ln(abs(csc(x))) + C");
    assertThat(mine.integrate(new Problem("sec(x)").textbook(true)).steps())
        .noneMatch(step -> step.rule().contains("of a secant"));
  }

  @Test
  void everyRuleFiresOnItsExampleAndIsTrue() {
    CheckReport report = RuleSet.builtIn().plus(Path.of("src/main/resources/textbook")).check();
    assertThat(report.findings()).isEmpty();
    assertThat(report.rules()).isGreaterThan(40);
  }
}

package org.antiderive.internal.problems;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.antiderive.Integrator;
import org.antiderive.rules.RuleSet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarkingTest {
  private static final Integrator INTEGRATOR =
      Integrator.create(
          RuleSet.builtIn()
              .plus(
                  Path.of("answers.drl"),
                  """
      rule "large" salience 100501 when $f : Integrand(form == "x^2") then $f.rewrite("x^3*(sin(x)^2 + cos(x)^2)/3 + atan(x) + acot(x)"); end
      rule "complex" salience 100502 when $f : Integrand(form == "x^3") then $f.rewrite("x^4/4 + I*(atan(x) + acot(x))"); end
      rule "special" salience 100503 when $f : Integrand(form == "x^4") then $f.rewrite("x^5/5 + erf(x) + erfc(x)"); end
      rule "wrong" salience 100504 when $f : Integrand(form == "x^5") then $f.rewrite("x^6"); end
      """));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      {x, x, 1, x^2/2}                                 | A
      {x^2, x, 1, x^3/3}                               | B
      {x^2, x, x^3/3}                                  | B
      {x^2, x, 1, If[$VersionNumber>=8, x^3/3, x^3/3]} | B
      {x^2, x}                                         | A
      {x^3, x, 1, x^4/4}                               | C
      {x^4, x, 1, x^5/5}                               | C
      {x^x, x, 0, Unintegrable[x^x, x]}                | F
      {x^5, x, 1, x^6/6}                               | W
      """)
  void marksAnAnswer(String line, Mark expected) {
    ProblemFile.Entry problem = new ProblemFile.Entry(1, Fields.of(line), null);

    assertThat(Marking.of(INTEGRATOR.integrate(problem.integrand()), problem, "x").mark())
        .isEqualTo(expected);
  }
}

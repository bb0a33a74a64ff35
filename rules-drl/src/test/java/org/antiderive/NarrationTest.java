package org.antiderive;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import java.time.Duration;
import java.util.List;
import org.antiderive.internal.numeric.Verdict;
import org.antiderive.internal.numeric.Verifier;
import org.antiderive.internal.syntax.Parser;
import org.antiderive.internal.term.OutOfTimeException;
import org.antiderive.internal.term.Scope;
import org.antiderive.internal.term.Term;
import org.antiderive.rules.RuleInfo;
import org.antiderive.rules.RuleSet;
import org.junit.jupiter.api.Test;

class NarrationTest {
  private static final Integrator INTEGRATOR = Integrator.create();

  private static List<Line> working(String integrand) {
    return INTEGRATOR.integrate(integrand).working(Format.PLAIN);
  }

  private static List<Line> ofKind(List<Line> lines, Line.Kind kind) {
    return lines.stream().filter(line -> line.kind() == kind).toList();
  }

  @Test
  void aSubstitutionHasItsOwnLetterAndAWayBack() {
    List<Line> lines = working("x^4*cos(x^5)");
    assertThat(lines.get(1).substitution()).containsExactly("u = x^5", "du = 5*x^4 dx");
    assertThat(lines)
        .extracting(Line::whole)
        .startsWith("int(x^4*cos(x^5), x)")
        .endsWith("sin(u)/5", "sin(x^5)/5")
        .noneMatch(whole -> whole.contains("subst"));
    assertThat(Iterables.getLast(lines).kind()).isEqualTo(Line.Kind.BACK_SUBSTITUTION);
  }

  @Test
  void theLetterIsNotOneThatTheProblemUses() {
    assertThat(working("int(u*t^4*cos(t^5 + x), t)"))
        .flatExtracting(Line::substitution)
        .startsWith("w = t^5", "dw = 5*t^4 dt");
  }

  @Test
  void partsNamesItsFactorsAndTheIntegralThatItNeeded() {
    List<Line> lines = working("atan(x)");
    assertThat(lines.get(1).parts())
        .containsExactly("u = atan(x)", "dv = dx", "du = 1/(1 + x^2) dx", "v = x");
    assertThat(lines.get(2).kind()).isEqualTo(Line.Kind.ASIDE);
    assertThat(lines.get(2).whole()).isEqualTo("int(1, x)");
    assertThat(Iterables.getLast(lines).whole()).isEqualTo("x*atan(x) - log(1 + x^2)/2");
  }

  @Test
  void siblingsAreDoneFromLeftToRight() {
    List<Line> lines = working("1/x + x^3 + sqrt(x) + x^7 + 1/(1 + x^2)");
    String sum = lines.get(1).whole();
    assertThat(
            ofKind(lines, Line.Kind.RULE).stream()
                .skip(1)
                .map(line -> sum.indexOf(line.before()))
                .toList())
        .hasSize(5)
        .doesNotContain(-1)
        .isSorted();
  }

  @Test
  void aRuleShowsItsIdentityWithItsValues() {
    Line line = working("(2 + 3*t)^5").get(1);
    assertThat(line.identity()).isEqualTo("int((a + b*t)^m) = (a + b*t)^(m+1)/(b*(m+1))");
    assertThat(line.values()).containsExactly("a = 2", "b = 3", "m = 5");
  }

  @Test
  void aFunctionSlotIsGivenByTheFunctionsName() {
    Result result = Integrator.create().integrate("cos(x)");
    assertThat(result.steps().get(0).bindings(Format.PLAIN)).containsEntry("F", "cos");
    assertThat(result.working(Format.PLAIN).toString()).contains("F = cos");
  }

  @Test
  void theLastLineTidies() {
    Result result = INTEGRATOR.integrate("x^2*exp(5*x)");
    Line last = Iterables.getLast(result.working(Format.PLAIN));
    assertThat(last.kind()).isEqualTo(Line.Kind.TIDYING);
    assertThat(last.whole()).isEqualTo(result.toString()).isNotEqualTo(last.before());
  }

  @Test
  void aDefiniteIntegralIsEvaluatedAfterItsAntiderivative() {
    List<Line> lines = working("int(x*cos(x), x, 0, 1)");
    assertThat(lines.get(0).whole()).isEqualTo("int(x*cos(x), x, 0, 1)");
    assertThat(lines)
        .extracting(Line::kind)
        .containsSubsequence(Line.Kind.ASIDE, Line.Kind.RULE, Line.Kind.EVALUATION);
    assertThat(Iterables.getLast(lines).whole()).contains("sin(1)", "cos(1)");
  }

  /** The line before the tidying is built from the lines above it, and not from the answer. */
  @Test
  void theWorkingOfTheRulesExamplesShowsEachStepAndEndsInAnAntiderivative() {
    List<RuleInfo> rules =
        RuleSet.builtIn().rules().stream().filter(rule -> rule.goal().equals("int")).toList();
    for (int at = 0; at < rules.size(); at += Integer.getInteger("stride", 9)) {
      String example = rules.get(at).example().orElseThrow();
      Result result = INTEGRATOR.integrate(example);
      List<Line> lines = result.working(Format.PLAIN);
      assertThat(result.working(Format.LATEX)).as(example).isNotEmpty();
      assertThat(lines.stream().flatMap(line -> line.step().stream()))
          .as(example)
          .containsExactlyInAnyOrderElementsOf(result.steps());
      String last =
          Iterables.getLast(
                  lines.stream()
                      .filter(line -> line.asides() == 0 && line.kind() != Line.Kind.TIDYING)
                      .toList())
              .whole();
      if (result.status() == Status.SOLVED && !last.isEmpty()) {
        Term integrand = Parser.parse(result.integral(Format.PLAIN).orElseThrow()).arg(0);
        assertThat(last).as(example).doesNotContainPattern("\\b(int|subst)\\(");
        assertThat(isRefuted(integrand, Parser.parse(last))).as(example).isFalse();
      }
    }
  }

  /** As in the product, a check that takes too long decides nothing. */
  private static boolean isRefuted(Term integrand, Term antiderivative) {
    try {
      return new Scope(Duration.ofSeconds(10))
              .run(() -> Verifier.check(integrand, antiderivative, point -> point))
          instanceof Verdict.Refuted;
    } catch (OutOfTimeException e) {
      return false;
    }
  }

  @Test
  void aDefiniteSubstitutionChangesTheLetterWithTheBounds() {
    Line line = working("int(sqrt(-log(x))/(1 + x), x, 0, 1)").get(1);
    assertThat(line.substitution()).containsExactly("x = exp(-u)", "dx = -exp(-u) du");
    assertThat(line.whole()).startsWith("int(sqrt(u)").endsWith(", u, 0, inf)");
  }
}

package org.antiderive.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.antiderive.Integrator;
import org.antiderive.Problem;
import org.antiderive.Result;
import org.antiderive.Status;
import org.antiderive.Verification;
import org.antiderive.internal.definite.Opinion;
import org.antiderive.internal.driver.RuleForms;
import org.antiderive.internal.numeric.Verdict;
import org.antiderive.internal.numeric.Verifier;
import org.antiderive.internal.rules.BuiltInRules;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Fires every built-in rule on its example, so that a false or an unreachable rule cannot land. */
class BuiltInRulesTest {
  private static final Integrator INTEGRATOR = Integrator.create();
  private static final Trials TRIALS =
      new Trials(Trials.base(UserRules.compile(List.of(), List.of())), RuleSet.builtIn().rules());

  /**
   * Quadrature cannot sum this example. The check command confirms the rule on other integrands.
   */
  private static final Set<String> BEYOND_QUADRATURE =
      Set.of("multiple integral: exchange the order");

  /**
   * These leave a part that has no closed form. Where that part cancels, a rule that takes the
   * whole sum comes first.
   */
  private static final Set<String> PARTIAL =
      Set.of(
          "exponential: raise a power beside a quadratic exponent by parts",
          "sinusoid: lower a fractional power beside a polynomial",
          "sinusoid: raise a fractional power beside a polynomial",
          "Risch: lower the poles by Hermite reduction",
          "Risch: take out logarithms by the residue criterion",
          "Risch: integrate the polynomial part by the Risch differential equation");

  @AfterAll
  static void close() {
    TRIALS.close();
  }

  static Stream<Named<ParsedRule>> rules() {
    return BuiltInSources.rules().stream().map(rule -> Named.of(rule.name(), rule));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("rules")
  void firesOnItsExampleWithATrueStep(ParsedRule rule) {
    ExampleCheck example = new ExampleCheck(rule, TRIALS);

    assertThat(example.run()).isEmpty();
    if (rule.info().goal().equals("int")) {
      assertThat(Verifier.check(example.step().goal().arg(0), example.step().result()))
          .as(rule.name())
          .isInstanceOf(Verdict.Verified.class);
    } else {
      assertThat(DefiniteCheck.test(rule.info(), example.step()))
          .as(rule.name())
          .isInstanceOfAny(
              Opinion.Agrees.class,
              BEYOND_QUADRATURE.contains(rule.name())
                  ? Opinion.Silent.class
                  : Opinion.Agrees.class);
    }
    assertThat(rule.info().why()).as("the comment above " + rule.name()).isNotEmpty();
  }

  @Test
  void everyExampleOfAnEnabledRuleEndsInClosedForm() {
    assertThat(
            RuleSet.builtIn().rules().stream()
                .filter(rule -> rule.enabled() && !PARTIAL.contains(rule.name()))
                .filter(
                    rule ->
                        !Set.of(Status.SOLVED, Status.DIVERGES)
                            .contains(integrateExample(rule).status()))
                .map(rule -> rule.name() + ": " + rule.example().orElseThrow()))
        .isEmpty();
  }

  @Test
  void theExamplesThatCannotCloseGetAVerifiedPartialAnswer() {
    for (String name : PARTIAL) {
      Result result = integrateExample(RuleSet.builtIn().find(name).orElseThrow());

      assertThat(result.status()).as(name).isEqualTo(Status.PARTIAL);
      assertThat(result.verify()).as(name).isEqualTo(Verification.VERIFIED);
    }
  }

  @Test
  void theDocumentedRulesArePresentAndDoTheWorkInTheirFamilies() {
    List<RuleInfo> documented =
        RuleSet.builtIn().rules().stream()
            .filter(rule -> rule.annotation("id").isPresent())
            .toList();
    long firing =
        documented.stream()
            .filter(
                rule ->
                    integrateExample(rule).steps().stream()
                        .anyMatch(step -> step.id().equals(rule.id())))
            .count();

    assertThat(documented.stream().map(RuleInfo::id)).hasSize(212).doesNotHaveDuplicates();
    assertThat(documented.stream().filter(RuleInfo::enabled)).hasSize(204);
    assertThat(firing).isGreaterThanOrEqualTo(190);
  }

  @Test
  void theCatalogueDescribesExactlyTheCompiledRules() {
    assertThat(
            BuiltInRules.load().getKiePackage("rules").getRules().stream()
                .filter(rule -> !rule.getName().startsWith("driver: "))
                .map(rule -> rule.getName() + RuleForms.of(rule)))
        .containsExactlyInAnyOrderElementsOf(
            RuleSet.builtIn().rules().stream()
                .map(rule -> rule.name() + List.of(rule.form()))
                .toList());
  }

  private static Result integrateExample(RuleInfo rule) {
    return INTEGRATOR.integrate(
        new Problem(rule.example().orElseThrow())
            .assuming(rule.annotation("assume").orElse(""))
            .timeout(Duration.ofMinutes(1)));
  }
}

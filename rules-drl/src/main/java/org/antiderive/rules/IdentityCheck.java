package org.antiderive.rules;

import java.util.Optional;
import org.antiderive.internal.definite.Opinion;
import org.antiderive.internal.driver.Firing;
import org.antiderive.internal.driver.Outcome;
import org.antiderive.internal.numeric.Verdict;
import org.antiderive.internal.numeric.Verifier;
import org.antiderive.internal.term.Term;
import org.jspecify.annotations.Nullable;

/** Fires a rule on sampled integrands, and differentiates the result of each single step. */
final class IdentityCheck {
  /** The built-in rules are many and are checked on every build; a user's rules are few. */
  private static final int BUILT_IN_SAMPLES = 8;

  private static final int USER_SAMPLES = 40;

  /** Most drawn values fail the conditions, so this many draws are allowed for each sample. */
  private static final int DRAWS_PER_SAMPLE = 25;

  /** A definite integral takes fewer samples, since each is summed at several points. */
  private static final int DEFINITE_COST = 2;

  private final ParsedRule parsed;
  private final Trials trials;
  private int confirmed;
  private String doubt = "no integrand was found that it rewrites; give it an @example";

  IdentityCheck(ParsedRule parsed, Trials trials) {
    this.parsed = parsed;
    this.trials = trials;
  }

  /** On how many integrands the identity held. */
  int confirmed() {
    return confirmed;
  }

  /** Tests the step on the example, if there is one, and steps on values drawn around it. */
  Optional<Finding> run(@Nullable Firing example) {
    RuleInfo rule = parsed.info();
    Sampler sampler = new Sampler(rule, trials.theory().formulas());
    Optional<Finding> refutation = Optional.empty();
    if (example != null) {
      refutation = test(example);
      sampler.accept(example);
    }
    int wanted = rule.builtIn() ? BUILT_IN_SAMPLES : USER_SAMPLES;
    if (!rule.goal().equals("int")) {
      wanted /= DEFINITE_COST;
    }
    int taken = 0;
    for (int draw = 0;
        draw < wanted * DRAWS_PER_SAMPLE && taken < wanted && refutation.isEmpty();
        draw++) {
      Term goal = sampler.draw();
      if (goal == null) {
        continue;
      }
      Outcome outcome = trials.step(rule, goal);
      if (outcome.ending() == Outcome.Ending.FAILED
          && !outcome.message().startsWith("limit passed")) {
        return Optional.of(
            parsed.finding(
                Finding.Kind.FAILURE,
                "it fails on " + Wording.value(goal.arg(0)) + ": " + outcome.message()));
      }
      for (Firing step : outcome.trace()) {
        refutation = test(step);
        sampler.accept(step);
        taken++;
      }
    }
    if (refutation.isEmpty() && confirmed == 0) {
      return Optional.of(
          parsed.finding(Finding.Kind.UNTESTED, "the identity could not be tested: " + doubt));
    }
    return refutation;
  }

  private Optional<Finding> testDefinite(Firing step) {
    Opinion opinion = DefiniteCheck.test(parsed.info(), step);
    if (opinion instanceof Opinion.Refutes refutation) {
      return Optional.of(
          parsed.finding(
              Finding.Kind.IDENTITY,
              "(rewrite|attempt)\\s*\\(",
              "the identity is false" + DefiniteCheck.describe(step, refutation)));
    }
    if (opinion instanceof Opinion.Agrees) {
      confirmed++;
    } else {
      doubt = "quadrature does not converge";
    }
    return Optional.empty();
  }

  private Optional<Finding> test(Firing step) {
    if (!step.goal().isCall("int")) {
      return testDefinite(step);
    }
    Verdict verdict = Verifier.check(step.subject(), step.result());
    if (verdict instanceof Verdict.Refuted refuted) {

      return Optional.of(
          parsed.finding(
              Finding.Kind.IDENTITY,
              "(rewrite|attempt)\\s*\\(",
              "the identity is false"
                  + Wording.forValues(step.bindings().asMap())
                  + ": it gives int("
                  + Wording.value(step.subject())
                  + ") = "
                  + Wording.value(step.result())
                  + ", but at "
                  + Wording.values(refuted.values())
                  + " the integrand is "
                  + Wording.value(refuted.expected())
                  + " and the derivative of the result is "
                  + Wording.value(refuted.actual())));
    }
    if (verdict instanceof Verdict.Undecided undecided) {
      doubt = undecided.reason();
    } else {
      confirmed++;
    }
    return Optional.empty();
  }
}

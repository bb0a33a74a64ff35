package org.antiderive.engine;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.antiderive.internal.driver.Derivation;
import org.antiderive.internal.driver.Outcome;
import org.antiderive.internal.driver.Theory;
import org.antiderive.internal.term.Scope;
import org.antiderive.internal.term.Term;
import org.kie.api.runtime.KieSession;

/**
 * Rewrites goals by the rules of one KIE session, whose listeners see every step. Like the session,
 * it is for one thread at a time.
 */
public final class Rewriter {
  private final Theory theory;
  private final KieSession session;

  Rewriter(Theory theory, KieSession session) {
    this.theory = theory;
    this.session = session;
  }

  /** Rewrites a call of a goal, for ten seconds at most. */
  public Rewriting rewrite(Expr goal) {
    return rewrite(goal, Duration.ofSeconds(10));
  }

  /**
   * Fires the applicable rule of highest salience on the goal, and then on each goal in its result.
   * Throws {@link IllegalArgumentException} if the term is not a call of a goal.
   */
  public Rewriting rewrite(Expr goal, Duration timeLimit) {
    List<Outcome> outcomes = new ArrayList<>();
    Scope scope = new Scope(timeLimit, theory.formulas().declarations());
    Derivation derivation = new Derivation(theory, session, goal.term(), scope, outcomes::add);
    derivation.start();
    while (outcomes.isEmpty()) {
      session.fireAllRules();
      derivation.noRuleApplies();
    }
    Outcome outcome = outcomes.get(0);
    return new Rewriting(
        wrap(outcome.value()),
        outcome.ending() == Outcome.Ending.CLOSED,
        outcome.trace().stream()
            .map(
                step ->
                    new Rewriting.Step(
                        step.rule().getName(), wrap(step.goal()), wrap(step.result())))
            .toList(),
        Optional.of(outcome.message()).filter(message -> !message.isEmpty()));
  }

  private Expr wrap(Term term) {
    return new Expr(term, theory.formulas().declarations());
  }
}

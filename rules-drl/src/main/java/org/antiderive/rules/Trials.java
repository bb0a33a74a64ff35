package org.antiderive.rules;

import com.google.common.base.Throwables;
import com.google.common.collect.Maps;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import org.antiderive.internal.assume.Assumptions;
import org.antiderive.internal.driver.Derivation;
import org.antiderive.internal.driver.Firing;
import org.antiderive.internal.driver.Outcome;
import org.antiderive.internal.driver.Theory;
import org.antiderive.internal.rules.BuiltInRules;
import org.antiderive.internal.rules.Integration;
import org.antiderive.internal.term.Scope;
import org.antiderive.internal.term.Term;
import org.drools.base.base.EnabledBoolean;
import org.drools.base.definitions.rule.impl.RuleImpl;
import org.kie.api.KieBase;
import org.kie.api.runtime.KieSession;

/**
 * Fires rules in a Drools session: all of them as usual, or one of them on its own for one step.
 */
final class Trials implements AutoCloseable {
  static final Duration TIME_LIMIT = Duration.ofSeconds(20);

  private static final String DRIVER = "driver: ";

  private final KieBase base;
  private final Map<String, RuleInfo> rules;
  private KieSession session;
  private Assumptions assumptions = Assumptions.NONE;

  Trials(KieBase base, List<RuleInfo> rules) {
    this.base = base;
    this.rules = Maps.uniqueIndex(rules, RuleInfo::name);
    this.session = base.newKieSession();
  }

  /** A base in which retired rules are enabled too, so that they can be fired on their own. */
  static KieBase base(UserRules user) {
    KieBase base = BuiltInRules.load();
    base.getKiePackages()
        .forEach(
            compiled ->
                compiled
                    .getRules()
                    .forEach(rule -> ((RuleImpl) rule).setEnabled(EnabledBoolean.ENABLED_TRUE)));
    user.addTo(base);
    return base;
  }

  /** Sets what the trials from now on may assume. */
  void assume(Assumptions given) {
    assumptions = given;
  }

  Theory theory() {
    return Integration.of(base);
  }

  RuleInfo rule(Firing step) {
    return Objects.requireNonNull(rules.get(step.rule().getName()));
  }

  /** The ordinary derivation of a goal. */
  Outcome derive(Term goal) {
    return run(goal, Derivation::start, (name, depth) -> isEnabled(name));
  }

  /**
   * One step by one rule, whatever its salience; the other rules find any antiderivative that it
   * computes with. The trace is empty if the rule does not apply.
   */
  Outcome step(RuleInfo rule, Term goal) {
    Outcome outcome =
        run(
            goal,
            derivation -> derivation.startOneStep(rule.form()),
            (name, depth) -> depth == 0 ? name.equals(rule.name()) : isEnabled(name));
    List<Firing> first = outcome.trace().stream().limit(1).toList();
    return new Outcome(outcome.ending(), outcome.value(), first, outcome.message());
  }

  private boolean isEnabled(String name) {
    RuleInfo rule = rules.get(name);
    return rule == null || rule.enabled();
  }

  private Outcome run(Term goal, Consumer<Derivation> start, BiPredicate<String, Integer> mayFire) {
    List<Outcome> outcomes = new ArrayList<>();
    String failure = "the session halted before the derivation ended";
    try {
      Scope scope = new Scope(TIME_LIMIT);
      scope.put(Assumptions.CURRENT, assumptions);
      Derivation derivation = new Derivation(theory(), session, goal, scope, outcomes::add);
      start.accept(derivation);
      session.fireAllRules(
          match ->
              match.getRule().getName().startsWith(DRIVER)
                  || mayFire.test(match.getRule().getName(), derivation.depth()));
    } catch (RuntimeException e) {
      failure = String.valueOf(Throwables.getRootCause(e));
    }
    if (outcomes.isEmpty()) {
      session.dispose();
      session = base.newKieSession();
      return new Outcome(Outcome.Ending.FAILED, goal, List.of(), failure);
    }
    return outcomes.get(0);
  }

  @Override
  public void close() {
    session.dispose();
  }
}

package org.antiderive.internal.check;

import com.google.common.base.Throwables;
import com.google.common.collect.Maps;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import org.antiderive.internal.driver.Candidate;
import org.antiderive.internal.driver.Derivation;
import org.antiderive.internal.driver.Firing;
import org.antiderive.internal.driver.Outcome;
import org.antiderive.internal.driver.Theory;
import org.antiderive.internal.formula.Formulas;
import org.antiderive.internal.rules.BuiltInRules;
import org.antiderive.internal.rules.Integration;
import org.antiderive.internal.rules.UserRules;
import org.antiderive.internal.term.Scope;
import org.antiderive.internal.term.Term;
import org.antiderive.rules.RuleInfo;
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

  RuleInfo rule(Firing step) {
    return Objects.requireNonNull(rules.get(step.rule().getName()));
  }

  /** The ordinary derivation. */
  Outcome derive(Term integrand) {
    return run(Integration.THEORY, integrand, this::isEnabled);
  }

  /** One step by one rule, whatever its salience. The trace is empty if the rule does not apply. */
  Outcome step(RuleInfo rule, Term integrand) {
    Set<Term> goals = new HashSet<>();
    Outcome outcome =
        run(
            new SingleStep(rule.form(), goals),
            integrand,
            name -> goals.size() <= 1 && name.equals(rule.name()));
    if (goals.size() <= 1) {
      return outcome;
    }
    // The result computes with an antiderivative, which the other rules must find.
    AtomicBoolean begun = new AtomicBoolean();
    outcome =
        run(
            Integration.THEORY,
            integrand,
            name ->
                begun.get()
                    ? isEnabled(name)
                    : name.equals(rule.name()) && begun.compareAndSet(false, true));
    List<Firing> first =
        outcome.trace().stream()
            .limit(1)
            .filter(firing -> firing.rule().getName().equals(rule.name()))
            .toList();
    return new Outcome(outcome.ending(), outcome.value(), first, outcome.message());
  }

  private boolean isEnabled(String name) {
    RuleInfo rule = rules.get(name);
    return rule == null || rule.enabled();
  }

  private Outcome run(Theory theory, Term integrand, Predicate<String> mayFire) {
    List<Outcome> outcomes = new ArrayList<>();
    String failure = "the session halted before the derivation ended";
    try {
      new Derivation(theory, session, integrand, new Scope(TIME_LIMIT), outcomes::add).start();
      session.fireAllRules(
          match ->
              match.getRule().getName().startsWith(DRIVER)
                  || mayFire.test(match.getRule().getName()));
    } catch (RuntimeException e) {
      failure = String.valueOf(Throwables.getRootCause(e));
    }
    if (outcomes.isEmpty()) {
      session.dispose();
      session = base.newKieSession();
      return new Outcome(Outcome.Ending.FAILED, integrand, List.of(), failure);
    }
    return outcomes.get(0);
  }

  @Override
  public void close() {
    session.dispose();
  }

  /**
   * Integration in which {@code int} is not a goal, so that a derivation ends with its first step.
   */
  private record SingleStep(String form, Set<Term> goalsSeen) implements Theory {
    @Override
    public String goal() {
      return "untaken";
    }

    @Override
    public Formulas formulas() {
      return Integration.THEORY.formulas();
    }

    /** The matches of other forms become facts that no rule looks at. */
    @Override
    public Object fact(Candidate candidate) {
      goalsSeen.add(candidate.goal());
      return candidate.form().equals(form) ? Integration.THEORY.fact(candidate) : new Object();
    }

    @Override
    public Term assemble(Term result) {
      return result;
    }
  }
}

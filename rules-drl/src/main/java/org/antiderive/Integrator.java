package org.antiderive;

import com.google.common.base.Suppliers;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.antiderive.internal.assume.Assumptions;
import org.antiderive.internal.driver.Theory;
import org.antiderive.internal.rules.Integration;
import org.antiderive.internal.term.Scope;
import org.antiderive.internal.term.Term;
import org.antiderive.rules.RuleException;
import org.antiderive.rules.RuleInfo;
import org.antiderive.rules.RuleSet;
import org.jspecify.annotations.Nullable;
import org.kie.api.KieBase;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.rule.FactHandle;

/** The Java entry point. Making one takes a second or so; it is thread-safe, so share it. */
public final class Integrator {
  private static final Duration EXPLAINING_TIME = Duration.ofSeconds(10);

  private final RuleSet ruleSet;
  private final Theory theory;
  private final Sessions sessions;
  private final Supplier<Sessions> textbookSessions;

  private Integrator(RuleSet ruleSet) {
    this.ruleSet = ruleSet;
    KieBase base = ruleSet.newKieBase();
    this.theory = Integration.of(base);
    this.sessions = new Sessions(base);
    this.textbookSessions =
        Suppliers.memoize(() -> new Sessions(ruleSet.withTextbook().newKieBase()));
  }

  /** An integrator with the built-in rules. */
  public static Integrator create() {
    return create(RuleSet.builtIn());
  }

  /**
   * An integrator with a user's file or folder of rules on top; throws {@link RuleException} if
   * they are faulty.
   */
  public static Integrator withRules(Path fileOrFolder) {
    return create(RuleSet.builtIn().plus(fileOrFolder));
  }

  /** An integrator with the given rules; throws {@link RuleException} if they are faulty. */
  public static Integrator create(RuleSet rules) {
    return new Integrator(rules);
  }

  /** The rules in use. */
  public RuleSet ruleSet() {
    return ruleSet;
  }

  /**
   * The rules whose form matches the integral of a step, by falling salience, and what stopped
   * each.
   */
  public List<WhyNot> whyNot(Step step) {
    return whyNot(step.goal(), step.owner(), step.rule());
  }

  /**
   * The same for each integral that no rule took, in an unsolved or partial result. The keys are
   * the integrals in plain syntax.
   */
  public Map<String, List<WhyNot>> whyNot(Result result) {
    Map<String, List<WhyNot>> answers = new LinkedHashMap<>();
    for (Term goal : result.untaken()) {
      Variable variable = result.variable();
      answers.put(variable.print(goal, Format.PLAIN), whyNot(goal, result, null));
    }
    return answers;
  }

  private List<WhyNot> whyNot(Term goal, Result result, @Nullable String fired) {
    List<RuleInfo> all =
        (result.variable().isTextbook() ? ruleSet.withTextbook() : ruleSet).rules();
    Scope scope = new Scope(EXPLAINING_TIME, theory.formulas().declarations());
    scope.put(Assumptions.CURRENT, result.setting().assumptions());
    return new Explaining(goal, result.variable(), fired, theory, scope).explain(all);
  }

  /** Like {@link Expression#parse}, with the functions that these rules declare. */
  public Expression parse(String text) {
    return Expression.parse(text, theory.formulas().declarations());
  }

  /** Integrates in x. Bad input gives a result with status {@link Status#ERROR}. */
  public Result integrate(String integrand) {
    return integrate(new Problem(integrand));
  }

  /** Solves a problem that has not been solved before. */
  public Result integrate(Problem problem) {
    Sessions pool = problem.isTextbook() ? textbookSessions.get() : sessions;
    Sessions.Lease lease = pool.take();
    KieSession session = lease.session();
    Watchdog watchdog = new Watchdog(problem);
    try {
      FactHandle handle = session.insert(problem);
      session.fireAllRules(watchdog);
      session.delete(handle);
    } catch (RuntimeException | LinkageError | VirtualMachineError e) {
      session.dispose(); // it was left in the middle of a firing
      problem.end(watchdog.failure(e));
      return problem.getResult();
    }
    Result result = problem.getResult();
    pool.giveBack(lease, result.steps().size());
    if (!result.remarks().loopingRules().isEmpty()) {
      problem.end(result.with(result.remarks().naming(this::isUsers)));
    }
    return problem.getResult();
  }

  private boolean isUsers(String rule) {
    return !ruleSet.equals(RuleSet.builtIn())
        && ruleSet.find(rule).filter(found -> !found.builtIn()).isPresent();
  }
}

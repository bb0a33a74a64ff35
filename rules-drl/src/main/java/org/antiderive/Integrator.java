package org.antiderive;

import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.antiderive.internal.rules.BuiltInRules;
import org.kie.api.KieBase;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.rule.FactHandle;

/** The Java entry point. Making one takes a second or so; it is thread-safe, so share it. */
public final class Integrator {
  private final KieBase rules;
  private final Queue<KieSession> idle = new ConcurrentLinkedQueue<>();

  private Integrator(KieBase rules) {
    this.rules = rules;
  }

  /** An integrator with the built-in rules. */
  public static Integrator create() {
    return new Integrator(BuiltInRules.load());
  }

  /** Integrates in x. Bad input gives a result with status {@link Status#ERROR}. */
  public Result integrate(String integrand) {
    return integrate(new Problem(integrand));
  }

  /** Solves a problem that has not been solved before. */
  public Result integrate(Problem problem) {
    KieSession session = Objects.requireNonNullElseGet(idle.poll(), rules::newKieSession);
    FactHandle handle = session.insert(problem);
    session.fireAllRules();
    session.delete(handle);
    idle.add(session);
    return problem.getResult();
  }
}

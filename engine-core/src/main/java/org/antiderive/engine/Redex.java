package org.antiderive.engine;

import org.antiderive.internal.driver.Candidate;

/**
 * The fact that rules match: one way in which the first argument of a goal fits one form. The
 * rewriter inserts and deletes these. docs/rule-language.md describes the strings.
 */
public final class Redex {
  private final Candidate candidate;

  /** The driver calls this; applications have no need to. */
  public Redex(Candidate candidate) {
    this.candidate = candidate;
  }

  /** The name of the goal. */
  public String getGoal() {
    return candidate.goal().head();
  }

  /** The form that matched, exactly as a rule spells it. */
  public String getForm() {
    return candidate.form();
  }

  /** What a slot of the form has taken, or a further parameter of the goal. */
  public Expr value(String name) {
    return new Expr(candidate.bindings().get(name), candidate.declarations());
  }

  /** Whether all the conditions, separated by semicolons, hold for the matched values. */
  public boolean holds(String conditions) {
    return candidate.holds(conditions);
  }

  /** Names values for the result, as in {@code "k = n + 1"}. */
  public Redex let(String definitions) {
    return new Redex(candidate.let(definitions));
  }

  /** Replaces the call of the goal by the formula, which may call goals in turn. */
  public void rewrite(String formula) {
    candidate.rewrite(formula, false);
  }

  /** Like {@link #rewrite}, but the next rule gets its turn if a goal in the formula stays open. */
  public void attempt(String formula) {
    candidate.rewrite(formula, true);
  }

  @Override
  public String toString() {
    return candidate.goal() + " as " + getForm();
  }
}

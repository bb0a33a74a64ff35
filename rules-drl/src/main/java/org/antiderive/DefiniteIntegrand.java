package org.antiderive;

import org.antiderive.internal.driver.Candidate;

/**
 * The fact that rules for definite integrals match: one way in which the integrand fits one form,
 * with the bounds under the names {@code lo} and {@code hi}. The driver inserts and deletes these.
 * docs/rule-language.md describes the strings.
 */
public final class DefiniteIntegrand {
  private final Candidate candidate;

  /** The driver calls this; applications have no need to. */
  public DefiniteIntegrand(Candidate candidate) {
    this.candidate = candidate;
  }

  /** The form that matched, exactly as a rule spells it. */
  public String getForm() {
    return candidate.form();
  }

  /** The whole integrand, in x. */
  public Expression getExpression() {
    return Expression.of(candidate.goal().arg(0));
  }

  /**
   * The value of a name in the rule, such as a slot of the form, for conditions in MVEL or Java.
   */
  public Expression value(String name) {
    return Expression.of(candidate.bindings().get(name));
  }

  /** Whether all the conditions, separated by semicolons, hold for the matched values. */
  public boolean holds(String conditions) {
    return candidate.holds(conditions);
  }

  /** Names values for the result, as in {@code "k = gcd(m + 1, n); q = root(b, 3)"}. */
  public DefiniteIntegrand let(String definitions) {
    return new DefiniteIntegrand(candidate.let(definitions));
  }

  /** Names a value for the result that Java code has computed. */
  public DefiniteIntegrand let(String name, Expression value) {
    return new DefiniteIntegrand(candidate.let(name, value.term()));
  }

  /** Replaces the integral by the formula, which may hold further integrals. */
  public void rewrite(String formula) {
    candidate.rewrite(formula, false);
  }

  /** Like {@link #rewrite}, but the next rule gets its turn if no closed form comes of it. */
  public void attempt(String formula) {
    candidate.rewrite(formula, true);
  }

  @Override
  public String toString() {
    return candidate.goal() + " as " + getForm();
  }
}

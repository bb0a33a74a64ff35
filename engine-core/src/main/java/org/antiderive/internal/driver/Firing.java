package org.antiderive.internal.driver;

import org.antiderive.internal.formula.Bindings;
import org.antiderive.internal.term.Term;
import org.kie.api.definition.rule.Rule;

/**
 * One step of a trace.
 *
 * @param depth the number of steps between the problem and this one
 * @param goal the call of a goal that the rule rewrote
 * @param result what it became, with the goals that remained
 * @param bindings the values of the form's slots and of the rule's definitions
 * @param form the rule's form, as it is written
 * @param formula the rule's result, as it is written
 */
public record Firing(
    Rule rule, int depth, Term goal, Term result, Bindings bindings, String form, String formula) {
  /** The same step, one nearer to the problem. */
  Firing lifted() {
    return new Firing(rule, depth - 1, goal, result, bindings, form, formula);
  }

  /** The term that the rule's form matched. */
  public Term subject() {
    return goal.arg(0);
  }
}

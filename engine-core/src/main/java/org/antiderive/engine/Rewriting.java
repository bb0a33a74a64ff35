package org.antiderive.engine;

import java.util.List;
import java.util.Optional;

/**
 * What came of rewriting a goal.
 *
 * @param value the result, with any goals that no rule took
 * @param isComplete whether no goal remains
 * @param steps the rules that led there, each before those that did its goals
 * @param failure the limit that was passed or the rule that is faulty, if the work was cut short
 */
public record Rewriting(
    Expr value, boolean isComplete, List<Step> steps, Optional<String> failure) {
  /** One firing of a rule. */
  public record Step(String rule, Expr before, Expr after) {}
}

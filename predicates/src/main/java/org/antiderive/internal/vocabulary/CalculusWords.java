package org.antiderive.internal.vocabulary;

import org.antiderive.internal.calculus.Derivative;
import org.antiderive.internal.driver.Subgoals;
import org.antiderive.internal.formula.Vocabulary;
import org.antiderive.internal.term.Terms;

/** Differentiation and integration. */
final class CalculusWords {
  private CalculusWords() {}

  static void addTo(Vocabulary words) {
    words.method("derivative(u)", "the derivative of u in x", a -> Derivative.of(a.get(0)));
    words.helper(
        "antiderivative(u)",
        "the integral of u, found at once so that the rest of a result can compute with it",
        a -> Subgoals.valueOf(Terms.call("int", a.get(0))));
    words.helper(
        "provided(condition, u)",
        "u if the condition holds; otherwise no value, so the next rule gets its turn",
        a -> a.get(0).equals(Vocabulary.TRUE) ? a.get(1) : null);
  }
}

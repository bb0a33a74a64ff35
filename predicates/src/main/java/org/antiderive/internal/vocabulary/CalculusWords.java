package org.antiderive.internal.vocabulary;

import org.antiderive.internal.calculus.Derivative;
import org.antiderive.internal.formula.Vocabulary;

/** Differentiation. */
final class CalculusWords {
  private CalculusWords() {}

  static void addTo(Vocabulary words) {
    words.method("derivative(u)", "the derivative of u in x", a -> Derivative.of(a.get(0)));
  }
}

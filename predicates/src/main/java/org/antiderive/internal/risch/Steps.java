package org.antiderive.internal.risch;

import java.util.HashMap;
import java.util.Map;
import org.antiderive.internal.term.LimitException;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Term;

/**
 * The power of each function that a tower takes for its variable. Reading exp(3*x) after exp(2*x)
 * shows that the variable should have been exp(x), and the reading starts again with that step.
 */
final class Steps {
  private final Map<Term, Num> steps = new HashMap<>();

  /** Thrown when a step has been made finer. */
  static final class Refined extends RuntimeException {
    private static final long serialVersionUID = 1;

    Refined() {
      super(null, null, false, false);
    }
  }

  /** The step of a function, which is the given one if it has none yet. */
  Num of(Term function, Num first) {
    return steps.computeIfAbsent(function, key -> first);
  }

  /** Makes the step of a function divide the count. */
  void admit(Term function, Num count) {
    steps.merge(function, count.abs(), Num::gcd);
  }

  /** A multiple of a function's step as an integer; a fraction makes the step finer. */
  int whole(Term function, Num multiple, int limit) {
    if (!multiple.isInteger()) {
      admit(function, of(function, Num.ONE).multiply(multiple));
      throw new Refined();
    }
    if (multiple.abs().compareValue(Num.of(limit)) > 0) {
      throw new LimitException("a tower has a power above " + limit);
    }
    return multiple.intValue();
  }
}

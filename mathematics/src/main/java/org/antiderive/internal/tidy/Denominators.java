package org.antiderive.internal.tidy;

import org.antiderive.internal.numeric.Numeric;
import org.antiderive.internal.term.Power;
import org.antiderive.internal.term.Product;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Term;

/**
 * Finds a constant denominator that is zero for a whole range of its symbols, as I*sqrt(c) -
 * sqrt(-c) is for all positive c. It passes the zero test, yet an answer with it is of no use.
 */
final class Denominators {
  private Denominators() {}

  /** Throws {@link ArithmeticException} if the term has such a denominator. */
  static void requireGeneric(Term term) {
    if (term instanceof Power
        && term.base() instanceof Sum sum
        && !sum.hasX()
        && term.exponent().coefficient().signum() < 0
        && sum.any(Denominators::dependsOnSigns)
        && Numeric.vanishesSomewhere(sum)) {
      throw new ArithmeticException("division by zero");
    }
    for (int at = 0; at < term.args().size(); at++) {
      requireGeneric(term.arg(at));
    }
  }

  /** A root of a product or a power is a product of roots for some signs only. */
  private static boolean dependsOnSigns(Term term) {
    return term instanceof Power
        && !term.exponent().isInteger()
        && (term.base() instanceof Product || term.base() instanceof Power);
  }
}

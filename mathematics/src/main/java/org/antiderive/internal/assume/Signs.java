package org.antiderive.internal.assume;

import org.antiderive.internal.algebra.ZeroTest;
import org.antiderive.internal.numeric.Numeric;
import org.antiderive.internal.term.LimitException;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Power;
import org.antiderive.internal.term.Product;
import org.antiderive.internal.term.ReadingOrder;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Term;

/** What is known of a term's sign, and what its spelling suggests. */
public final class Signs {
  private Signs() {}

  /** Whether the term is provably a positive real number. */
  public static boolean isPositive(Term term) {
    Num number;
    try {
      number = ZeroTest.asNumber(term);
    } catch (LimitException tooLargeForANormalForm) {
      number = null;
    }
    return number != null
        ? number.signum() > 0
        : Numeric.isPositiveConstant(term) || Assumptions.CURRENT.get().provePositive(term);
  }

  /**
   * Positive if that can be decided, else judged by the written form with symbols counted positive.
   * Of a nonzero u and -u, exactly one looks positive.
   */
  public static boolean looksPositive(Term term) {
    if (term instanceof Num number) {
      return number.signum() > 0;
    }
    Assumptions assumed = Assumptions.CURRENT.get();
    if (assumed.provePositive(term)
        || (!assumed.isEmpty() && assumed.provePositive(term.negate()))) {
      return assumed.provePositive(term);
    }
    if (term instanceof Product) {
      boolean positive = true;
      for (Term factor : term.args()) {
        positive = positive == looksPositive(factor);
      }
      return positive;
    }
    if (term instanceof Power) {
      boolean odd =
          term.exponent().isInteger() && term.exponent().coefficient().numerator().testBit(0);
      return !odd || looksPositive(term.base());
    }
    if (isPositive(term) || isPositive(term.negate())) {
      return isPositive(term);
    }
    return !(term instanceof Sum) || looksPositive(ReadingOrder.firstTerm(term));
  }
}

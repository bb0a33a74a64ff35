package org.antiderive.internal.algebra;

import java.util.ArrayList;
import java.util.List;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Power;
import org.antiderive.internal.term.Product;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;

/** Normal forms of terms as rational functions of their kernels. */
public final class Simplify {
  private static final Num HIGH_DEGREE = Num.of(24);

  private Simplify() {}

  /** The term over one denominator, with common factors cancelled. */
  public static Term together(Term term) {
    return hasSum(term) ? Field.ratioOf(term).toTerm() : term;
  }

  /** The term as a product of powers of irreducible polynomials in its kernels. */
  public static Term factor(Term term) {
    return hasSum(term) ? Field.ratioOf(term).factored().toTerm() : term;
  }

  /** The smallest of the term as it is, over one denominator, and factored. */
  public static Term simplify(Term term) {
    if (!hasSum(term)) {
      return term;
    }
    Ratio normal = Field.ratioOf(term);
    Term plain = normal.toTerm();
    Ratio factored = plain.factors().some(Simplify::isHighBinomial) ? normal : normal.factored();
    return factored.equals(normal)
        ? smallest(plain, term)
        : smallest(factored.toTerm(), plain, term);
  }

  /** The cyclotomic factors of a^120 - b^120 take long to find, and are far larger than it. */
  private static boolean isHighBinomial(Term factor) {
    return factor.base() instanceof Sum sum
        && sum.args().size() == 2
        && sum.any(part -> part.exponent().coefficient().compareValue(HIGH_DEGREE) > 0);
  }

  /** The first of the smallest. */
  public static Term smallest(Term... choices) {
    Term best = choices[0];
    for (Term choice : choices) {
      best = choice.size() < best.size() ? choice : best;
    }
    return best;
  }

  /** The factors that are written above the line. */
  public static Term numerator(Term term) {
    return term.times(denominator(term));
  }

  /** The factors that are written below the line. */
  public static Term denominator(Term term) {
    List<Term> below = new ArrayList<>(List.of(Num.of(term.coefficient().denominator())));
    for (Term factor : term.factors()) {
      if (factor.exponent().coefficient().signum() < 0) {
        below.add(factor.pow(-1));
      }
    }
    return Terms.product(below);
  }

  private static boolean hasSum(Term term) {
    return term instanceof Sum
        || (term instanceof Power
            ? hasSum(term.base())
            : term instanceof Product && term.args().some(Simplify::hasSum));
  }
}

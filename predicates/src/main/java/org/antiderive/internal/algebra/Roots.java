package org.antiderive.internal.algebra;

import java.util.ArrayList;
import java.util.List;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.ReadingOrder;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;

/** Chooses simple n-th roots, for identities that hold with any root. */
public final class Roots {
  private Roots() {}

  /**
   * Some r with r^n equal to the term: the simplest one, and real where the term looks positive.
   */
  public static Term root(Term term, int n) {
    Term factored = Simplify.factor(term);
    Term plain = ofProduct(Simplify.smallest(term, factored), n);
    return factored.equals(term) ? plain : Simplify.smallest(ofProduct(factored, n), plain);
  }

  private static Term ofProduct(Term term, int n) {
    boolean negative = term.coefficient().signum() < 0;
    List<Term> factors = new ArrayList<>(List.of(term.coefficient().abs()));
    for (Term factor : ReadingOrder.factors(term.monomial())) {
      boolean flip =
          factor.base() instanceof Sum
              && factor.exponent().isInteger()
              && !Signs.looksPositive(factor.base());
      negative ^= flip && isOdd(factor.exponent());
      factors.add(flip ? factor.base().negate().pow(factor.exponent()) : factor);
    }
    Num part = Num.of(1, n);
    List<Term> roots = new ArrayList<>();
    if (negative) {
      roots.add(n % 2 == 1 ? Num.MINUS_ONE : withSign(factors, part));
    }
    for (Term factor : factors) {
      roots.add(factor.base().pow(factor.exponent().times(part)));
    }
    return Terms.product(roots);
  }

  /** Takes the root of one factor together with a minus sign, and removes that factor. */
  private static Term withSign(List<Term> factors, Num part) {
    Term chosen = null;
    for (Term factor : factors) {
      if (isOdd(factor.exponent())
          && !(factor instanceof Num)
          && (chosen == null || factor.base() instanceof Sum)) {
        chosen = factor;
      }
    }
    if (chosen == null) {
      return Num.MINUS_ONE.pow(part);
    }
    factors.remove(chosen);
    return chosen.base().negate().pow(chosen.exponent().times(part));
  }

  private static boolean isOdd(Term exponent) {
    return exponent.isInteger() && exponent.coefficient().numerator().testBit(0);
  }
}

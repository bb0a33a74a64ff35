package org.antiderive.internal.assume;

import java.util.ArrayList;
import java.util.List;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.ReadingOrder;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/** Chooses simple n-th roots, for identities that hold with any root. */
public final class Roots {
  private Roots() {}

  /**
   * Some r with r^n equal to the term: the simplest one, and real where the term looks positive.
   */
  public static Term root(Term written, int n) {
    Term term =
        written.any(part -> part.isCall("cos"))
            ? Simplify.smallest(written, Simplify.together(withSines(Simplify.together(written))))
            : written;
    Term factored = Simplify.factor(term);
    Term denested = n == 2 ? denested(factored) : null;
    if (denested != null) {
      return denested;
    }
    Term plain = ofProduct(Simplify.smallest(term, factored), n);
    return factored.equals(term) ? plain : Simplify.smallest(ofProduct(factored, n), plain);
  }

  /** The root of p + s, where p and s^2 are rational and p^2 - s^2 is a rational square. */
  private static @Nullable Term denested(Term term) {
    Term sum = term.monomial() instanceof Sum ? Terms.sum(List.of(term)) : term;
    if (!(sum instanceof Sum
        && sum.args().size() == 2
        && sum.arg(0) instanceof Num p
        && p.signum() > 0
        && sum.arg(1).pow(2) instanceof Num square
        && square.signum() > 0
        && p.multiply(p).subtract(square).sqrt() instanceof Num gap)) {
      return null;
    }
    Term lesser =
        p.subtract(gap).multiply(Num.HALF).sqrt().times(Num.of(sum.arg(1).coefficient().signum()));
    return Simplify.simplify(p.add(gap).multiply(Num.HALF).sqrt().plus(lesser));
  }

  /** The term with each cos(t)^2 as 1 - sin(t)^2, which makes 1 - cos(t)^2 a square. */
  private static Term withSines(Term term) {
    if (term.base().isCall("cos") && term.exponent().equals(Num.TWO)) {
      return Num.ONE.minus(Terms.call("sin", term.base().arg(0)).pow(2));
    }
    return term.map(Roots::withSines);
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

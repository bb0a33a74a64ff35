package org.antiderive.internal.algebra;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Power;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/** Writes the polynomials inside a term in powers of x, so that forms can match them. */
public final class Collecting {
  private Collecting() {}

  /** The product with like terms collected in each of its sums. */
  public static Term bases(Term product) {
    List<Term> factors = new ArrayList<>();
    for (Term factor : product.factors()) {
      factors.add(
          factor.hasX() && factor.base() instanceof Sum
              ? collected(factor.base()).pow(factor.exponent())
              : factor);
    }
    return Terms.product(factors);
  }

  /** The same, or null where no sum is out of shape. */
  public static @Nullable Term changed(Term product) {
    for (Term factor : product.factors()) {
      if (factor.hasX() && factor.base() instanceof Sum && !isCollected(factor.base())) {
        Term collected = bases(product);
        return collected.equals(product) ? null : collected;
      }
    }
    Term plain = plainExponents(product);
    return plain.equals(product) ? null : plain;
  }

  /**
   * The term with each exponent that is a number in disguise, as 2*n/(n + 1) + 2/(n + 1), plain.
   */
  private static Term plainExponents(Term term) {
    if (!term.hasX()) {
      return term;
    }
    if (term instanceof Power && !term.exponent().hasX()) {
      boolean nested =
          term.exponent().any(part -> part instanceof Power && part.base() instanceof Sum);
      Num number = nested ? ZeroTest.asNumber(term.exponent()) : null;
      if (number != null) {
        return term.base().pow(number);
      }
    }
    return term.map(Collecting::plainExponents);
  }

  private static boolean isCollected(Term sum) {
    Set<Term> seen = new HashSet<>();
    for (Term term : sum.args()) {
      Term part = term.varyingFactor();
      if (part instanceof Sum
          || (part.hasX() && !seen.add(part))
          || ZeroTest.isZero(term.constantFactor())) {
        return false;
      }
    }
    return true;
  }

  private static Term collected(Term sum) {
    Map<Term, Term> parts = new LinkedHashMap<>(Expansion.linearParts(sum));
    parts.values().removeIf(ZeroTest::isZero);
    return Expansion.join(parts);
  }
}

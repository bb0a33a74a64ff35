package org.antiderive.internal.algebra;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;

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

  private static Term collected(Term sum) {
    Map<Term, Term> parts = new LinkedHashMap<>(Expansion.linearParts(sum));
    parts.values().removeIf(ZeroTest::isZero);
    return Expansion.join(parts);
  }
}

package org.antiderive.internal.term;

import java.util.List;

/** Two or more terms, no two with one monomial and none a rational multiple of a sum. */
public final class Sum extends Term {
  private Sum(Term[] terms) {
    super(4, terms);
  }

  /** The sum of some terms of one sum, which are in canonical order already. */
  public static Term ofOrdered(List<Term> terms) {
    return ofOrdered(Operands.of(terms).items);
  }

  static Term ofOrdered(Term[] terms) {
    return switch (terms.length) {
      case 0 -> Num.ZERO;
      case 1 -> terms[0];
      default -> new Sum(terms);
    };
  }

  @Override
  public Term negate() {
    return map(Term::negate);
  }

  @Override
  public Term with(List<Term> operands) {
    return Terms.sum(operands);
  }

  @Override
  int compareHeads(Term other) {
    return 0;
  }
}

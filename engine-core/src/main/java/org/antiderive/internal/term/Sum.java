package org.antiderive.internal.term;

import com.google.common.collect.ImmutableList;
import java.util.List;

/** Two or more terms, no two with one monomial and none a rational multiple of a sum. */
public final class Sum extends Term {
  Sum(ImmutableList<Term> terms) {
    super(4, terms);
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

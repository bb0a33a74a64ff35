package org.antiderive.internal.term;

import java.util.List;

/** The principal value of a power. The imaginary unit is (-1)^(1/2), and exp(u) is E^u. */
public final class Power extends Term {
  Power(Term base, Term exponent) {
    super(6, new Term[] {base, exponent});
  }

  /** Whether this is a rational power of a rational number. */
  public boolean isSurd() {
    return base() instanceof Num && exponent() instanceof Num;
  }

  @Override
  public Term with(List<Term> operands) {
    return Terms.power(operands.get(0), operands.get(1));
  }

  @Override
  int compareHeads(Term other) {
    return 0;
  }
}

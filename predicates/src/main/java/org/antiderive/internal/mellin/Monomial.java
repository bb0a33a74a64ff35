package org.antiderive.internal.mellin;

import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.jspecify.annotations.Nullable;

/** A constant times a power of x. */
record Monomial(Term factor, Term exponent) {
  static @Nullable Monomial of(Term term) {
    Term power = term.varyingFactor();
    return power.base().equals(Sym.X) && !power.exponent().hasX()
        ? new Monomial(term.constantFactor(), power.exponent())
        : null;
  }

  /** The m for which a term is 1 + m. */
  static @Nullable Monomial besideOne(Term term) {
    return term instanceof Sum ? of(term.minus(Num.ONE)) : null;
  }

  Monomial negate() {
    return new Monomial(factor.negate(), exponent);
  }
}

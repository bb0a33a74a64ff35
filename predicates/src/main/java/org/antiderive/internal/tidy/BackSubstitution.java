package org.antiderive.internal.tidy;

import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;

/** Returns from a new variable to x, undoing the nesting that the substitution brings. */
final class BackSubstitution {
  private static final int MAX_SIZE = 150;
  private static final int MAX_POWER = 4;

  private BackSubstitution() {}

  /** The term with a value put for x. */
  static Term of(Term term, Term value) {
    if (CommonDenominator.isShiftable(value) && !(value instanceof Sum)) {
      return term.replace(Sym.X, value);
    }
    return term instanceof Sum ? term.map(part -> inner(part, value)) : inner(term, value);
  }

  private static Term inner(Term term, Term value) {
    if (!term.hasX() || term instanceof Sym) {
      return term.hasX() ? value : term;
    }
    Term replaced = term.map(part -> inner(part, value));
    if (!(term instanceof Sum) || replaced.size() > MAX_SIZE || !Expansion.isRational(replaced)) {
      return replaced;
    }
    if (!Expansion.isPolynomial(replaced)) {
      return Simplify.smallest(Simplify.together(replaced), replaced);
    }
    boolean lowDegree =
        !replaced.any(
            part -> part.exponent() instanceof Num power && power.doubleValue() > MAX_POWER);
    return lowDegree ? Simplify.smallest(Expansion.expand(replaced), replaced) : replaced;
  }
}

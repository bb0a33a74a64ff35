package org.antiderive.internal.tidy;

import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Power;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;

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
    return term instanceof Sum ? term.map(part -> outer(part, value)) : outer(term, value);
  }

  /**
   * A term k*log(a^v) has the derivative of k*v*log(a), which later steps can use on any branch.
   */
  private static Term outer(Term term, Term value) {
    return term.varyingFactor().equals(Terms.call("log", Sym.X))
            && value instanceof Power
            && !value.base().hasX()
        ? term.constantFactor().times(value.exponent()).times(Terms.call("log", value.base()))
        : inner(term, value);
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

package org.antiderive.internal.substitution;

import java.util.function.BiFunction;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.calculus.Derivative;
import org.antiderive.internal.term.Power;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * Writes an integrand u as g(v)*v'. It takes v as it finds it in u, and where some x is left it
 * solves for x. Every step is an identity on principal branches.
 */
public final class ChangeOfVariable {
  /** Stands for v until no x is left. */
  static final Sym NEW = Sym.of("#v");

  private ChangeOfVariable() {}

  /** The g for which u is g(v)*v'; null where none is found. */
  public static @Nullable Term of(Term u, Term v) {
    if (u.any(ChangeOfVariable::needsRealVariable) && v.any(ChangeOfVariable::mayBeComplex)) {
      return null;
    }
    Term direct = direct(u, v);
    if (direct != null) {
      return direct;
    }
    Relation relation = Relation.of(v);
    Term solved = relation == null ? null : relation.integrand(u);
    return solved == null ? null : solved.replace(NEW, Sym.X);
  }

  /** The rules for these functions hold for a real variable only. */
  private static boolean needsRealVariable(Term term) {
    return term.hasX() && term.is("piecewise");
  }

  private static boolean mayBeComplex(Term term) {
    return term instanceof Power && term.base().hasX() && !term.exponent().isInteger();
  }

  /** Like {@link #of}, where dividing by v' is enough. */
  static @Nullable Term direct(Term u, Term v) {
    Term slope = Derivative.of(v);
    if (slope.isZero()) {
      return null;
    }
    Term quotient = Occurrences.replace(u.over(slope), v, NEW);
    if (quotient.hasX() && slope.contains(v.base())) {
      quotient =
          Simplify.smallest(
              quotient, Occurrences.replace(u, v, NEW).over(Occurrences.replace(slope, v, NEW)));
    }
    Term left = quotient.varyingFactor();
    if (left.hasX() && !Probe.mayBeConstant(left)) {
      return null;
    }
    Term constant = Simplify.together(left);
    return constant.hasX() ? null : quotient.constantFactor().times(constant).replace(NEW, Sym.X);
  }

  /** The candidate for which a way of changing the variable leaves the smallest integrand. */
  static @Nullable Term best(
      Term u, Iterable<Term> candidates, BiFunction<Term, Term, @Nullable Term> change) {
    Term best = null;
    int smallest = Integer.MAX_VALUE;
    for (Term v : candidates) {
      Term outer = change.apply(u, v);
      if (outer != null && outer.size() < smallest) {
        best = v;
        smallest = outer.size();
      }
    }
    return best;
  }
}

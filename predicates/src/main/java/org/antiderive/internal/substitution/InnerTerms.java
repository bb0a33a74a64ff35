package org.antiderive.internal.substitution;

import com.google.common.collect.Iterables;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.Set;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.term.Power;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.jspecify.annotations.Nullable;

/** Finds the inner function of an integrand, which a substitution makes the new variable. */
public final class InnerTerms {
  private static final int MAX_CANDIDATES = 40;

  private InnerTerms() {}

  /**
   * The linear form, other than a multiple of x, through which alone x enters all but the plain
   * rational factors of u; or the ratio of linears through which it does.
   */
  public static @Nullable Term linear(Term u) {
    Set<Term> leaves = new LinkedHashSet<>();
    for (Term factor : u.factors()) {
      if (!Expansion.isRational(factor) || hasPoweredLinear(factor)) {
        gatherLinear(factor, leaves);
      }
    }
    Term first = leaves.stream().min(Comparator.comparing(Term::size)).orElse(Sym.X);
    if (!first.equals(Sym.X)
        && leaves.stream().allMatch(leaf -> Radicands.ratio(leaf, first) != null)) {
      return first;
    }
    return leaves.size() > 2 ? null : fractionalLinear(u);
  }

  private static @Nullable Term fractionalLinear(Term u) {
    Set<Term> parts = new LinkedHashSet<>();
    for (Term factor : u.factors()) {
      if (!Expansion.isRational(factor)) {
        gatherRational(factor, parts);
      }
    }
    Term only = parts.size() == 1 ? parts.iterator().next() : Sym.X;
    return !Expansion.isPolynomial(only) && Radicals.isFractionalLinear(only) ? only : null;
  }

  private static void gatherRational(Term term, Set<Term> parts) {
    if (term.hasX() && Expansion.isRational(term)) {
      parts.add(term);
    } else if (term.hasX()) {
      term.args().forEach(operand -> gatherRational(operand, parts));
    }
  }

  private static void gatherLinear(Term term, Set<Term> leaves) {
    if (term.equals(Sym.X) || (term instanceof Sum && isLinear(term))) {
      leaves.add(term);
    } else if (term instanceof Power && isLinear(term.base()) && !term.exponent().hasX()) {
      leaves.add(term.base());
    } else if (term.hasX()) {
      term.args().forEach(operand -> gatherLinear(operand, leaves));
    }
  }

  private static boolean isLinear(Term term) {
    if (!(term instanceof Sum)) {
      return term.varyingFactor().equals(Sym.X);
    }
    for (Term summand : term.args()) {
      if (summand.hasX() && !isLinear(summand)) {
        return false;
      }
    }
    return term.hasX();
  }

  /** Whether some sum in the term has a power of a linear form, other than x, for a term. */
  public static boolean hasPoweredLinear(Term term) {
    return term.any(
        part ->
            part instanceof Sum && part.hasX() && part.args().some(InnerTerms::isPoweredLinear));
  }

  private static boolean isPoweredLinear(Term summand) {
    Term power = summand.varyingFactor();
    return power instanceof Power && !(power.base() instanceof Sym) && isLinear(power.base());
  }

  /** The part v of u that leaves the smallest g when u is written as g(v)*v'; null if none does. */
  public static @Nullable Term dividing(Term u) {
    Set<Term> candidates = new LinkedHashSet<>();
    u.factors().forEach(factor -> gatherCandidates(factor, candidates));
    return ChangeOfVariable.best(u, Iterables.limit(candidates, MAX_CANDIDATES), InnerTerms::outer);
  }

  /** Rational factors may be a function of a rational v without showing it. */
  private static @Nullable Term outer(Term u, Term v) {
    boolean solvable =
        Expansion.isRational(v)
            && u.factors()
                .all(
                    factor ->
                        Expansion.isRational(factor)
                            || !Occurrences.replace(factor, v, ChangeOfVariable.NEW).hasX())
            && !Expansion.isRational(u)
            && !Radicals.isFractionalLinear(v);
    return solvable ? ChangeOfVariable.of(u, v) : ChangeOfVariable.direct(u, v);
  }

  private static void gatherCandidates(Term term, Set<Term> candidates) {
    Term part = term.varyingFactor();
    if (!part.hasX() || isLinear(part)) {
      return;
    }
    if (!(part.base() instanceof Sym && part.base().hasX() && !part.exponent().hasX())) {
      candidates.add(part);
    }
    part.args().forEach(operand -> gatherCandidates(operand, candidates));
  }
}

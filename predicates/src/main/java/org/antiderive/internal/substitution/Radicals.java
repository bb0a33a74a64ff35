package org.antiderive.internal.substitution;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/** The roots of expressions in x that a term holds. */
public final class Radicals {
  /** Each conjugate squares a sum, so clearing more roots than this takes too long. */
  private static final int MAX_CONJUGATED = 4;

  private Radicals() {}

  /** Whether the term is a rational, non-integer power of something with x. */
  public static boolean isRadical(Term term) {
    return term.hasX() && term.exponent() instanceof Num power && !power.isInteger();
  }

  /** For each radicand, inner ones first, the root of which all its radicals are powers. */
  public static List<Term> of(Term term) {
    Map<Term, Num> steps = new LinkedHashMap<>();
    gather(term, steps);
    List<Term> roots = new ArrayList<>();
    steps.forEach((base, step) -> roots.add(base.pow(step)));
    return roots;
  }

  private static void gather(Term term, Map<Term, Num> steps) {
    if (term.hasX()) {
      term.args().forEach(operand -> gather(operand, steps));
      if (isRadical(term)) {
        steps.merge(term.base(), term.exponent().coefficient().gcd(Num.ONE), Num::gcd);
      }
    }
  }

  /** The degree of a polynomial; the greatest integer for any other term. */
  static int degree(Term term) {
    NavigableMap<Integer, Term> coefficients = Expansion.coefficients(term);
    return coefficients == null
        ? Integer.MAX_VALUE
        : coefficients.isEmpty() ? 0 : coefficients.lastKey();
  }

  /** Whether the term is (a + b*x)/(c + d*x) in some spelling, and not a constant. */
  static boolean isFractionalLinear(Term term) {
    if (Expansion.isPolynomial(term)) {
      return degree(term) == 1;
    }
    if (!Expansion.isRational(term)) {
      return false;
    }
    Term ratio = Simplify.together(term).varyingFactor();
    return Math.max(degree(Simplify.numerator(ratio)), degree(Simplify.denominator(ratio))) == 1;
  }

  /** The sum with the sign of one outermost square root changed; null if it has none. */
  public static @Nullable Term conjugate(Term sum) {
    Term best = null;
    int fewest = Integer.MAX_VALUE;
    List<Term> roots = of(sum);
    if (roots.size() > MAX_CONJUGATED) {
      return null;
    }
    for (Term root : Lists.reverse(roots)) {
      if (root.exponent().equals(Num.HALF)) {
        Term flipped = sum.map(term -> holdsOddPower(term, root) ? term.negate() : term);
        int left = of(Expansion.expand(sum.times(flipped))).size();
        if (left < Math.min(fewest, roots.size())) {
          best = flipped;
          fewest = left;
        }
      }
    }
    return best;
  }

  private static boolean holdsOddPower(Term term, Term root) {
    return term.factors().some(factor -> factor.base().equals(root.base()) && isRadical(factor));
  }

  /** The sum of u times each term of v, where terms with the same radicals stay together. */
  public static Term distributed(Term u, Term v) {
    Map<Term, List<Term>> groups = new LinkedHashMap<>();
    for (Term term : v.terms()) {
      Term roots =
          Terms.product(
              term.factors().stream().filter(factor -> !Expansion.isRational(factor)).toList());
      groups.computeIfAbsent(roots, key -> new ArrayList<>()).add(term.over(roots));
    }
    List<Term> terms = new ArrayList<>();
    groups.forEach(
        (roots, members) -> terms.add(Terms.product(List.of(u, roots, Terms.sum(members)))));
    return Terms.sum(terms);
  }

  /** Whether some sum in the term holds a radical. */
  public static boolean isNested(Term term) {
    return term.any(part -> part instanceof Sum && part.any(Radicals::isRadical));
  }
}

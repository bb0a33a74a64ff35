package org.antiderive.internal.tidy;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Product;
import org.antiderive.internal.term.Scope;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;

/**
 * Writes a factor once for all the terms of a long answer that have it, the greatest saving first.
 * This is a greedy multivariate Horner scheme that leaves polynomials as they are.
 */
final class SharedFactors {
  /** A shorter answer reads better as a flat sum. */
  private static final int MIN_SIZE = 70;

  /** The brackets must save at least this share of the answer. */
  private static final double MIN_SAVING = 0.08;

  private static final int MAX_TERMS = 500;

  private SharedFactors() {}

  /** An equal term, with brackets where they shorten it noticeably. */
  static Term takenOut(Term answer) {
    if (answer.size() < MIN_SIZE) {
      return answer;
    }
    Term nested = everywhere(answer);
    return nested.size() <= (1 - MIN_SAVING) * answer.size() ? nested : answer;
  }

  private static Term everywhere(Term term) {
    if (!term.hasX() || !(term instanceof Sum || term instanceof Product)) {
      return term;
    }
    Term inner = term.map(SharedFactors::everywhere);
    return inner instanceof Sum && inner.args().size() <= MAX_TERMS && !Expansion.isFlat(inner)
        ? nested(inner)
        : inner;
  }

  private static Term nested(Term sum) {
    Scope.tick();
    Set<Term> left = new LinkedHashSet<>(sum.terms());
    List<Term> terms = new ArrayList<>();
    for (List<Term> holders : holdersBySaving(sum)) {
      List<Term> members = holders.stream().filter(left::contains).toList();
      if (members.size() > 1) {
        Term joined = joined(members);
        if (joined.size() < members.stream().mapToInt(Term::size).sum()) {
          members.forEach(left::remove);
          terms.add(joined);
        }
      }
    }
    terms.addAll(left);
    Term result = Terms.sum(terms);
    if (!(result instanceof Sum)) {
      return result;
    }
    Term shared = shared(result.terms());
    return shared instanceof Num
        ? result
        : Simplify.smallest(result, shared.times(result.map(term -> term.over(shared))));
  }

  /** For each factor but the powers of symbols, the terms that have it. */
  private static List<List<Term>> holdersBySaving(Term sum) {
    Map<Term, List<Term>> holders = new LinkedHashMap<>();
    for (Term term : sum.terms()) {
      for (Term factor : term.factors()) {
        boolean symbol = factor.base() instanceof Sym && factor.exponent() instanceof Num;
        if (!symbol && !(factor.base() instanceof Num && !factor.hasX())) {
          holders.computeIfAbsent(factor, key -> new ArrayList<>()).add(term);
        }
      }
    }
    return holders.entrySet().stream()
        .filter(entry -> entry.getValue().size() > 1)
        .sorted(
            Comparator.comparingInt(entry -> entry.getKey().size() * (1 - entry.getValue().size())))
        .map(Map.Entry::getValue)
        .toList();
  }

  private static Term joined(List<Term> members) {
    Term shared = shared(members);
    Term rest = Terms.sum(Lists.transform(members, member -> member.over(shared)));
    Term bracket = rest instanceof Sum ? nested(rest) : rest;
    if (isPolynomialInOneCall(rest)) {
      bracket = Simplify.smallest(bracket, Simplify.factor(rest));
    }
    return shared.times(bracket);
  }

  /** Such a sum is often a power of a + b*log(v) that a substitution multiplied out. */
  private static boolean isPolynomialInOneCall(Term sum) {
    if (sum.size() > Coefficients.MAX_FACTORED_SIZE) {
      return false;
    }
    Set<Term> bases = new HashSet<>();
    for (Term term : sum.terms()) {
      if (term.hasX()) {
        if (!(term.varyingFactor().base() instanceof Call)) {
          return false;
        }
        bases.add(term.varyingFactor().base());
      }
    }
    return bases.size() == 1;
  }

  /** The factors that all the terms have; a constant counts with its exponent nearest to 0. */
  private static Term shared(List<Term> terms) {
    List<Term> factors = new ArrayList<>();
    for (Term factor : terms.get(0).monomial().factors()) {
      Term least = factor;
      for (int at = 1; at < terms.size() && !least.isOne(); at++) {
        least = commonPower(least, terms.get(at));
      }
      factors.add(least);
    }
    Num content = terms.stream().map(Term::coefficient).reduce(Num.ZERO, Num::gcd);
    boolean negative = terms.stream().allMatch(term -> term.coefficient().signum() < 0);
    factors.add(negative ? content.negate() : content);
    return Terms.product(factors);
  }

  private static Term commonPower(Term power, Term product) {
    for (Term factor : product.factors()) {
      if (factor.equals(power)) {
        return power;
      }
      if (!power.hasX()
          && !(power.base() instanceof Num)
          && factor.base().equals(power.base())
          && factor.exponent() instanceof Num own
          && power.exponent() instanceof Num other
          && own.signum() == other.signum()) {
        return own.abs().compareValue(other.abs()) < 0 ? factor : power;
      }
    }
    return Num.ONE;
  }
}

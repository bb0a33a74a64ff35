package org.antiderive.internal.holonomic;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.calculus.Derivative;
import org.antiderive.internal.calculus.Recurrence;
import org.antiderive.internal.calculus.Wronskian;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Product;
import org.antiderive.internal.term.Scope;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * Writes terms as sums of monomials in functions, with rational functions of x for coefficients. Of
 * each {@link Ladder} only two rungs are used, so that differentiation soon brings nothing new.
 */
final class Basis {
  private static final int MAX_POWER = 12;
  private static final int MAX_TERMS = 200;

  private final List<Ladder> ladders = new ArrayList<>();
  private final List<Relation> relations = new ArrayList<>();

  /** Stands each ladder on the lowest call of it that the term has. */
  Basis(Term term) {
    term.visit(
        part -> {
          if (part instanceof Call call && call.hasX()) {
            admit(call);
          }
        });
  }

  /** From now on {@link #parts} uses the declared Wronskians of these calls. */
  void relate(Collection<Call> calls) {
    // Partners stand on the same rungs, where their relation is shortest.
    calls.stream()
        .flatMap(y -> Wronskian.of(y).stream())
        .flatMap(pair -> Jets.calls(pair.partner(), Term::hasX).stream())
        .forEach(this::admit);
    for (Call y : calls) {
      for (Wronskian pair : Wronskian.of(y)) {
        Term slope = Derivative.of(y.arg(y.args().size() - 1));
        Map<Term, Term> zero =
            parts(
                y.times(Derivative.of(pair.partner()))
                    .minus(Derivative.of(y).times(pair.partner()))
                    .minus(Respelling.ofConstants(pair.value()).times(slope)));
        Relation relation = zero == null ? null : Relation.of(zero);
        if (relation != null) {
          relations.add(relation);
        }
      }
    }
  }

  /** The coefficient of each monomial, with all that is known of the functions applied; or null. */
  @Nullable Map<Term, Term> parts(Term term) {
    Map<Term, Term> parts = split(reduce(term));
    for (int at = 0; parts != null && at < relations.size(); at++) {
      Relation relation = relations.get(at);
      if (parts.keySet().stream()
          .anyMatch(monomial -> !relation.apply(monomial).equals(monomial))) {
        List<Term> terms = new ArrayList<>();
        parts.forEach((monomial, factor) -> terms.add(factor.times(relation.apply(monomial))));
        parts = split(Terms.sum(terms));
        at = -1;
      }
    }
    return parts;
  }

  private void admit(Call call) {
    for (int at = 0; at < ladders.size(); at++) {
      Integer number = ladders.get(at).numberOf(call);
      if (number != null) {
        ladders.set(at, number < 0 ? Objects.requireNonNull(Ladder.from(call)) : ladders.get(at));
        return;
      }
    }
    Ladder ladder = Ladder.from(call);
    if (ladder != null) {
      ladders.add(ladder);
    }
  }

  /** The term with every call on a ladder expressed by the rungs 0 and 1. */
  Term reduce(Term term) {
    if (!term.hasX()) {
      return term;
    }
    if (!(term instanceof Call call) || Recurrence.of(call.declaration()) == null) {
      return term.map(this::reduce);
    }
    for (Ladder ladder : ladders) {
      if (ladder.numberOf(call) != null) {
        return onRungs(call, ladder, 0);
      }
    }
    admit(call);
    return call;
  }

  private static Term onRungs(Term term, Ladder ladder, int from) {
    Integer number = term instanceof Call call ? ladder.numberOf(call) : null;
    return number == null
        ? term.map(part -> onRungs(part, ladder, from))
        : ladder.express(number, from, ladder.rung(from), ladder.rung(from + 1));
  }

  /** A reduced sum, on whichever nearby rungs make it shortest. */
  Term shortest(Term sum) {
    Term best = collect(sum);
    for (Ladder ladder : ladders) {
      Term start = best;
      for (int from : new int[] {ladder.lowestPositive(), -1, 1, -2}) {
        try {
          Term other = ladder.isNegative(from) ? best : collect(onRungs(start, ladder, from));
          best = weight(other) < weight(best) ? other : best;
        } catch (ArithmeticException beyondAPole) {
          // The recurrence does not reach these rungs.
        }
      }
    }
    return best;
  }

  /** The size of the terms that hold functions; the others join the rest of the integral. */
  private static int weight(Term sum) {
    return sum.terms().stream()
        .filter(term -> term.any(Holonomic::isSolution))
        .mapToInt(Term::size)
        .sum();
  }

  /** The term with one factored coefficient for each monomial. */
  static Term collect(Term term) {
    Map<Term, Term> parts = split(term);
    if (parts == null) {
      return term;
    }
    List<Term> terms = new ArrayList<>();
    parts.forEach((monomial, factor) -> terms.add(joined(factor, monomial)));
    return Terms.sum(terms);
  }

  /** A radicand may cancel against the coefficient's factors, as 1 - x^2 does against 1 + x. */
  private static Term joined(Term coefficient, Term monomial) {
    Term best = Simplify.factor(coefficient).times(monomial);
    for (Term factor : monomial.factors()) {
      if (factor.base() instanceof Sum radicand && Expansion.isPolynomial(radicand)) {
        for (int power : new int[] {-1, 1}) {
          Term moved = radicand.pow(power);
          Term other = Simplify.factor(coefficient.over(moved)).times(monomial.times(moved));
          best = Simplify.smallest(best, other);
        }
      }
    }
    return best;
  }

  /** The coefficient of each monomial; null if the term is no polynomial in its functions. */
  static @Nullable Map<Term, Term> split(Term term) {
    Scope.tick();
    if (Expansion.isRational(term)) {
      return Map.of(Num.ONE, term);
    }
    if (term instanceof Sum) {
      Map<Term, Term> sum = new LinkedHashMap<>();
      for (Term summand : term.args()) {
        Map<Term, Term> parts = split(summand);
        if (parts == null) {
          return null;
        }
        parts.forEach((monomial, factor) -> sum.merge(monomial, factor, Term::plus));
      }
      return sum;
    }
    if (term instanceof Product) {
      return product(term.args());
    }
    if (term.exponent().hasX() || Expansion.isRational(term.base())) {
      return Map.ofEntries(withoutWholePowers(term));
    }
    if (!(term.exponent() instanceof Num power && power.isInt())
        || power.signum() < 0
        || power.intValue() > MAX_POWER) {
      return null;
    }
    return term.base() instanceof Call
        ? Map.of(term, Num.ONE)
        : product(Collections.nCopies(power.intValue(), term.base()));
  }

  private static @Nullable Map<Term, Term> product(List<Term> factors) {
    Map<Term, Term> product = Map.of(Num.ONE, Num.ONE);
    for (Term factor : factors) {
      Map<Term, Term> parts = split(factor);
      if (parts == null || product.size() > MAX_TERMS) {
        return null;
      }
      Map<Term, Term> next = new LinkedHashMap<>();
      product.forEach(
          (left, a) ->
              parts.forEach(
                  (right, b) -> {
                    Map.Entry<Term, Term> merged = withoutWholePowers(left.times(right));
                    next.merge(merged.getKey(), merged.getValue().times(a).times(b), Term::plus);
                  }));
      product = next;
    }
    return product;
  }

  /** A product of powers as a monomial and its coefficient: x^(n + 5/2) is x^(n + 1/2) by x^2. */
  private static Map.Entry<Term, Term> withoutWholePowers(Term product) {
    List<Term> rational = new ArrayList<>();
    List<Term> rest = new ArrayList<>();
    for (Term factor : product.factors()) {
      if (Expansion.isRational(factor)) {
        rational.add(factor);
      } else if (!factor.exponent().hasX() && Expansion.isRational(factor.base())) {
        Num whole = Ladder.rationalTerm(factor.exponent()).floor();
        rational.add(factor.base().pow(whole));
        rest.add(factor.base().pow(factor.exponent().minus(whole)));
      } else {
        rest.add(factor);
      }
    }
    return Map.entry(Terms.product(rest), Terms.product(rational));
  }
}

package org.antiderive.internal.holonomic;

import com.google.common.collect.Comparators;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.algebra.ZeroTest;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * A Wronskian, solved for its leading product of two functions. Replacing that product wherever it
 * divides a monomial ends, since monomials fall in the lexicographic order.
 */
record Relation(Term leading, Term replacement) {
  private static final Comparator<Iterable<Term>> LEXICOGRAPHIC =
      Comparators.lexicographical(Comparator.<Term>naturalOrder());

  /**
   * The relation that says that these parts add up to 0; null if they hold no product to remove.
   */
  static @Nullable Relation of(Map<Term, Term> parts) {
    Map<Term, Term> nonzero = Maps.filterValues(parts, factor -> !ZeroTest.isZero(factor));
    List<Term> products =
        nonzero.keySet().stream().filter(monomial -> monomial.any(Holonomic::isSolution)).toList();
    if (products.isEmpty()
        || !products.stream().allMatch(product -> product.factors().all(Holonomic::isSolution))) {
      return null;
    }
    Term leading =
        Collections.max(products, Comparator.comparing(Relation::descending, LEXICOGRAPHIC));
    Term scale = Objects.requireNonNull(nonzero.get(leading)).negate();
    List<Term> rest = new ArrayList<>();
    Maps.filterKeys(nonzero, monomial -> !monomial.equals(leading))
        .forEach(
            (monomial, factor) -> rest.add(Simplify.together(factor.over(scale)).times(monomial)));
    return new Relation(leading, Terms.sum(rest));
  }

  private static Iterable<Term> descending(Term product) {
    return product.factors().stream().sorted(Comparator.reverseOrder()).toList();
  }

  /** The monomial with the leading product replaced once, if that divides it. */
  Term apply(Term monomial) {
    boolean divides =
        leading
            .factors()
            .all(call -> monomial.factors().some(factor -> factor.base().equals(call)));
    return divides ? monomial.over(leading).times(replacement) : monomial;
  }
}

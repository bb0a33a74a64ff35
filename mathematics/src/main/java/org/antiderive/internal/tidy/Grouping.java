package org.antiderive.internal.tidy;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Product;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;

/** Gathers the terms of an answer that differ by rational factors, where that is shorter. */
final class Grouping {
  /** A shared constant smaller than this reads better repeated than taken out. */
  private static final int MIN_SHARED_SIZE = 9;

  private Grouping() {}

  /** The sum of the parts, each times its constant coefficient. */
  static Term sum(Map<Term, Term> parts) {
    Map<Term, Map<Term, Term>> groups = new LinkedHashMap<>();
    parts.forEach(
        (part, coefficient) ->
            groups
                .computeIfAbsent(core(part), key -> new LinkedHashMap<>())
                .put(part, coefficient));
    List<Term> terms = new ArrayList<>();
    for (Map<Term, Term> group : groups.values()) {
      terms.addAll(shortest(group));
    }
    return withSharedConstants(terms);
  }

  /** What is left of a product without its rational factors; x stands for a denominator. */
  private static Term core(Term part) {
    List<Term> core = new ArrayList<>();
    boolean fraction = false;
    for (Term factor : part.factors()) {
      if (factor.exponent().hasX() || !CommonDenominator.isShiftable(factor.base())) {
        core.add(factor);
      } else {
        core.add(
            factor
                .base()
                .pow(factor.exponent().minus(CommonDenominator.integerPart(factor.exponent()))));
        fraction |= factor.exponent().coefficient().signum() < 0;
      }
    }
    Term product = Terms.product(core);
    return product.isOne() && fraction ? Sym.X : product;
  }

  private static List<Term> shortest(Map<Term, Term> group) {
    List<Term> separate = new ArrayList<>();
    int size = 0;
    for (Map.Entry<Term, Term> member : group.entrySet()) {
      Term term =
          Coefficients.shortest(member.getValue())
              .times(CommonDenominator.withMonomialsMerged(member.getKey()));
      separate.add(term);
      size += term.size();
    }
    Term joined = isExpansion(group.keySet()) ? null : CommonDenominator.of(separate);
    return joined != null && joined.size() < size ? List.of(joined) : separate;
  }

  /** Whether the parts are single integer powers, as in a polynomial or in partial fractions. */
  private static boolean isExpansion(Set<Term> parts) {
    return parts.stream()
            .allMatch(part -> !(part instanceof Product) && part.exponent().isInteger())
        || (parts.size() == 1
            && parts.iterator().next().factors().stream().noneMatch(Expansion::isExpandable));
  }

  /** The sum, with a long constant written once for the terms that have it. */
  private static Term withSharedConstants(List<Term> terms) {
    Map<Term, List<Term>> byConstant = new LinkedHashMap<>();
    for (Term term : terms) {
      Term constant = term.constantFactor().monomial();
      Term shared = constant.size() < MIN_SHARED_SIZE || !term.hasX() ? Num.ONE : constant;
      byConstant
          .computeIfAbsent(shared, key -> new ArrayList<>())
          .add(shared.isOne() ? term : term.coefficient().times(term.varyingFactor()));
    }
    List<Term> sums = new ArrayList<>();
    byConstant.forEach(
        (constant, members) -> {
          Num content =
              constant.isOne()
                  ? Num.ONE
                  : members.stream().map(Term::coefficient).reduce(Num.ZERO, Num::gcd);
          sums.add(
              constant
                  .times(content)
                  .times(Terms.sum(Lists.transform(members, member -> member.over(content)))));
        });
    return Terms.sum(sums);
  }
}

package org.antiderive.internal.algebra;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.LimitException;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Power;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/** Multiplies out and collects in x, leaving the constant coefficients as they are written. */
public final class Expansion {
  /** The most terms that an expansion may have. */
  public static final int MAX_TERMS = 20_000;

  private Expansion() {}

  /** The term multiplied out over its sums that hold x, with like terms collected. */
  public static Term expand(Term term) {
    return join(parts(term));
  }

  /** The coefficient of each product of factors with x in the expansion; none is zero. */
  public static Map<Term, Term> parts(Term term) {
    if (!term.hasX()) {
      return term.isZero() ? Map.of() : Map.of(Num.ONE, term);
    }
    Map<Term, List<Term>> gathered = new LinkedHashMap<>();
    if (term instanceof Sum) {
      for (Term summand : term.args()) {
        if (summand.factors().some(Expansion::isExpandable)) {
          parts(summand).forEach((part, coefficient) -> gather(gathered, part, coefficient));
        } else {
          gather(gathered, summand.varyingFactor(), summand.constantFactor());
        }
      }
      return totals(gathered);
    }
    Map<Term, Term> product = Map.of(Num.ONE, Num.ONE);
    List<Term> plain = new ArrayList<>();
    for (Term factor : term.factors()) {
      if (isExpandable(factor)) {
        product =
            multiply(
                product, power(parts(factor.base()), factor.exponent().coefficient().intValue()));
      } else {
        plain.add(factor);
      }
    }
    if (plain.size() == term.factors().size()) {
      return Map.of(term.varyingFactor(), term.constantFactor());
    }
    return multiply(product, parts(Terms.product(plain)));
  }

  /** Whether a factor is a sum with x in it, or a positive integer power of one. */
  public static boolean isExpandable(Term factor) {
    return factor.base() instanceof Sum
        && factor.hasX()
        && factor.exponent().isInteger()
        && factor.exponent().coefficient().signum() > 0;
  }

  /** The binomial theorem, on the first term and all the others. */
  private static Map<Term, Term> power(Map<Term, Term> sum, int exponent) {
    if (exponent == 1 || sum.isEmpty()) {
      return sum;
    }
    if (exponent > Field.MAX_EXPANDED_POWER) {
      throw new LimitException("an expansion has a power above " + Field.MAX_EXPANDED_POWER);
    }
    Map<Term, Term> others = new LinkedHashMap<>(sum);
    Term part = others.keySet().iterator().next();
    Term coefficient = Objects.requireNonNull(others.remove(part));
    Map<Term, List<Term>> gathered = new LinkedHashMap<>();
    Map<Term, Term> raised = Map.of(Num.ONE, Num.ONE);
    Num choose = Num.ONE;
    for (int k = 0; k <= exponent; k++) {
      Term first = part.pow(exponent - k);
      Term scale = coefficient.pow(exponent - k).times(choose);
      raised.forEach((other, factor) -> gatherProduct(gathered, first.times(other), scale, factor));
      raised = k < exponent ? multiply(raised, others) : raised;
      choose = choose.multiply(Num.of(exponent - k, k + 1L));
    }
    return totals(gathered);
  }

  private static Map<Term, Term> multiply(Map<Term, Term> left, Map<Term, Term> right) {
    Map<Term, List<Term>> gathered = new LinkedHashMap<>();
    left.forEach(
        (part, coefficient) ->
            right.forEach(
                (other, factor) ->
                    gatherProduct(gathered, part.times(other), coefficient, factor)));
    return totals(gathered);
  }

  /** A product of roots can turn into a sum again, as sqrt(1 + x)^2 does. */
  private static void gatherProduct(
      Map<Term, List<Term>> gathered, Term product, Term left, Term right) {
    Term coefficient = left.times(right);
    parts(product).forEach((part, factor) -> gather(gathered, part, coefficient.times(factor)));
  }

  private static void gather(Map<Term, List<Term>> gathered, Term part, Term coefficient) {
    gathered.computeIfAbsent(part, key -> new ArrayList<>()).add(coefficient);
    if (gathered.size() > MAX_TERMS) {
      throw new LimitException("an expansion has more than " + MAX_TERMS + " terms");
    }
  }

  private static Map<Term, Term> totals(Map<Term, List<Term>> gathered) {
    Map<Term, Term> totals = new LinkedHashMap<>();
    for (Map.Entry<Term, List<Term>> entry : gathered.entrySet()) {
      Term total = total(entry.getValue());
      if (!total.isZero()) {
        totals.put(entry.getKey(), total);
      }
    }
    return totals;
  }

  /** The sum of constants, kept shallow so that repeated collecting does not nest it. */
  public static Term total(List<Term> constants) {
    if (constants.size() == 1) {
      return constants.get(0);
    }
    Term total = Terms.sum(constants);
    if (!(total instanceof Sum)) {
      return total;
    }
    boolean nested = total.args().some(term -> term.any(part -> part instanceof Sum));
    return nested ? Simplify.smallest(Simplify.together(total), total) : total;
  }

  /** The sum that a map of parts stands for. */
  public static Term join(Map<Term, Term> parts) {
    List<Term> terms = new ArrayList<>(parts.size());
    parts.forEach((part, coefficient) -> terms.add(part.times(coefficient)));
    return Terms.sum(terms);
  }

  /** Spreads constant factors over sums and collects like terms, at the top of the term only. */
  public static Term collect(Term term) {
    if (!(term.varyingFactor() instanceof Sum || term instanceof Sum)) {
      return term;
    }
    return join(linearParts(term));
  }

  /** The coefficient of each product of factors with x, after spreading constants over sums. */
  public static Map<Term, Term> linearParts(Term term) {
    Map<Term, List<Term>> gathered = new LinkedHashMap<>();
    gatherLinear(gathered, term, Num.ONE);
    return totals(gathered);
  }

  private static void gatherLinear(Map<Term, List<Term>> gathered, Term term, Term scale) {
    for (Term summand : term.terms()) {
      Term part = summand.varyingFactor();
      if (part instanceof Sum) {
        gatherLinear(gathered, part, scale.times(summand.constantFactor()));
      } else {
        gather(gathered, part, scale.times(summand.constantFactor()));
      }
    }
  }

  /** Whether the term is a polynomial in x as it is written. */
  public static boolean isPolynomial(Term term) {
    if (!term.hasX() || term instanceof Sym) {
      return true;
    }
    if (term instanceof Power) {
      return term.exponent().isInteger()
          && term.exponent().coefficient().signum() > 0
          && isPolynomial(term.base());
    }
    return !(term instanceof Call) && term.args().all(Expansion::isPolynomial);
  }

  /** Whether the term is a rational function of x as it is written. */
  public static boolean isRational(Term term) {
    if (!term.hasX() || term instanceof Sym) {
      return true;
    }
    if (term instanceof Power) {
      return term.exponent().isInteger() && isRational(term.base());
    }
    return !(term instanceof Call) && term.args().all(Expansion::isRational);
  }

  /** Whether the term multiplies out to a sum of constant powers of x. */
  public static boolean isSumOfPowers(Term term) {
    if (!term.hasX() || (term.base().equals(Sym.X) && !term.exponent().hasX())) {
      return true;
    }
    if (term instanceof Power) {
      return isExpandable(term) && isSumOfPowers(term.base());
    }
    return !(term instanceof Call) && term.args().all(Expansion::isSumOfPowers);
  }

  /** Whether each term of a sum is a constant, or a constant times a power of x, as written. */
  public static boolean isFlat(Term sum) {
    return sum.args().all(term -> !term.hasX() || term.varyingFactor().base().equals(Sym.X));
  }

  /** All the coefficients of a polynomial in x, from the constant term up; null for other terms. */
  public static @Nullable List<Term> denseCoefficients(Term term) {
    NavigableMap<Integer, Term> byDegree = coefficients(term);
    if (byDegree == null || byDegree.isEmpty() || byDegree.lastKey() > Poly.MAX_DEGREE) {
      return null;
    }
    List<Term> all = new ArrayList<>();
    for (int k = 0; k <= byDegree.lastKey(); k++) {
      all.add(byDegree.getOrDefault(k, Num.ZERO));
    }
    return all;
  }

  /** The nonzero coefficients of a polynomial in x by degree; null for any other term. */
  public static @Nullable NavigableMap<Integer, Term> coefficients(Term term) {
    if (!isPolynomial(term)) {
      return null;
    }
    NavigableMap<Integer, Term> byDegree = new TreeMap<>();
    parts(term)
        .forEach(
            (part, coefficient) -> {
              if (!ZeroTest.isZero(coefficient)) {
                byDegree.put(
                    part.hasX() ? part.exponent().coefficient().intValue() : 0, coefficient);
              }
            });
    return byDegree;
  }
}

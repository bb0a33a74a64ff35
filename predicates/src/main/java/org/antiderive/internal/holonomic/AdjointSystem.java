package org.antiderive.internal.holonomic;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import com.google.common.math.IntMath;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.Field;
import org.antiderive.internal.algebra.LinearCombination;
import org.antiderive.internal.algebra.Poly;
import org.antiderive.internal.algebra.Ratio;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.calculus.Derivative;
import org.antiderive.internal.numeric.Numeric;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * Solves r' + r*A + w.v = f for rational functions r and constants w, by undetermined coefficients.
 *
 * <p>A pole of r is one of A or f. Its order exceeds f's only by a whole exponent of the system at
 * that point, and these come from the functions' parameters, which therefore set the bounds. A
 * solution beyond the bounds is missed; one that is found is right.
 */
final class AdjointSystem {
  private static final int MAX_UNKNOWNS = 600;
  private static final int SMALL_SYSTEM = 4;

  private final Map<Term, Map<Term, Term>> system;
  private final List<Map<Term, Term>> sides;
  private final Field field;

  /** The orders of the poles of A and of r, by irreducible polynomial. */
  private final Map<Term, Integer> singular = new LinkedHashMap<>();

  private final Map<Term, Integer> poles = new LinkedHashMap<>();
  private long degree;

  /** The r of each monomial, and the w. */
  record Solution(Map<Term, Term> coefficients, List<Term> weights) {}

  /** One simple fraction that r may hold, and its product with the denominator of r. */
  private record Fraction(Term term, Poly cleared) {}

  /**
   * Null if no solution is found. Most need no slack, so that is tried first.
   *
   * @param system the derivative of each monomial
   * @param sides f, and then each v
   */
  static @Nullable Solution solve(Map<Term, Map<Term, Term>> system, List<Map<Term, Term>> sides) {
    int slack = system.keySet().stream().mapToInt(AdjointSystem::slack).max().orElse(0);
    for (int allowed : slack > 1 ? List.of(0, slack) : List.of(slack)) {
      Solution solution =
          isPromising(system, sides, allowed)
              ? new AdjointSystem(system, sides, allowed).solve()
              : null;
      if (solution != null) {
        return solution;
      }
    }
    return null;
  }

  /** A large system fails far faster with numbers for its symbols, and then fails with them too. */
  private static boolean isPromising(
      Map<Term, Map<Term, Term>> system, List<Map<Term, Term>> sides, int slack) {
    Map<Term, Term> numbers = new HashMap<>();
    for (Term monomial : system.keySet()) {
      for (Sym symbol : Numeric.symbols(monomial)) {
        numbers.putIfAbsent(symbol, Num.of(IntMath.pow(numbers.size() + 11, 3), 997));
      }
    }
    numbers.remove(Sym.X);
    if (system.size() <= SMALL_SYSTEM || numbers.isEmpty()) {
      return true;
    }
    UnaryOperator<Map<Term, Term>> atNumbers =
        row ->
            Maps.toMap(row.keySet(), key -> Objects.requireNonNull(row.get(key)).replace(numbers));
    Map<Term, Map<Term, Term>> sample =
        ImmutableMap.copyOf(Maps.transformValues(system, atNumbers::apply));
    return new AdjointSystem(sample, sides.stream().map(atNumbers).toList(), slack).solve() != null;
  }

  private AdjointSystem(Map<Term, Map<Term, Term>> system, List<Map<Term, Term>> sides, int slack) {
    this.system = system;
    this.sides = sides;
    List<Term> all = new ArrayList<>(List.of(Sym.X));
    Iterables.concat(system.values(), sides).forEach(row -> all.addAll(inside(row).values()));
    field = new Field(all);
    system.values().forEach(row -> inside(row).values().forEach(a -> notePoles(a, singular)));
    for (Map<Term, Term> side : sides) {
      inside(side).values().forEach(f -> degree = Math.max(degree, notePoles(f, poles)));
    }
    singular.keySet().forEach(q -> poles.merge(q, slack, Integer::sum));
    poles.keySet().forEach(q -> singular.putIfAbsent(q, 1));
    degree += slack + 2;
  }

  private Map<Term, Term> inside(Map<Term, Term> row) {
    return Maps.filterKeys(row, system::containsKey);
  }

  /**
   * The whole parts of a monomial's parameters, each as often as its argument has zeros or poles.
   */
  private static int slack(Term monomial) {
    double total = 0;
    for (Term factor : monomial.factors()) {
      if (Holonomic.isSolution(factor.base())) {
        List<Term> args = factor.base().args();
        Term z = Simplify.together(args.get(args.size() - 1));
        double turns = Math.max(degree(Simplify.numerator(z)), degree(Simplify.denominator(z)));
        for (Term parameter : args.subList(0, args.size() - 1)) {
          double whole = Ladder.rationalTerm(parameter).abs().doubleValue();
          total += Math.max(1, turns) * whole * factor.exponent().coefficient().doubleValue();
        }
      }
    }
    return (int) Math.min(Math.ceil(total), MAX_UNKNOWNS);
  }

  private static int degree(Term polynomial) {
    NavigableMap<Integer, Term> coefficients = Expansion.coefficients(polynomial);
    return coefficients == null || coefficients.isEmpty() ? 0 : coefficients.lastKey();
  }

  /** Raises the orders to those of a rational function's poles, and returns its degree. */
  private long notePoles(Term rational, Map<Term, Integer> orders) {
    long total = 0;
    for (Term factor : field.of(rational).toTerm().varyingFactor().factors()) {
      int power = factor.exponent().coefficient().intValue();
      if (power < 0) {
        orders.merge(factor.base(), -power, Math::max);
      }
      total += (long) power * degree(factor.base());
    }
    return total;
  }

  private @Nullable Solution solve() {
    long count = degree + 1;
    for (Map.Entry<Term, Integer> pole : poles.entrySet()) {
      count += (long) pole.getValue() * degree(pole.getKey());
    }
    if (count * system.size() > MAX_UNKNOWNS) {
      return null;
    }
    // Every equation is multiplied by the denominators of r and of A.
    Term below = product(poles);
    Term clearing = product(singular);
    Poly scale = poly(clearing);
    Poly drift = poly(Derivative.of(below).times(clearing).over(below));
    Map<Term, Map<Term, Poly>> matrix =
        Maps.toMap(
            system.keySet(), key -> cleared(Objects.requireNonNull(system.get(key)), clearing));
    List<Fraction> fractions = fractions(below);
    List<Map<Term, Ratio>> columns = new ArrayList<>();
    for (Fraction fraction : fractions) {
      Poly p = fraction.cleared;
      Poly slope = p.derivative().multiply(scale).subtract(p.multiply(drift));
      matrix.forEach(
          (monomial, row) -> {
            Map<Term, Poly> column = new LinkedHashMap<>(Maps.transformValues(row, p::multiply));
            column.merge(monomial, slope, Poly::add);
            columns.add(byRows(column));
          });
    }
    sides.forEach(side -> columns.add(byRows(cleared(side, below.times(clearing)))));
    int unknowns = fractions.size() * system.size();
    Map<Term, Ratio> target = columns.remove(unknowns);
    List<Ratio> found = LinearCombination.weights(field, columns, target);
    if (found == null) {
      return null;
    }
    List<Term> weights = found.stream().map(Ratio::toTerm).toList();
    Map<Term, Term> coefficients = new LinkedHashMap<>();
    Iterator<Term> weight = weights.iterator();
    for (Fraction fraction : fractions) {
      for (Term monomial : system.keySet()) {
        coefficients.merge(monomial, weight.next().times(fraction.term), Term::plus);
      }
    }
    return new Solution(coefficients, weights.subList(unknowns, weights.size()));
  }

  /** The simplest come first, and so are preferred where the solution is not unique. */
  private List<Fraction> fractions(Term below) {
    List<Fraction> fractions = new ArrayList<>();
    Poly whole = poly(below);
    for (int k = 0; k <= degree; k++) {
      fractions.add(new Fraction(Sym.X.pow(k), whole.shift(k)));
    }
    poles.forEach(
        (q, order) -> {
          for (int power = 1; power <= order; power++) {
            Poly rest = poly(below.over(q.pow(power)));
            for (int k = 0; k < degree(q); k++) {
              fractions.add(new Fraction(Sym.X.pow(k).over(q.pow(power)), rest.shift(k)));
            }
          }
        });
    return fractions;
  }

  private Map<Term, Poly> cleared(Map<Term, Term> row, Term factor) {
    return new LinkedHashMap<>(Maps.transformValues(inside(row), a -> poly(a.times(factor))));
  }

  /** One entry for each monomial and power of x. */
  private static Map<Term, Ratio> byRows(Map<Term, Poly> column) {
    Map<Term, Ratio> entries = new LinkedHashMap<>();
    column.forEach(
        (monomial, poly) -> {
          for (int k = 0; k <= poly.degree(); k++) {
            if (!poly.coefficient(k).isZero()) {
              entries.put(Terms.list(monomial, Num.of(k)), poly.coefficient(k));
            }
          }
        });
    return entries;
  }

  private Poly poly(Term term) {
    Poly poly = Poly.of(field, field.of(term).toTerm());
    if (poly == null) {
      throw new ArithmeticException("a denominator does not cancel in " + term);
    }
    return poly;
  }

  private static Term product(Map<Term, Integer> orders) {
    return Terms.product(
        orders.entrySet().stream().map(pole -> pole.getKey().pow(pole.getValue())).toList());
  }
}

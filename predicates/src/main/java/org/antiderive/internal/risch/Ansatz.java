package org.antiderive.internal.risch;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.antiderive.internal.algebra.Poly;
import org.antiderive.internal.algebra.Ratio;
import org.antiderive.internal.risch.Monomial.Kind;
import org.antiderive.internal.risch.RischEquation.Solution;
import org.jspecify.annotations.Nullable;

/**
 * The parallel method of Risch and Norman, for towers in which a radical defeats the algorithm:
 * guess that y is a polynomial of modest degrees over a known denominator, and solve for its
 * coefficients. It can miss a solution that exists.
 */
final class Ansatz {
  static final int MAX_UNKNOWNS = 250;
  private static final int MAX_WORK = 40_000;

  private Ansatz() {}

  /** An integral in the tower plus logarithms of the denominators, if the tower has a radical. */
  static @Nullable Reduction integral(Element element) {
    Tower tower = element.tower();
    if (tower.monomials().stream().noneMatch(t -> t.is(Kind.RADICAL))) {
      return null;
    }
    Set<Ratio> distinct = new LinkedHashSet<>(element.divisors());
    distinct.addAll(tower.ring.poles(List.of(element.value())).keySet());
    List<Ratio> arguments = distinct.stream().filter(p -> !tower.isConstant(p)).toList();
    List<Ratio> all = new ArrayList<>(List.of(element.value()));
    arguments.forEach(p -> all.add(tower.logDerivative(p).negate()));
    tower.ring.allow(Tower.MAX_WORK);
    List<Solution> basis =
        tower.ring.within(
            MAX_WORK / (1 + element.parameters() * element.parameters()),
            () -> basis(tower, tower.height(), tower.field.zero(), all));
    Solution found = basis == null ? null : RischEquation.first(basis);
    if (found == null) {
      return null;
    }
    Reduction now = Reduction.of(tower, element.value()).plus(tower, found.y());
    for (int at = 0; at < arguments.size(); at++) {
      now = now.plusLogarithm(tower, found.weights().get(at + 1), arguments.get(at));
    }
    return now;
  }

  /** Independent solutions of Dy + f*y = c1*g1 + ... + cm*gm, up to the given level. */
  static List<Solution> basis(Tower tower, int level, Ratio f, List<Ratio> g) {
    tower.doubt();
    Ratio denominator = tower.field.one();
    for (Map.Entry<Ratio, Integer> pole : tower.ring.poles(g).entrySet()) {
      Ratio p = pole.getKey();
      if (!tower.isConstant(p)) {
        boolean normal = tower.poleOrder(tower.logDerivative(p), p) > 0;
        denominator = denominator.multiply(p.power(pole.getValue() - (normal ? 1 : 0)));
      }
    }
    List<Ratio> guesses = guesses(tower, level, g, denominator, !f.isZero());
    return solutions(
        tower, f, g, guesses.isEmpty() ? guesses(tower, level, g, denominator, false) : guesses);
  }

  /**
   * The monomials over the denominator; none if they are too many.
   *
   * @param generous whether y may tend to a constant where g vanishes
   */
  private static List<Ratio> guesses(
      Tower tower, int level, List<Ratio> g, Ratio denominator, boolean generous) {
    List<Ratio> guesses = List.of(denominator.inverse());
    for (Monomial t : tower.monomials().subList(0, level + 1)) {
      int degree = 0;
      for (Ratio value : g) {
        degree = Math.max(degree, tower.ring.degree(value.multiply(denominator), t.variable()));
      }
      degree += t.isPrimitive() ? 1 : 0;
      if (t.is(Kind.RADICAL)) {
        degree = t.order() - 1;
      } else if (generous) {
        degree = Math.max(degree, tower.ring.degree(denominator, t.variable()));
      }
      List<Ratio> more = new ArrayList<>();
      for (int k = 0; k <= degree; k++) {
        for (Ratio guess : guesses) {
          more.add(guess.multiply(tower.value(t).power(k)));
        }
      }
      guesses = more.size() > MAX_UNKNOWNS ? List.of() : more;
    }
    return guesses;
  }

  private static List<Solution> solutions(
      Tower tower, Ratio f, List<Ratio> g, List<Ratio> guesses) {
    List<Poly> columns = new ArrayList<>();
    for (Ratio guess : guesses) {
      columns.add(Poly.constant(tower.derive(guess).add(guess.multiply(f)).negate()));
    }
    g.forEach(value -> columns.add(Poly.constant(value)));
    List<Solution> basis = new ArrayList<>();
    for (List<Ratio> weights : Relations.among(tower, columns)) {
      List<Ratio> terms = new ArrayList<>();
      for (int at = 0; at < guesses.size(); at++) {
        terms.add(guesses.get(at).multiply(weights.get(at)));
      }
      basis.add(
          new Solution(tower.field.sum(terms), weights.subList(guesses.size(), weights.size())));
    }
    return basis;
  }
}

package org.antiderive.internal.risch;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.antiderive.internal.algebra.Poly;
import org.antiderive.internal.algebra.Ratio;
import org.antiderive.internal.risch.Monomial.Kind;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Scope;
import org.jspecify.annotations.Nullable;

/**
 * The parametric Risch differential equation: all y in a field of the tower, and constants c, with
 * Dy + f*y = c1*g1 + ... + cm*gm. With f = 0 this is limited integration.
 *
 * <p>The normal part of y's denominator is bounded as in Bronstein's section 6.1. What is left is
 * solved by {@link CoefficientSearch}, with this equation one level down for each coefficient.
 *
 * <p>Most of the work of bounding concerns cancellation that seldom happens. So a first search
 * assumes that there is none, and only its failure starts the thorough one.
 */
final class RischEquation {
  final Tower tower;
  private final boolean thorough;
  private boolean assumed;

  /** A y with its constants. */
  record Solution(Ratio y, List<Ratio> weights) {}

  private RischEquation(Tower tower, boolean thorough) {
    this.tower = tower;
    this.thorough = thorough;
  }

  /** A solution up to the given level in which the first weight is 1, if there is one. */
  static @Nullable Solution solve(Tower tower, int level, Ratio f, List<Ratio> g) {
    RischEquation quick = new RischEquation(tower, false);
    // By the chain rule, g is often a constant times f or times the second right side.
    Ratio other = g.size() == 1 ? f : g.size() == 2 && f.isZero() ? g.get(1) : null;
    Ratio c = other == null ? null : Relations.constantQuotient(tower, g.get(0), other);
    if (c != null) {
      return g.size() == 1
          ? new Solution(c, quick.unit(0, 1))
          : new Solution(tower.field.zero(), List.of(tower.field.one(), c.negate()));
    }
    Solution found = first(quick.basis(level, f, g));
    if (found == null && quick.assumed) {
      found = first(new RischEquation(tower, true).basis(level, f, g));
    }
    // A tangent's complex exponential may leave an imaginary solution of the homogeneous equation.
    return found != null && tower.isComplex(found.y) && isReal(tower, f, g)
        ? new Solution(
            tower.realPart(found.y), found.weights.stream().map(tower::realPart).toList())
        : found;
  }

  private static boolean isReal(Tower tower, Ratio f, List<Ratio> g) {
    return !tower.isComplex(f)
        && g.stream().noneMatch(tower::isComplex)
        && tower.monomials().stream()
            .noneMatch(t -> tower.isComplex(t.rate()) || tower.isComplex(t.argument()));
  }

  /** A solution in which the first weight is 1, if the basis spans one. */
  static @Nullable Solution first(List<Solution> basis) {
    for (Solution solution : basis) {
      if (!solution.weights.get(0).isZero()) {
        Ratio scale = solution.weights.get(0).inverse();
        return new Solution(
            solution.y.multiply(scale), solution.weights.stream().map(scale::multiply).toList());
      }
    }
    return null;
  }

  /** Whether to look for a cancellation that is possible here. */
  boolean considersCancellation() {
    assumed = true;
    return thorough;
  }

  /** A basis over the constants of all the solutions. */
  List<Solution> basis(int level, Ratio f, List<Ratio> g) {
    Scope.check();
    boolean homogeneous = g.stream().allMatch(Ratio::isZero);
    if (f.isZero() && (level < 0 || homogeneous)) {
      List<Solution> basis = new ArrayList<>();
      Relations.among(tower, Lists.transform(g, Poly::constant))
          .forEach(weights -> basis.add(new Solution(tower.field.zero(), weights)));
      basis.add(new Solution(tower.field.one(), Collections.nCopies(g.size(), tower.field.zero())));
      return basis;
    }
    if (level < 0 || (homogeneous && !considersCancellation())) {
      return quotients(g, homogeneous ? tower.field.one() : f);
    }
    Monomial t = tower.monomial(level);
    return t.is(Kind.RADICAL) ? overRadical(level, f, g) : overMonomial(level, f, g);
  }

  /** The solutions of f*y = c1*g1 + ... + cm*gm. */
  List<Solution> quotients(List<Ratio> g, Ratio f) {
    Ratio inverse = f.inverse();
    List<Solution> basis = new ArrayList<>();
    for (int at = 0; at < g.size(); at++) {
      basis.add(new Solution(g.get(at).multiply(inverse), unit(at, g.size())));
    }
    return basis;
  }

  List<Ratio> unit(int index, int length) {
    List<Ratio> weights = new ArrayList<>(Collections.nCopies(length, tower.field.zero()));
    weights.set(index, tower.field.one());
    return weights;
  }

  Ratio dot(List<Ratio> weights, IntFunction<Ratio> value) {
    List<Ratio> terms = new ArrayList<>();
    for (int at = 0; at < weights.size(); at++) {
      if (!weights.get(at).isZero()) {
        terms.add(value.apply(at).multiply(weights.get(at)));
      }
    }
    return terms.size() == 1 ? terms.get(0) : tower.field.sum(terms);
  }

  /** A combination of solutions. */
  Solution combined(List<Solution> solutions, List<Ratio> weights, int length) {
    List<Ratio> combined = new ArrayList<>();
    for (int at = 0; at < length; at++) {
      int index = at;
      combined.add(dot(weights, k -> solutions.get(k).weights.get(index)));
    }
    return new Solution(dot(weights, k -> solutions.get(k).y), combined);
  }

  /** Where f is free of a radical, each of its powers has an equation of its own. */
  private List<Solution> overRadical(int level, Ratio f, List<Ratio> g) {
    if (tower.level(f) == level) {
      return Ansatz.basis(tower, level, f, g);
    }
    Monomial t = tower.monomial(level);
    List<Poly> parts = g.stream().map(value -> tower.polynomial(value, t)).toList();
    List<Solution> basis =
        quotients(Collections.nCopies(g.size(), tower.field.zero()), tower.field.one());
    for (int k = t.order() - 1; k >= 0; k--) {
      int power = k;
      List<Solution> before = basis;
      List<Ratio> targets =
          before.stream()
              .map(known -> dot(known.weights, at -> parts.get(at).coefficient(power)))
              .toList();
      basis = new ArrayList<>();
      for (Solution next : basis(level - 1, f.add(t.rate().multiply(Num.of(k))), targets)) {
        Solution sum = combined(before, next.weights, g.size());
        basis.add(new Solution(sum.y.add(next.y.multiply(tower.value(t).power(k))), sum.weights));
      }
    }
    return basis;
  }

  /** With y = q/h the equation becomes a*Dq + b*q = c, in polynomials. */
  private List<Solution> overMonomial(int level, Ratio f, List<Ratio> g) {
    Monomial t = tower.monomial(level);
    Ratio h = normalDenominator(f, g, t);
    int degree = tower.ring.degree(h, t.variable());
    if (t.is(Kind.TANGENT)) {
      degree = (degree + poleAtInfinity(f, g, t) + 1) / 2;
      h = h.multiply(tower.circle(t).power(-degree));
    }
    List<Ratio> all = new ArrayList<>(List.of(f.subtract(tower.logDerivative(h))));
    for (Ratio value : g) {
      all.add(value.multiply(h));
    }
    Ratio a = tower.ring.denominator(all, t.mask());
    List<Poly> equation = new ArrayList<>(List.of(tower.polynomial(a, t)));
    for (Ratio value : all) {
      equation.add(tower.polynomial(value.multiply(a), t));
    }
    Ratio inverse = h.inverse();
    List<Solution> basis = new ArrayList<>();
    for (Solution found : new CoefficientSearch(this, level, equation).basis(degree)) {
      basis.add(new Solution(found.y.multiply(inverse), found.weights));
    }
    return basis;
  }

  /** A monic multiple of the normal part of y's denominator. */
  private Ratio normalDenominator(Ratio f, List<Ratio> g, Monomial t) {
    Map<Ratio, Integer> orders = tower.normalPoles(g, t);
    Map<Ratio, Integer> own = tower.normalPoles(List.of(f), t);
    boolean algebraic = (tower.ring.variables(f) & tower.ring.roots()) != 0;
    orders.replaceAll((p, order) -> order - (algebraic ? 1 : own.getOrDefault(p, 1)));
    own.forEach(
        (p, order) -> {
          if (algebraic && tower.ring.degree(p, t.variable()) % 2 == 0) {
            tower.doubt(); // p may split into conjugates, at which f has different poles
          }
          if (order == 1 && considersCancellation()) {
            Ratio residue = Residue.of(tower, f, p, 1, t).asCoefficient();
            orders.merge(p, residue == null ? 0 : count(residue), Math::max);
          }
        });
    Ratio h = tower.field.one();
    for (Map.Entry<Ratio, Integer> pole : orders.entrySet()) {
      if (pole.getValue() > 0) {
        Ratio monic = pole.getKey().divide(tower.polynomial(pole.getKey(), t).leading());
        h = h.multiply(monic.power(pole.getValue()));
      }
    }
    return h;
  }

  /** For a tangent, infinity is a normal point: D raises the degree there by 1. */
  private int poleAtInfinity(Ratio f, List<Ratio> g, Monomial t) {
    int own = tower.ring.degree(f, t.variable());
    int order = 0;
    for (Ratio value : g) {
      order = Math.max(order, tower.ring.degree(value, t.variable()) - Math.max(1, own));
    }
    if (own == 1 && considersCancellation()) {
      Ratio below = tower.ring.denominator(List.of(f), t.mask());
      Ratio leading =
          tower
              .polynomial(f.multiply(below), t)
              .leading()
              .divide(tower.polynomial(below, t).leading());
      order = Math.max(order, count(leading.divide(t.rate()).negate()));
    }
    return order;
  }

  /** The value if it is an integer, and otherwise 0. */
  int count(Ratio value) {
    if (!(tower.number(value) instanceof Num number) || !number.isInteger()) {
      return 0;
    }
    if (number.abs().compareValue(Num.of(TowerReader.MAX_DEGREE)) > 0) {
      tower.doubt();
      return 0;
    }
    return number.intValue();
  }
}

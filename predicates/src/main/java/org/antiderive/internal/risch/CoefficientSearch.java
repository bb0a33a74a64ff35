package org.antiderive.internal.risch;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import org.antiderive.internal.algebra.Poly;
import org.antiderive.internal.algebra.Ratio;
import org.antiderive.internal.risch.Monomial.Kind;
import org.antiderive.internal.risch.RischEquation.Solution;
import org.antiderive.internal.term.Num;

/**
 * Solves a*Dq + b*q = c1*g1 + ... + cm*gm, for polynomials a, b and g in a monomial t. The solution
 * q is a polynomial in t, and in 1/t too for an exponential.
 *
 * <p>The degrees are bounded as in Bronstein's sections 6.2 and 6.3. Then the coefficients are
 * found from the top, as Singer does (Liouvillian solutions of linear differential equations,
 * 1991): each satisfies a Risch equation one level down. A tangent t = tan(u) is first exchanged
 * for the complex exponential exp(2*I*u) = (1 + I*t)/(1 - I*t).
 */
final class CoefficientSearch {
  private final RischEquation equation;
  private final Tower tower;
  private final int level;
  private final Monomial t;
  private final Ratio rate;
  private final Poly a;
  private final Poly b;
  private final List<Poly> g;

  /** The part of q that is known, and what it leaves of the weighted right side. */
  private record Row(Solution known, Poly rest) {}

  /** Takes a, b and the g in one list. */
  CoefficientSearch(RischEquation equation, int level, List<Poly> given) {
    this.equation = equation;
    this.tower = equation.tower;
    this.level = level;
    this.t = tower.monomial(level);
    List<Poly> all = given;
    if (t.is(Kind.TANGENT)) {
      int degree = given.stream().mapToInt(Poly::degree).max().orElseThrow();
      all = given.stream().map(each -> Euler.inExponential(tower, each, degree)).toList();
    }
    this.rate = t.is(Kind.TANGENT) ? Euler.rate(tower, t) : t.rate();
    this.a = all.get(0);
    this.b = all.get(1);
    this.g = all.subList(2, all.size());
  }

  /** A basis of the solutions, given the degree of the q for which y is constant. */
  List<Solution> basis(int natural) {
    int top = Math.max(a.degree() - (t.is(Kind.BASE) ? 1 : 0), b.degree());
    int low = t.isPrimitive() ? 0 : Math.min(lowest(), t.is(Kind.TANGENT) ? -natural : 0);
    int high = Math.max(highest(top), b.degree() > a.degree() ? -1 : natural);
    List<Row> rows = new ArrayList<>();
    for (int at = 0; at < g.size(); at++) {
      Solution unit = new Solution(tower.field.zero(), equation.unit(at, g.size()));
      rows.add(new Row(unit, g.get(at).shift(-low)));
    }
    for (int n = high; n >= low && !rows.isEmpty(); n--) {
      List<Row> next = new ArrayList<>();
      int index = n + top - low;
      List<Ratio> targets = rows.stream().map(row -> row.rest.coefficient(index)).toList();
      for (Solution step : coefficient(n, top, targets)) {
        next.add(extended(rows, step, n, low));
      }
      rows = next;
    }
    List<Solution> known = Lists.transform(rows, Row::known);
    return Relations.among(tower, Lists.transform(rows, Row::rest)).stream()
        .map(weights -> equation.combined(known, weights, g.size()))
        .toList();
  }

  /** The coefficients of t^n in q that match the targets. */
  private List<Solution> coefficient(int n, int top, List<Ratio> targets) {
    if (t.is(Kind.BASE)) {
      Ratio lead = a.coefficient(top + 1).multiply(Num.of(n)).add(b.coefficient(top));
      return equation.basis(-1, lead, targets);
    }
    if (a.degree() < top) {
      return equation.quotients(targets, b.leading());
    }
    Ratio inverse = a.leading().inverse();
    Ratio f = b.coefficient(top).multiply(inverse);
    return equation.basis(
        level - 1,
        t.isPrimitive() ? f : f.add(rate.multiply(Num.of(n))),
        targets.stream().map(inverse::multiply).toList());
  }

  private Row extended(List<Row> rows, Solution step, int n, int low) {
    Ratio y = step.y();
    List<Ratio> weights = step.weights();
    Solution known = equation.combined(Lists.transform(rows, Row::known), weights, g.size());
    Poly rest = Poly.constant(tower.field.zero());
    for (int at = 0; at < rows.size(); at++) {
      if (!weights.get(at).isZero()) {
        rest = rest.add(rows.get(at).rest.multiply(weights.get(at)));
      }
    }
    if (y.isZero()) {
      return new Row(known, rest);
    }
    Ratio chain = y.multiply(rate).multiply(Num.of(-n));
    Ratio slope = t.isPrimitive() ? tower.derive(y).negate() : chain.subtract(tower.derive(y));
    Ratio lower = t.isPrimitive() ? chain : tower.field.zero();
    Ratio negated = y.negate();
    Poly before = rest;
    int shift = n - low;
    Poly after =
        Poly.of(
            tower.field,
            Math.max(rest.degree(), shift + Math.max(a.degree(), b.degree())),
            k ->
                tower.field.sum(
                    List.of(
                        before.coefficient(k),
                        a.coefficient(k - shift).multiply(slope),
                        a.coefficient(k - shift + 1).multiply(lower),
                        b.coefficient(k - shift).multiply(negated))));
    Ratio power = t.is(Kind.TANGENT) ? Euler.power(tower, t, n) : tower.value(t).power(n);
    return new Row(new Solution(known.y().add(y.multiply(power)), known.weights()), after);
  }

  private int highest(int top) {
    int plain = g.stream().mapToInt(Poly::degree).max().orElse(-1) - top;
    if (t.is(Kind.BASE)) {
      return a.degree() == top + 1
          ? Math.max(plain, equation.count(b.coefficient(top).divide(a.leading()).negate()))
          : plain;
    }
    if (b.degree() > a.degree()) {
      return plain;
    }
    if (!t.isPrimitive()) {
      return Math.max(plain, resonance(top));
    }
    if (!equation.considersCancellation()) {
      return b.degree() < top ? plain + 1 : plain;
    }
    // The terms of degree n cancel only if the coefficient of 1/t in b/a is Dw - n*Dt.
    Ratio inverse = a.leading().inverse();
    Ratio second =
        b.coefficient(top - 1)
            .subtract(b.coefficient(top).multiply(inverse).multiply(a.coefficient(top - 1)))
            .multiply(inverse);
    Solution found =
        second.isZero()
            ? null
            : RischEquation.solve(tower, level - 1, tower.field.zero(), List.of(second, rate));
    return Math.max(plain + 1, found == null ? 0 : equation.count(found.weights().get(1)));
  }

  private int lowest() {
    int bottom = Math.min(order(a), order(b));
    int plain = g.stream().mapToInt(CoefficientSearch::order).min().orElse(bottom) - bottom;
    return a.coefficient(bottom).isZero() ? plain : Math.min(plain, resonance(bottom));
  }

  private static int order(Poly polynomial) {
    int order = 0;
    while (order <= polynomial.degree() && polynomial.coefficient(order).isZero()) {
      order++;
    }
    return polynomial.isZero() ? Poly.MAX_DEGREE : order;
  }

  /** The n for which the terms of a and b of the given degree can cancel on y*t^n, or 0. */
  private int resonance(int degree) {
    if (b.coefficient(degree).isZero() || !equation.considersCancellation()) {
      return 0;
    }
    Ratio f = b.coefficient(degree).divide(a.coefficient(degree)).negate();
    Num n = LogarithmicDerivatives.multiple(tower, level - 1, f, rate);
    return n == null ? 0 : equation.count(tower.field.of(n));
  }
}

package org.antiderive.internal.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.assume.Roots;
import org.antiderive.internal.assume.Signs;
import org.antiderive.internal.calculus.Derivative;
import org.antiderive.internal.substitution.Radicals;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Power;
import org.antiderive.internal.term.Product;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * Generalised Euler substitutions. Each finds a v in which a power x^g, and the inner root s of an
 * integrand over a power of x, are both rational. What is left of x joins the outer roots.
 */
final class NestedRoots {
  private static final Sym V = Sym.of("#v");

  private final Term root;
  private final Term coordinate;
  private final int step;
  private final Term power;
  private final Graded rootValue;

  /** The product of x^degree, with a degree from 0 to g - 1, and a rational function of v. */
  private record Graded(int degree, Term factor) {}

  /** Here x^step is the power, and the root is x^rootDegree times the rootFactor. */
  private NestedRoots(
      Term root, Term coordinate, int step, Term power, int rootDegree, Term rootFactor) {
    this.root = root;
    this.coordinate = coordinate;
    this.step = step;
    this.power = power;
    this.rootValue = graded(rootDegree, rootFactor);
  }

  /** The readings of an integrand that has outer roots as factors, and one inner root. */
  static List<RadicalProduct> of(Term u) {
    List<Term> roots = Radicals.of(u);
    if (roots.size() < 2 || !Expansion.isPolynomial(roots.get(0).base())) {
      return List.of();
    }
    List<RadicalProduct> readings = new ArrayList<>();
    for (NestedRoots substitution : substitutions(roots.get(0))) {
      RadicalProduct reading = substitution.read(u);
      if (reading != null) {
        readings.add(reading);
      }
    }
    return readings;
  }

  private static List<NestedRoots> substitutions(Term root) {
    NavigableMap<Integer, Term> terms = Objects.requireNonNull(Expansion.coefficients(root.base()));
    int n = RadicalProduct.sheets(root);
    List<NestedRoots> found = new ArrayList<>();
    if (terms.size() < 2) {
      return found;
    }
    int low = terms.firstKey();
    int high = terms.lastKey();
    // Over one of its two terms, a binomial is linear in a power of x.
    for (int kept : terms.size() == 2 ? List.of(low, high) : List.<Integer>of()) {
      int other = low + high - kept;
      if (kept % n == 0) {
        Term solved = V.pow(n).minus(coefficient(terms, kept)).over(coefficient(terms, other));
        Term v = root.over(Sym.X.pow(kept / n));
        found.add(
            new NestedRoots(root, v, high - low, solved.pow(other > kept ? 1 : -1), kept / n, V));
      }
    }
    int half = high / 2;
    Term leading = coefficient(terms, high);
    if (n == 2
        && high % 2 == 0
        && Signs.looksPositive(leading)
        && terms.keySet().stream().allMatch(degree -> degree % half == 0)) {
      // Euler: the terms in x^(2*g) cancel from (v - r*x^g)^2 = s^2.
      Term slope = Roots.root(leading, 2);
      for (Term r : List.of(slope, slope.negate())) {
        Term z =
            V.pow(2)
                .minus(coefficient(terms, 0))
                .over(coefficient(terms, half).plus(Num.TWO.times(r).times(V)));
        Term v = root.plus(r.times(Sym.X.pow(half)));
        found.add(new NestedRoots(root, v, half, z, 0, V.minus(r.times(z))));
      }
    }
    return found;
  }

  private static Term coefficient(Map<Integer, Term> terms, int degree) {
    return terms.getOrDefault(degree, Num.ZERO);
  }

  private Graded graded(int degree, Term factor) {
    return new Graded(
        Math.floorMod(degree, step), factor.times(power.pow(Math.floorDiv(degree, step))));
  }

  /** Since dx/x is dz/(g*z) for z = x^g, the differential is x*u times that. */
  private @Nullable RadicalProduct read(Term u) {
    Term outer =
        Terms.product(
            u.factors().stream()
                .filter(factor -> Radicals.isRadical(factor) && !factor.base().equals(root.base()))
                .toList());
    Graded rest = valueOf(Sym.X.times(u).over(outer));
    if (rest == null || !outer.hasX()) {
      return null;
    }
    Term radical = outer.times(Sym.X.pow(rest.degree));
    Term slope = Derivative.of(power, V).over(power.times(Num.of(step)));
    int least = RadicalProduct.sheets(outer);
    for (int sheets = least; sheets <= Differential.MAX_SHEETS; sheets += least) {
      Graded radicand = valueOf(radical.pow(sheets));
      if (radicand == null) {
        return null;
      }
      if (radicand.degree == 0) {
        Differential differential =
            Differential.of(
                rest.factor.times(slope).replace(V, Sym.X),
                radicand.factor.replace(V, Sym.X),
                sheets);
        return differential == null ? null : new RadicalProduct(differential, coordinate, radical);
      }
    }
    return null;
  }

  /** Null for a term that is not rational in x and the root, or that adds different degrees. */
  private @Nullable Graded valueOf(Term term) {
    if (!term.hasX() || term instanceof Sym) {
      return term.hasX() ? graded(1, Num.ONE) : new Graded(0, term);
    }
    if (term instanceof Power && term.exponent() instanceof Num exponent) {
      boolean isRoot = !exponent.isInteger() && term.base().equals(root.base());
      Num count = isRoot ? exponent.divide(root.exponent().coefficient()) : exponent;
      Graded base = !count.isInt() ? null : isRoot ? rootValue : valueOf(term.base());
      return base == null
          ? null
          : graded(Math.multiplyExact(base.degree, count.intValue()), base.factor.pow(count));
    }
    if (!(term instanceof Sum || term instanceof Product)) {
      return null;
    }
    Graded total = valueOf(term.arg(0));
    for (int at = 1; total != null && at < term.args().size(); at++) {
      Graded next = valueOf(term.arg(at));
      if (next == null || (term instanceof Sum && next.degree != total.degree)) {
        return null;
      }
      total =
          term instanceof Sum
              ? new Graded(total.degree, total.factor.plus(next.factor))
              : graded(total.degree + next.degree, total.factor.times(next.factor));
    }
    return total;
  }
}

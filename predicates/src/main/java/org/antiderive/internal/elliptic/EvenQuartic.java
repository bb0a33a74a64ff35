package org.antiderive.internal.elliptic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.algebra.ZeroTest;
import org.antiderive.internal.assume.Roots;
import org.antiderive.internal.assume.Signs;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * Makes a quartic even by a fractional linear substitution.
 *
 * <p>A quartic is a product of two quadratics in three ways, one for each zero of its resolvent
 * cubic. The Jacobian of the two vanishes at the two points that the substitution sends to 0 and
 * infinity. That Jacobian can be written with the zero alone, so the quadratics themselves may stay
 * unknown.
 */
public final class EvenQuartic {
  private EvenQuartic() {}

  /**
   * The list {t, y, P}: y is the inverse function of t, and P is an even quartic such that P(t) is
   * t'^2 times the given quartic, up to a constant. Null if the resolvent has no rational zero that
   * gives real points.
   */
  public static @Nullable Term of(Term quartic) {
    NavigableMap<Integer, Term> found = Expansion.coefficients(quartic);
    if (found == null || found.isEmpty() || found.lastKey() != 4) {
      return null;
    }
    Term[] c = new Term[5];
    Arrays.setAll(c, degree -> found.getOrDefault(degree, Num.ZERO));
    Term best = null;
    for (Term factor : Simplify.factor(resolvent(c)).factors()) {
      Linear form = factor.hasX() ? Linear.of(factor.base(), 1) : null;
      if (form != null && !factor.exponent().isOne()) {
        return null;
      }
      Term answer = form == null ? null : substitution(quartic, jacobian(c, form.zero()));
      if (answer != null && (best == null || answer.size() < best.size())) {
        best = answer;
      }
    }
    return best;
  }

  /** Its zeros are c4*(r1*r2 + r3*r4) and the like, for the zeros r of the quartic. */
  private static Term resolvent(Term[] c) {
    Term outer = Num.of(4).times(c[0]).times(c[4]);
    return Terms.sum(
        List.of(
            Sym.X.pow(3),
            c[2].negate().times(Sym.X.pow(2)),
            c[1].times(c[3]).minus(outer).times(Sym.X),
            outer.times(c[2]),
            c[1].pow(2).times(c[4]).negate(),
            c[3].pow(2).times(c[0]).negate()));
  }

  /** The coefficients j of j0 + 2*j1*x + j2*x^2, from a nonzero row of a matrix of rank one. */
  private static Term[] jacobian(Term[] c, Term zero) {
    Term four = Num.of(4);
    Term m22 = c[3].pow(2).minus(four.times(c[4]).times(c[2].minus(zero)));
    Term m21 = c[3].times(zero).minus(Num.TWO.times(c[4]).times(c[1]));
    Term m11 = zero.pow(2).minus(four.times(c[0]).times(c[4]));
    Term m10 = c[1].times(zero).minus(Num.TWO.times(c[0]).times(c[3]));
    Term m20 = Num.TWO.times(zero).times(c[2].minus(zero)).minus(c[1].times(c[3]));
    return ZeroTest.isZero(m22) ? new Term[] {m10, m11, Num.ZERO} : new Term[] {m20, m21, m22};
  }

  private static @Nullable Term substitution(Term quartic, Term[] j) {
    Term t;
    Term y;
    Term scale = Num.ONE;
    if (ZeroTest.isZero(j[2])) {
      Term centre = Simplify.simplify(j[0].over(Num.TWO.times(j[1])));
      t = Sym.X.plus(centre);
      y = Sym.X.minus(centre);
    } else {
      Term discriminant = Simplify.simplify(j[1].pow(2).minus(j[0].times(j[2])).over(j[2].pow(2)));
      if (Signs.isPositive(discriminant.negate())) {
        return null;
      }
      Term root = Roots.root(discriminant, 2);
      Term first = Simplify.simplify(j[1].over(j[2]).minus(root));
      Term second = Simplify.simplify(j[1].over(j[2]).plus(root));
      if (first.isZero()) {
        first = second;
        second = Num.ZERO;
      }
      t = Sym.X.plus(first).over(Sym.X.plus(second));
      y = second.times(Sym.X).minus(first).over(Num.ONE.minus(Sym.X));
      scale = Num.ONE.minus(Sym.X);
    }
    NavigableMap<Integer, Term> even =
        Expansion.coefficients(Simplify.together(quartic.replace(Sym.X, y).times(scale.pow(4))));
    if (even == null) {
      return null;
    }
    List<Term> terms = new ArrayList<>();
    for (int degree = 0; degree <= 4; degree += 2) {
      terms.add(Simplify.simplify(even.getOrDefault(degree, Num.ZERO)).times(Sym.X.pow(degree)));
    }
    return Terms.list(t, y, Terms.sum(terms));
  }
}

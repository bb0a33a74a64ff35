package org.antiderive.internal.elliptic;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.Field;
import org.antiderive.internal.algebra.Poly;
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
 * The birational map from y^2 = a*x^4 + b*x^3 + c*x^2 + d*x + e to a cubic curve. It needs no zero
 * of the quartic: with t = sqrt(a)*y + a*x^2 + b*x/2, the two highest powers of x cancel from the
 * equation. That leaves a quadratic in x, whose discriminant is a cubic in t.
 */
public final class CubicModel {
  private static final Sym T = Sym.of("#t");

  /** Where a is negative, the first of these at which the quartic is positive goes to infinity. */
  private static final List<Num> ORIGINS =
      IntStream.of(0, 2, -2, 4, -4, 1, -1, 6, -6, 3, -3).mapToObj(k -> Num.of(k, 2)).toList();

  private CubicModel() {}

  /**
   * {t, C, w, f, g} with w^2 = C(t) and u*dx/sqrt(P) = (f(t)/w + g(t))*dt; null for other terms.
   */
  public static @Nullable Term of(Term u, Term quartic) {
    List<Term> c = Expansion.denseCoefficients(quartic);
    if (c == null || c.size() != 5 || !Expansion.isRational(u)) {
      return null;
    }
    for (Num origin : Signs.looksPositive(c.get(4)) ? List.<Num>of() : ORIGINS) {
      Term value = quartic.replace(Sym.X, origin);
      if (!ZeroTest.isZero(value) && Signs.looksPositive(value)) {
        Term old = origin.plus(Sym.X.pow(-1));
        Term inverted = Simplify.together(quartic.replace(Sym.X, old).times(Sym.X.pow(4)));
        Term z = Sym.X.minus(origin).pow(-1);
        return model(u.replace(Sym.X, old).negate(), inverted, z, quartic.sqrt().times(z.pow(2)));
      }
    }
    return model(u, quartic, Sym.X, quartic.sqrt());
  }

  /** The same, at the point (z, y) of the quartic's curve. */
  private static Term model(Term u, Term quartic, Term z, Term y) {
    List<Term> c = Objects.requireNonNull(Expansion.denseCoefficients(quartic));
    Term a = c.get(4);
    Term half = c.get(3).times(Num.HALF);
    Term q2 = a.times(Num.TWO.times(T).plus(c.get(2))).minus(half.pow(2));
    Term q1 = c.get(3).times(T).plus(a.times(c.get(1)));
    Term q0 = a.times(c.get(0)).minus(T.pow(2));
    Term root = Roots.root(a, 2);
    Term t = Simplify.simplify(root.times(y).plus(a.times(z.pow(2))).plus(half.times(z)));
    Term cubic = q1.pow(2).minus(Num.of(4).times(q2).times(q0)).replace(T, Sym.X);
    Term w = Simplify.simplify(Num.TWO.times(q2).times(z).plus(q1).replace(T, t));

    // Modulo the quadratic, u is linear in x = (w - q1)/(2*q2); and dx/y is 2*sqrt(a)*dt/w.
    Term ratio = Simplify.together(u);
    Term equation = q2.times(Sym.X.pow(2)).plus(q1.times(Sym.X)).plus(q0);
    Field field = new Field(List.of(ratio, equation));
    Poly modulus = Objects.requireNonNull(Poly.of(field, equation));
    Poly below = Objects.requireNonNull(Poly.of(field, Simplify.denominator(ratio)));
    Poly linear =
        Objects.requireNonNull(Poly.of(field, Simplify.numerator(ratio)))
            .multiply(below.inverseModulo(modulus))
            .remainder(modulus);
    Term g = linear.coefficient(1).toTerm().over(q2);
    Term f = Num.TWO.times(linear.coefficient(0).toTerm()).minus(g.times(q1));
    return Terms.list(
        t,
        Expansion.expand(cubic),
        w,
        root.times(Simplify.factor(f.replace(T, Sym.X))),
        root.times(Simplify.factor(g.replace(T, Sym.X))));
  }
}

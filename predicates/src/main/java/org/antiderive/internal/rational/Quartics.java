package org.antiderive.internal.rational;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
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

/** Descartes' factorisation of a quartic into two quadratics. */
public final class Quartics {
  private Quartics() {}

  /**
   * {v, w} with v*w the quartic, if square roots solve the resolvent; real where that is possible.
   */
  public static @Nullable Term split(Term quartic) {
    List<Term> given = Expansion.denseCoefficients(quartic);
    if (given == null || given.size() != 5) {
      return null;
    }
    Term lead = given.get(4);
    Term a = given.get(3).over(lead);
    Term b = given.get(2).over(lead);
    Term c = given.get(1).over(lead);
    Term d = given.get(0).over(lead);
    // The quartic is (x^2 + a*x/2 + y/2)^2 - (z*x^2 + (a*y/2 - c)*x + y^2/4 - d), with z as below.
    // The second part is a square just where z is a root of the resolvent.
    Term y = Sym.X.plus(b).minus(a.pow(2).over(Num.of(4)));
    Term middle = a.times(y).times(Num.HALF).minus(c);
    Term resolvent = middle.pow(2).minus(Sym.X.times(y.pow(2).minus(d.times(Num.of(4)))));
    Term z = null;
    for (Term root : roots(resolvent)) {
      z =
          !ZeroTest.isZero(root)
                  && (z == null || (!Signs.looksPositive(z) && Signs.looksPositive(root)))
              ? root
              : z;
    }
    if (z == null) {
      return null;
    }
    Term s = Roots.root(z, 2);
    Term half = y.replace(Sym.X, z).times(Num.HALF);
    Term offset = middle.replace(Sym.X, z).over(s).times(Num.HALF);
    return Terms.list(
        quadratic(lead, a.times(Num.HALF).plus(s), half.plus(offset)),
        quadratic(Num.ONE, a.times(Num.HALF).minus(s), half.minus(offset)));
  }

  private static Term quadratic(Term scale, Term linear, Term constant) {
    return scale.times(
        Terms.sum(
            List.of(
                Sym.X.pow(2),
                Simplify.simplify(linear).times(Sym.X),
                Simplify.simplify(constant))));
  }

  /** The roots of the linear factors, then those of the quadratic ones. */
  private static List<Term> roots(Term polynomial) {
    Deque<Term> roots = new ArrayDeque<>();
    for (Term factor : Simplify.factor(polynomial).varyingFactor().factors()) {
      List<Term> c = Objects.requireNonNull(Expansion.denseCoefficients(factor.base()));
      if (c.size() == 2) {
        roots.addFirst(Simplify.simplify(c.get(0).negate().over(c.get(1))));
      } else if (c.size() == 3) {
        Term mean = c.get(1).negate().over(c.get(2).times(Num.TWO));
        Term square = Simplify.simplify(mean.pow(2).minus(c.get(0).over(c.get(2))));
        if (Signs.looksPositive(square)) {
          roots.addLast(mean.plus(Roots.root(square, 2)));
          roots.addLast(mean.minus(Roots.root(square, 2)));
        }
      }
    }
    return List.copyOf(roots);
  }
}

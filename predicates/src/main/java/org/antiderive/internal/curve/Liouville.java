package org.antiderive.internal.curve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.antiderive.internal.algebra.Field;
import org.antiderive.internal.calculus.Derivative;
import org.antiderive.internal.curve.FunctionField.Element;
import org.antiderive.internal.substitution.Radicals;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * Integrates a rational function of x and of roots, nested or not, whose coefficients are numbers.
 * By Liouville's theorem an elementary integral is a function of the same roots plus logarithms of
 * such. Both are found modulo a large prime, and the result is then proved exactly.
 */
public final class Liouville {
  private Liouville() {}

  /**
   * {g, v, h} with u = g' + v' + h: g is algebraic, v is logarithms, and h has no ordinary pole.
   */
  public static @Nullable Term split(Term u) {
    if (u.any(part -> part instanceof Call || (part instanceof Sym && !part.hasX()))) {
      return null;
    }
    Term found;
    try {
      found = PrimeField.computeWide(constants -> split(u, new FunctionField(constants, roots(u))));
    } catch (FunctionField.UnsupportedException outOfReach) {
      return null;
    }
    if (found == null) {
      return null;
    }
    Term slope = Derivative.of(found.arg(0).plus(found.arg(1))).plus(found.arg(2));
    return Field.ratioOf(u.minus(slope)).isZero() ? found : null;
  }

  private static @Nullable Term split(Term u, FunctionField field) {
    Element integrand = field.of(u);
    Element g = AlgebraicPart.hermite(field, integrand);
    TowerLogarithms.Split split =
        TowerLogarithms.of(field, field.subtract(integrand, field.derivative(g)));
    if (split == null) {
      return null;
    }
    Element h = split.rest();
    Element more = h.isZero() ? h : AlgebraicPart.primitive(field, h);
    if (more == null && g.isZero() && split.logarithms().isZero()) {
      return null;
    }
    return Terms.list(
        AlgebraicPart.spell(field, more == null ? g : field.add(g, more)),
        split.logarithms(),
        more == null ? field.spell(h) : Num.ZERO);
  }

  /** The roots of numbers, and then those that hold x. */
  private static List<Term> roots(Term u) {
    Map<Term, Num> steps = new LinkedHashMap<>();
    u.visit(
        part -> {
          if (!part.hasX() && part.exponent() instanceof Num power && !power.isInteger()) {
            steps.merge(part.base(), power.gcd(Num.ONE), Num::gcd);
          }
        });
    List<Term> roots = new ArrayList<>();
    steps.forEach((base, step) -> roots.add(base.pow(step)));
    roots.sort(Comparator.comparing(Term::size));
    roots.addAll(Radicals.of(u));
    return roots;
  }
}

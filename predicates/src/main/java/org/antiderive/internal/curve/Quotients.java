package org.antiderive.internal.curve;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.assume.Signs;
import org.antiderive.internal.substitution.Radicals;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * Moves an integral from its own curve to one of genus 0 that the curve covers, and the answer
 * back. This finds the substitutions of S. Blake's "A simple method for computing some
 * pseudo-elliptic integrals in terms of elementary functions" (2020), and those of Goursat and
 * Euler.
 */
public final class Quotients {
  private Quotients() {}

  /** {f, v, P, w} with u*dx = f(v)*dv, where w stands for sqrt(P) in f; null if none is found. */
  public static @Nullable Term of(Term u) {
    if (Expansion.isRational(u)) {
      return ofRational(u);
    }
    RadicalProduct plain = RadicalProduct.of(u);
    Term best = null;
    for (RadicalProduct reading : plain != null ? List.of(plain) : NestedRoots.of(u)) {
      for (Descent descent : descents(reading.differential())) {
        Term found =
            Terms.list(
                descent.integrand(),
                reading.spell(descent.variable()),
                descent.radicand(),
                reading.spell(descent.root()));
        best = best == null || cost(found) < cost(best) ? found : best;
      }
    }
    return best;
  }

  /** A rational function is on a line already, but a map of high degree leaves fewer poles. */
  private static @Nullable Term ofRational(Term u) {
    Differential differential = Differential.of(u, Num.ONE, 1);
    List<Pencil> pencils = differential == null ? List.of() : MapSearch.find(differential);
    for (Pencil pencil : Lists.reverse(pencils)) {
      Term f = pencil.express(u.times(pencil.b().pow(2)).over(pencil.wronskian()));
      if (f != null) {
        return Terms.list(f, Simplify.simplify(pencil.map()), Num.ONE, Num.ONE);
      }
    }
    return null;
  }

  /** The point stands in the answer about once for each pole of the new integrand. */
  private static int cost(Term quotient) {
    Term rational = quotient.arg(0).times(quotient.arg(2).sqrt());
    int poles = Differential.degree(Simplify.denominator(rational));
    int logarithms = Math.max(2, poles);
    return quotient.arg(0).size() + logarithms * (quotient.arg(1).size() + quotient.arg(3).size());
  }

  private static List<Descent> descents(Differential differential) {
    List<Pencil> pencils = new ArrayList<>();
    if (differential.hasPole()) {
      pencils.addAll(MapSearch.find(differential));
    }
    if (differential.branchPoints() == 2) {
      pencils.add(Pencil.IDENTITY);
    }
    return pencils.stream()
        .flatMap(pencil -> Descent.through(pencil, differential).stream())
        .toList();
  }

  /**
   * An antiderivative on the conic, at the point (v, w). The two roots of P are conjugate, so
   * either may stand for sqrt(P) in logarithms and arctangents. Beside any other root, the sign
   * w/sqrt(P) stays in front.
   */
  public static Term atPoint(Term antiderivative, Term v, Term radicand, Term w) {
    Sym mark = Sym.of("#w");
    Term marked = radicand.hasX() ? marked(antiderivative, radicand, mark) : antiderivative;
    Term value =
        radicand.hasX() && marked.any(Quotients::hasOwnBranch)
            ? antiderivative.replace(Sym.X, v).times(w).over(radicand.replace(Sym.X, v).sqrt())
            : marked.replace(Map.of(Sym.X, v, mark, w));
    return QuadraticField.shortest(value);
  }

  private static Term marked(Term term, Term radicand, Sym mark) {
    if (!term.hasX()) {
      return term;
    }
    if (term.isCall("asin") || term.isCall("asinh")) {
      Term z = term.arg(0);
      Term square = term.isCall("asin") ? z.pow(2).negate() : z.pow(2);
      Term tangent = z.over(Expansion.expand(Num.ONE.plus(square)).sqrt());
      return marked(Terms.call(term.isCall("asin") ? "atan" : "atanh", tangent), radicand, mark);
    }
    if (Radicals.isRadical(term) && term.exponent().plus(Num.HALF).isInteger()) {
      Term scale = Simplify.together(term.base().over(radicand));
      if (!scale.hasX() && Signs.isPositive(scale)) {
        return scale.sqrt().times(mark).pow(term.exponent().times(Num.TWO));
      }
    }
    return term.map(operand -> marked(operand, radicand, mark));
  }

  private static boolean hasOwnBranch(Term term) {
    return Radicals.isRadical(term)
        || (term instanceof Call
            && term.hasX()
            && !Stream.of("log", "atan", "atanh", "root_sum").anyMatch(term::isCall));
  }
}

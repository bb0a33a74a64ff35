package org.antiderive.internal.definite;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.interval.Values;
import org.antiderive.internal.limit.Template;
import org.antiderive.internal.numeric.Point;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;

/**
 * Writes an integrand as a function of the distance from a place. Polynomials and angles are
 * expanded about the place, so that a factor that vanishes there is computed without cancellation.
 */
final class Shift {
  private static final int LARGEST_EXPANDED = 400;
  private static final ImmutableMap<String, String> ADDITION_THEOREMS =
      ImmutableMap.of(
          "sin", "sin(a)*cos(b) + cos(a)*sin(b)",
          "cos", "cos(a)*cos(b) - sin(a)*sin(b)",
          "tan", "sin(a + b)/cos(a + b)",
          "cot", "cos(a + b)/sin(a + b)",
          "sec", "1/cos(a + b)",
          "csc", "1/sin(a + b)");

  private final Point point;

  private Shift(Point point) {
    this.point = point;
  }

  static Term of(Term integrand, Term place, int side, Point point) {
    Term moved = integrand.replace(Sym.X, place.plus(Num.of(side).times(Sym.X)));
    return place.isZero() ? moved : new Shift(point).recentred(moved);
  }

  private Term recentred(Term term) {
    if (!term.hasX()) {
      return term;
    }
    if (term instanceof Sum && isSmallPolynomial(term)) {
      Term expanded = Expansion.expand(term);
      Term start = expanded.replace(Sym.X, Num.ZERO);
      return Values.at(point).isZero(start) ? expanded.minus(start) : expanded;
    }
    String theorem = term instanceof Call call ? ADDITION_THEOREMS.get(call.name()) : null;
    if (theorem != null && isSmallPolynomial(term.arg(0))) {
      Term angle = Expansion.expand(term.arg(0));
      Term start = angle.replace(Sym.X, Num.ZERO);
      if (!start.isZero() && start.times(Num.TWO).over(Sym.PI).isInteger()) {
        return recentred(Template.fill(theorem, List.of(start, angle.minus(start))));
      }
    }
    return term.map(this::recentred);
  }

  private static boolean isSmallPolynomial(Term term) {
    return term.size() <= LARGEST_EXPANDED
        && Expansion.isPolynomial(term)
        && !term.any(
            part -> part.hasX() && part.exponent().coefficient().compareValue(Num.of(8)) > 0);
  }
}

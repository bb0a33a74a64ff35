package org.antiderive.internal.definite;

import java.util.List;
import java.util.Set;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.calculus.Derivative;
import org.antiderive.internal.limit.Approach;
import org.antiderive.internal.limit.Regime;
import org.antiderive.internal.numeric.Numeric;
import org.antiderive.internal.numeric.Point;
import org.antiderive.internal.numeric.Verdict;
import org.antiderive.internal.numeric.Verifier;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * A definite integral, and the checks by quadrature that a value for it must pass.
 *
 * @param antiderivative null where none was found
 */
record Integral(Term integrand, @Nullable Term antiderivative, Bound from, Bound to) {
  static final String GOAL = "definite";

  /** The symbols other than x. */
  Set<Sym> parameters() {
    Set<Sym> symbols = Numeric.symbols(Terms.list(integrand, from.value(), to.value()));
    symbols.remove(Sym.X);
    return symbols;
  }

  /** The same integral cut only at the integrand's own singular points. */
  Integral withoutAntiderivative() {
    return new Integral(integrand, null, from, to);
  }

  Pieces pieces(Regime regime) {
    Place first = from.at(regime.witness());
    Place second = to.at(regime.witness());
    return orientation(regime.witness()) > 0
        ? new Pieces(integrand, antiderivative, first, second, regime)
        : new Pieces(integrand, antiderivative, second, first, regime);
  }

  /** The tidy value that a sum over the pieces stands for. */
  Term value(Conclusion.Exact sum, Regime regime) {
    return ClosedForm.of(sum.value().times(Num.of(orientation(regime.witness()))), regime);
  }

  Area area(Partition partition, Point point) {
    return Quadrature.of(integrand, partition, point).times(orientation(point));
  }

  /**
   * Whether the integrand is periodic, times something that does not tend to zero at an infinite
   * bound.
   */
  boolean neverSettles(Bound bound, Regime regime) {
    Term envelope =
        Terms.product(integrand.factors().stream().filter(factor -> !isPeriodic(factor)).toList());
    if (!bound.isInfinite()
        || !integrand.any(Guards::isCircular)
        || envelope.any(Guards::isCircular)
        || regime.isZero(integrand)) {
      return false;
    }
    Approach.Limit limit =
        Approach.infinity(bound.value().coefficient().signum()).limit(envelope, regime);
    return limit instanceof Approach.None
        || (limit instanceof Approach.Finite finite && !regime.isZero(finite.value()));
  }

  private static boolean isPeriodic(Term term) {
    if (Guards.isCircular(term)) {
      Term rate = Expansion.isPolynomial(term.arg(0)) ? Derivative.of(term.arg(0)) : Sym.X;
      return !rate.hasX() && !rate.contains(Terms.I);
    }
    return !term.equals(Sym.X) && term.args().all(Integral::isPeriodic);
  }

  boolean hasRealBounds(Point point) {
    return !Double.isNaN(from.at(point).position()) && !Double.isNaN(to.at(point).position());
  }

  /** 1 where the bounds ascend, else -1. */
  int orientation(Point point) {
    return from.at(point).position() <= to.at(point).position() ? 1 : -1;
  }

  /**
   * Where quadrature fails near the ends of the pieces, checks the antiderivative away from them.
   */
  boolean holdsInside(Pieces pieces, Regime regime) {
    List<Place> places = pieces.partition().places();
    if (antiderivative == null
        || !pieces.nearsItsLimits()
        || places.stream().anyMatch(place -> place.exact() == null && !place.isInfinite())) {
      return false;
    }
    for (int at = 1; at < places.size(); at++) {
      double middle = places.get(at - 1).towards(places.get(at));
      Place low = mostOfTheWay(middle, places.get(at - 1));
      Place high = mostOfTheWay(middle, places.get(at));
      Area area =
          Quadrature.of(
              integrand, new Partition(List.of(low, high), List.of(), true), regime.witness());
      Term rise =
          antiderivative
              .replace(Sym.X, high.toTerm())
              .minus(antiderivative.replace(Sym.X, low.toTerm()));
      if (Numeric.estimate(rise, regime.witness()) != null
          && area.refutes(rise, regime.witness())) {
        return false;
      }
    }
    return !(Verifier.check(integrand, antiderivative, regime.assumptions()::admit)
        instanceof Verdict.Refuted);
  }

  private static Place mostOfTheWay(double start, Place end) {
    double step =
        end.isInfinite() ? Math.signum(end.position()) * 12 : 0.98 * (end.position() - start);
    return new Place(start + step, null);
  }
}

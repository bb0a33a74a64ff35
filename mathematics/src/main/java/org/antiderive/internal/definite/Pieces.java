package org.antiderive.internal.definite;

import java.util.ArrayList;
import java.util.List;
import org.antiderive.internal.limit.Approach;
import org.antiderive.internal.limit.Regime;
import org.antiderive.internal.numeric.Complex;
import org.antiderive.internal.numeric.Estimate;
import org.antiderive.internal.numeric.Numeric;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/** An integral in one regime, taken piece by piece between the singular points. */
final class Pieces {
  private final Term integrand;
  private final @Nullable Term antiderivative;
  private final Regime regime;
  private final Partition partition;

  /** The antiderivative less each limit that was taken, as an x that tends to infinity sees it. */
  private final List<Term> remainders = new ArrayList<>();

  /** The places must be in ascending order. */
  Pieces(Term integrand, @Nullable Term antiderivative, Place from, Place to, Regime regime) {
    this.integrand = integrand;
    this.antiderivative = antiderivative;
    this.regime = regime;
    this.partition =
        Partition.of(
            antiderivative == null ? List.of(integrand) : List.of(integrand, antiderivative),
            from,
            to,
            regime);
  }

  Partition partition() {
    return partition;
  }

  /** The sum of the antiderivative's rises, unchecked; or why there is none. */
  Conclusion sum() {
    Conclusion sum = rises();
    Separation.note(integrand, antiderivative, partition, regime);
    return sum instanceof Conclusion.Divergent divergent
        ? new Conclusion.Divergent(divergent.place(), divergent.position(), regime.noted())
        : sum;
  }

  boolean diverges() {
    return rises() instanceof Conclusion.Divergent;
  }

  private Conclusion rises() {
    List<Place> places = partition.places();
    List<Term> limits = new ArrayList<>();
    String obstacle =
        antiderivative == null
            ? "no antiderivative was found"
            : partition.isComplete() ? null : "the interval holds too many singular points";
    for (int at = 0; at + 1 < places.size(); at++) {
      double inside = places.get(at).towards(places.get(at + 1));
      for (int side : new int[] {1, -1}) {
        Place place = places.get(side > 0 ? at : at + 1);
        Approach.Limit limit = limit(place, side, inside);
        if (limit instanceof Approach.None) {

          return new Conclusion.Divergent(place.exact(), place.position(), List.of());
        }
        if (limit instanceof Approach.Finite finite) {
          limits.add(finite.value().times(Num.of(-side)));
        } else if (obstacle == null && (place.exact() != null || place.isInfinite())) {
          obstacle = "a limit of the antiderivative was not found";
        }
      }
    }

    return obstacle != null
        ? new Conclusion.Open(obstacle)
        : new Conclusion.Exact(Terms.sum(limits), false, List.of());
  }

  /** A cut known only as a decimal is passed over; quadrature then shows whether it was a jump. */
  private Approach.Limit limit(Place place, int side, double inside) {
    Approach approach = place.approach(side);
    if (approach == null) {
      return hasPole(place.position(), side) ? new Approach.None() : new Approach.Unknown();
    }
    if (approach.diverges(smooth(integrand, inside), regime)) {
      return new Approach.None();
    }
    if (antiderivative == null || !partition.isComplete()) {
      return new Approach.Unknown();
    }
    Term piece = smooth(antiderivative, inside);
    Approach.Limit limit = approach.limit(piece, regime);
    if (limit instanceof Approach.Finite finite) {
      remainders.add(piece.replace(Sym.X, approach.path()).minus(finite.value()));
    }
    return limit;
  }

  /** Whether the antiderivative is seen to near each limit that {@link #sum} took. */
  boolean nearsItsLimits() {
    for (Term remainder : remainders) {
      Estimate near = Numeric.estimate(remainder, regime.witness().at(1e2));
      Estimate nearer = Numeric.estimate(remainder, regime.witness().at(1e7));
      if (near != null
          && nearer != null
          && nearer.value().abs() > 0.95 * near.value().abs() + 1e3 * nearer.error()) {
        return false;
      }
    }
    return true;
  }

  /** Whether the integrand grows at least as 1/distance over three scales. */
  private boolean hasPole(double position, int side) {
    double last = 0;
    for (double distance : new double[] {1e-4, 1e-6, 1e-8}) {
      double step = distance * Math.max(1, Math.abs(position));
      Complex value = Numeric.value(integrand, regime.witness().at(position + side * step), 1e-3);
      if (value == null || value.isZero() || value.abs() * step < 0.95 * last) {
        return false;
      }
      last = value.abs() * step;
    }
    return true;
  }

  /** The term on the piece that holds this point, where sign and floor are constants. */
  private Term smooth(Term term, double inside) {
    if (!term.hasX()) {
      return term;
    }
    Term plain = term.map(part -> smooth(part, inside));
    boolean isStep = plain.isCall("sign") || plain.isCall("floor");
    double value =
        isStep || plain.isCall("abs")
            ? Numeric.realValue(plain.arg(0), regime.witness().at(inside))
            : Double.NaN;
    if (Double.isNaN(value) || !partition.isComplete()) {
      return plain;
    }
    Num step = Num.of((long) (plain.isCall("floor") ? Math.floor(value) : Math.signum(value)));
    return isStep ? step : plain.arg(0).times(step);
  }
}

package org.antiderive.internal.definite;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.antiderive.internal.numeric.Complex;
import org.antiderive.internal.numeric.Estimate;
import org.antiderive.internal.numeric.Numeric;
import org.antiderive.internal.numeric.Point;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.hipparchus.special.Erf;

/**
 * Numeric integration between the places of a partition. Each end is neared on a logarithmic scale,
 * on which an integrable singularity, or a tail at infinity, decays exponentially.
 */
final class Quadrature {
  private static final int MAX_PANELS = 400;
  private static final int MAX_PRECISE_SAMPLES = 600;

  /** The last step towards an end is exp(-LAST_LOGARITHM) of the first. */
  private static final double LAST_LOGARITHM = 680;

  private static final double NEGLIGIBLE = 1e-15;
  private static final double UNDERFLOW = 1e-280;

  private final Term integrand;
  private final Point point;

  /** The mass found so far. */
  private double scale;

  private int preciseSamples;

  private Quadrature(Term integrand, Point point) {
    this.integrand = integrand;
    this.point = point;
  }

  static Area of(Term integrand, Partition partition, Point point) {
    List<Place> places = new ArrayList<>(partition.places());
    for (double peak : partition.peaks()) {
      if (places.stream().noneMatch(place -> place.isNear(peak))) {
        places.add(new Place(peak, null));
      }
    }
    if (places.stream().allMatch(Place::isInfinite)) {
      places.add(new Place(0, Num.ZERO));
    }
    places.sort(Comparator.comparingDouble(Place::position));
    Quadrature quadrature = new Quadrature(integrand, point);
    Area total = Area.ZERO;
    for (int at = 1; at < places.size() && Double.isFinite(total.error()); at++) {
      total = total.plus(quadrature.between(places.get(at - 1), places.get(at)));
    }
    return total;
  }

  private Area between(Place from, Place to) {
    if (from.isInfinite() || to.isInfinite()) {
      Term moved =
          from.isInfinite()
              ? Shift.of(integrand, to, -1, point)
              : Shift.of(integrand, from, 1, point);
      return towardsEnd(moved, 1, -1).plus(tail(moved));
    }
    double half = Numeric.realValue(to.toTerm().minus(from.toTerm()), point) / 2;
    return towardsEnd(Shift.of(integrand, from, 1, point), half, -1)
        .plus(towardsEnd(Shift.of(integrand, to, -1, point), half, -1));
  }

  /** Integrates from 1 to infinity. */
  private Area tail(Term term) {
    double height = term.any(Quadrature::oscillates) ? height(term, 1e4) : 0;
    if (height < 1e-30) {
      return towardsEnd(term, 1, 1);
    }
    // Fading would also sum a tail that does not decay.
    if (height(term, 1e6) >= 0.7 * height) {
      return Area.UNKNOWN;
    }
    Area faded = faded(term);
    return faded.hasConverged() ? faded : towardsEnd(term, 1, 1);
  }

  /** Integrates from the start to zero (direction -1) or to infinity (direction 1), in strips. */
  private Area towardsEnd(Term term, double start, int direction) {
    DoubleFunction<Area> function =
        logarithm -> {
          double x = start * Math.exp(direction * logarithm);
          return sample(term, x, x);
        };
    Area total = Area.ZERO;
    double reached = 0;
    double width = 3;
    while (reached < LAST_LOGARITHM && width > 0.1) {
      double end = Math.min(reached + width, LAST_LOGARITHM);
      if (!Double.isFinite(function.apply(end).error())) {
        width /= 2; // the doubles overflow there
        continue;
      }
      Area strip = GaussPanels.integrate(function, reached, end, scale, MAX_PANELS);
      total = total.plus(strip);
      scale += strip.mass();
      if (!(strip.error() <= 1e-5 * scale + UNDERFLOW)) {
        return Area.UNKNOWN;
      }
      reached = end;
      width *= 1.4;
      if (function.apply(end).plus(function.apply(end - 0.1)).isBelow(NEGLIGIBLE * total.mass())) {
        return total;
      }
    }
    // What is left out is about the last value times the length over which it decays.
    Area last = function.apply(reached);
    return reached == 0 ? Area.UNKNOWN : total.withError(reached * (last.mass() + last.error()));
  }

  private static boolean oscillates(Term part) {
    return Guards.isCircular(part) || (part.hasX() && part.exponent().contains(Terms.I));
  }

  /**
   * Sums an oscillating tail by fading it out smoothly at growing distances, and extrapolates in
   * the reciprocal of the distance.
   */
  private Area faded(Term term) {
    List<Area> column = new ArrayList<>();
    for (int distance : new int[] {60, 120, 240, 480, 960}) {
      DoubleFunction<Area> function = x -> sample(term, x, Erf.erfc(6 * (x / distance - 1)) / 2);
      column.add(GaussPanels.integrate(function, 1, 2.0 * distance, scale, MAX_PANELS));
    }
    for (double gain = 2; column.size() > 2 && lastChange(column) > 1e-12 * scale; gain *= 2) {
      for (int at = 0; at + 1 < column.size(); at++) {
        Area later = column.get(at + 1);
        Area better = later.times(gain / (gain - 1)).plus(column.get(at).times(-1 / (gain - 1)));
        column.set(at, new Area(better.re(), better.im(), better.error(), later.mass()));
      }
      column.remove(column.size() - 1);
    }
    return column.get(column.size() - 1).withError(lastChange(column));
  }

  private static double lastChange(List<Area> sums) {
    return sums.get(sums.size() - 1).distance(sums.get(sums.size() - 2));
  }

  /** The typical size of the term at about this distance. */
  private double height(Term term, double distance) {
    return IntStream.range(0, 64)
        .mapToObj(at -> Numeric.estimate(term, point.at(distance * (1 + at / 97.0))))
        .mapToDouble(estimate -> estimate == null ? 0 : estimate.value().abs())
        .sum();
  }

  /** The weighted value, at a precision that keeps its error out of the sum. */
  private Area sample(Term term, double x, double weight) {
    Point at = point.at(x);
    Estimate estimate = Numeric.estimate(term, at);
    boolean isRough =
        estimate == null
            ? x < 1
            : !estimate.isWithin(1e-9) && estimate.error() * weight > 1e-11 * scale + UNDERFLOW;
    if (isRough && preciseSamples++ < MAX_PRECISE_SAMPLES) {
      Complex value = Numeric.value(term, at, 1e-12);
      estimate = value == null ? null : new Estimate(value, 0);
    }
    if (estimate == null) {
      return Area.UNKNOWN;
    }
    Complex value = estimate.value();
    return new Area(value.re(), value.im(), estimate.error(), value.abs()).times(weight);
  }
}

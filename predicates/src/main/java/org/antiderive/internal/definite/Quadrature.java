package org.antiderive.internal.definite;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.antiderive.internal.numeric.Complex;
import org.antiderive.internal.numeric.Estimate;
import org.antiderive.internal.numeric.Numeric;
import org.antiderive.internal.numeric.Point;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.hipparchus.special.Erf;

/**
 * Numeric integration between the places of a partition. Each end is neared on a logarithmic scale,
 * on which an integrable singularity, or a tail at infinity, decays exponentially.
 */
final class Quadrature {
  private static final int MAX_PANELS = 400;

  /** The last step towards an end is exp(-LAST_LOGARITHM) of the first. */
  private static final double LAST_LOGARITHM = 500;

  private static final double NEGLIGIBLE = 1e-15;

  private final Term integrand;
  private final Point point;

  /** The mass found so far. */
  private double scale;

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
      Term moved = from.isInfinite() ? seenFrom(to, -1) : seenFrom(from, 1);
      Area near = towardsEnd(moved, 1, -1);
      Area far = moved.any(Quadrature::oscillates) ? fadedTail(moved) : Area.UNKNOWN;
      return near.plus(far.hasConverged() ? far : towardsEnd(moved, 1, 1));
    }
    double half = Numeric.realValue(to.toTerm().minus(from.toTerm()), point) / 2;
    return towardsEnd(seenFrom(from, 1), half, -1).plus(towardsEnd(seenFrom(to, -1), half, -1));
  }

  /** The integrand as a function of the distance from a place, which doubles resolve finely. */
  private Term seenFrom(Place place, int side) {
    return integrand.replace(Sym.X, place.toTerm().plus(Num.of(side).times(Sym.X)));
  }

  /** Integrates from the start to zero (direction -1) or to infinity (direction 1). */
  private Area towardsEnd(Term term, double start, int direction) {
    Area total = Area.ZERO;
    double last = Double.POSITIVE_INFINITY;
    for (double from = 0; from < LAST_LOGARITHM; from = 1.4 * from + 3) {
      Area strip =
          GaussPanels.integrate(
              s -> {
                double x = start * Math.exp(direction * s);
                return sample(term, x, x);
              },
              from,
              Math.min(1.4 * from + 3, LAST_LOGARITHM),
              scale,
              MAX_PANELS);
      if (!Double.isFinite(strip.error())) {
        // The doubles overflowed. Little is left out only if the integrand had died away before.
        double x = start * Math.exp(direction * from);
        return from == 0
            ? strip
            : total.withError(10 * sample(term, x, x).mass() + sample(term, x, x).error());
      }
      total = total.plus(strip);
      scale += strip.mass();
      last = strip.mass();
      if (last < NEGLIGIBLE * total.mass() || strip.error() > 1e-5 * scale) {
        break;
      }
      double x = start * Math.exp(direction * (1.4 * from + 3));
      if (from > 0
          && sample(term, x, x).plus(sample(term, 0.9 * x, x)).isBelow(NEGLIGIBLE * total.mass())) {
        return total;
      }
    }
    return total.withError(last);
  }

  private static boolean oscillates(Term part) {
    return part.hasX()
        && (part.isCall("sin") || part.isCall("cos") || part.exponent().contains(Terms.I));
  }

  /**
   * Sums an oscillating tail by fading it out smoothly at growing distances, and extrapolates in
   * the reciprocal of the distance. Fading would also sum a tail that does not decay, so that is
   * ruled out first.
   */
  private Area fadedTail(Term term) {
    if (!(height(term, 1e6) < 0.7 * height(term, 1e4))) {
      return Area.UNKNOWN;
    }
    List<Area> column = new ArrayList<>();
    for (double distance = 60; distance < 1000; distance *= 2) {
      double middle = distance;
      column.add(
          GaussPanels.integrate(
              x -> sample(term, x, Erf.erfc(6 * (x / middle - 1)) / 2),
              1,
              2 * middle,
              scale,
              MAX_PANELS));
    }
    for (double gain = 2;
        column.size() > 2
            && column.get(column.size() - 2).distance(column.get(column.size() - 1))
                > 1e-12 * scale;
        gain *= 2) {
      for (int at = 0; at + 1 < column.size(); at++) {
        Area later = column.get(at + 1);
        Area better = later.times(gain / (gain - 1)).plus(column.get(at).times(-1 / (gain - 1)));
        column.set(at, new Area(better.re(), better.im(), better.error(), later.mass()));
      }
      column.remove(column.size() - 1);
    }
    Area best = column.get(column.size() - 1);
    return best.withError(best.distance(column.get(column.size() - 2)));
  }

  private double height(Term term, double distance) {
    return IntStream.range(0, 64)
        .mapToDouble(at -> sample(term, distance * (1 + at / 97.0), 1).mass())
        .sum();
  }

  /** The weighted value, at a precision that keeps its error out of the sum. */
  private Area sample(Term term, double x, double weight) {
    Point at = point.at(x);
    Estimate estimate = Numeric.estimate(term, at);
    if (estimate == null
        || !(estimate.isWithin(1e-10) || estimate.error() * weight <= 1e-13 * scale)) {
      Complex value = Numeric.value(term, at, 1e-12);
      estimate = value == null ? null : new Estimate(value, 0);
    }
    return estimate == null
        ? Area.UNKNOWN
        : new Area(
                estimate.value().re(),
                estimate.value().im(),
                estimate.error(),
                estimate.value().abs())
            .times(weight);
  }
}

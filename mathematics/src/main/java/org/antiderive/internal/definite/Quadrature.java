package org.antiderive.internal.definite;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antiderive.internal.assume.Assumptions;
import org.antiderive.internal.interval.Box;
import org.antiderive.internal.interval.Dyadic;
import org.antiderive.internal.interval.Enclosure;
import org.antiderive.internal.interval.Interval;
import org.antiderive.internal.interval.Values;
import org.antiderive.internal.limit.Integrability;
import org.antiderive.internal.limit.Regime;
import org.antiderive.internal.numeric.Numeric;
import org.antiderive.internal.numeric.Point;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * Numeric integration between an integrand's singular points and landmarks. Each of them is neared
 * on a logarithmic scale, on which a peak is wide and an integrable singularity, or a tail at
 * infinity, decays exponentially.
 */
final class Quadrature {
  private static final int MAX_PANELS = 400;

  /** The last step towards an end is exp(-LAST_LOGARITHM) of the first. */
  private static final double LAST_LOGARITHM = 680;

  private static final double LAST_LOGARITHM_OF_LOGARITHM = 29;

  private static final double UNDERFLOW = 1e-280;

  /**
   * Values this many bits from 1 are scaled, so that their sum stays within the range of doubles.
   */
  private static final int SAFE_BITS = 400;

  private static final int PLACE_BITS = 128;

  /** The doublings over which an unexplored tail is bounded. */
  private static final int TAIL_DOUBLINGS = 80;

  private final Point point;
  private final Samples samples;

  /** On the logarithmic scale, the integrand's own numbers may hide something this far out. */
  private final double leastReach;

  /** Whether the integral is known to converge. */
  private final boolean converges;

  /** The mass found so far. */
  private double scale;

  private Quadrature(Point point, Samples samples, double leastReach, boolean converges) {
    this.converges = converges;
    this.point = point;
    this.samples = samples;
    this.leastReach = leastReach;
  }

  /** The sum with the parameters at a point; null if it does not converge. */
  static @Nullable Total of(Integral integral, Point point) {
    Total total = Total.ZERO;
    for (Integral part : DefiniteIntegral.parts(integral, point)) {
      Term integrand = part.integrand();
      Integral bare = new Integral(integrand.varyingFactor(), part.from(), part.to());
      Optional<Total> sum =
          part.from().equals(part.to()) || integrand.isZero()
              ? Optional.of(Total.ZERO)
              : Memory.CURRENT
                  .get()
                  .totals()
                  .computeIfAbsent(
                      bare.key(point), key -> Optional.ofNullable(ofOrdinary(bare, point)));
      if (sum.isEmpty()) {
        return null;
      }
      total = total.plus(sum.get().times(Values.at(point).of(integrand.constantFactor(), 60)));
    }
    return total;
  }

  /** The sum of an integral without parameters, aiming at so many bits of its mass. */
  static Box precise(Integral integral, int bits) {
    Box total = Box.of(Interval.ZERO);
    for (Integral part : DefiniteIntegral.parts(integral, Point.NONE)) {
      Interval sign = Interval.of(part.orientation(Point.NONE));
      for (Piece piece : pieces(part, Point.NONE)) {
        if (!piece.isClear()) {
          Dyadic bound = bound(piece, part.integrand(), Point.NONE);
          total = total.widened(bound);
          continue;
        }
        for (Stretch stretch : Stretch.of(piece, part.integrand(), Point.NONE, 2 * bits)) {
          total =
              total.plus(
                  TanhSinh.of(stretch.integrand(), stretch.length(), Point.NONE, bits).times(sign));
        }
      }
    }
    return total;
  }

  private static List<Piece> pieces(Integral integral, Point point) {
    return integral.partition(point).pieces().stream()
        .flatMap(
            piece ->
                piece.isClear()
                    ? Landmarks.cut(piece, integral.integrand(), point).stream()
                    : Stream.of(piece))
        .toList();
  }

  private static @Nullable Total ofOrdinary(Integral integral, Point point) {
    int orientation = integral.orientation(point);
    Integrability verdict =
        orientation == 0
            ? Integrability.DIVERGES
            : Convergence.of(integral, new Regime(Assumptions.NONE, point));
    if (verdict == Integrability.DIVERGES) {
      return null;
    }
    Term integrand = integral.integrand();
    List<Piece> pieces = pieces(integral, point);
    long exponent = exponent(pieces, integrand);
    QuadratureSum total = QuadratureSum.ZERO;
    for (Piece piece : pieces) {
      if (!piece.isClear()) {
        total = total.withError(bound(piece, integrand, point).shifted(-exponent).doubleValue());
      }
    }
    long span = 0;
    for (Term part : integrand.any(Term::hasX) ? constants(integrand) : List.<Term>of()) {
      span = Math.max(span, Values.at(point).span(part));
    }
    double reach =
        Math.max(
            Math.min(1.4 * span, LAST_LOGARITHM / 2), verdict == Integrability.UNKNOWN ? 7 : 0);
    Quadrature quadrature =
        new Quadrature(
            point,
            new Samples(integrand, pieces.size(), point, exponent),
            reach,
            verdict == Integrability.CONVERGES);
    for (Piece piece : pieces) {
      for (Stretch stretch :
          piece.isClear() ? Stretch.of(piece, integrand, point, PLACE_BITS) : List.<Stretch>of()) {
        total = Double.isFinite(total.error()) ? total.plus(quadrature.over(stretch)) : total;
      }
    }
    return total.hasConverged() ? total.times(orientation).toTotal(exponent) : null;
  }

  private static List<Term> constants(Term term) {
    return term.hasX()
        ? term.args().stream().flatMap(part -> constants(part).stream()).toList()
        : term.isCall(Call.LIST) || term.contains(Sym.ROOT) ? List.of() : List.of(term);
  }

  /** The size of the integrand's largest values, where that is far from 1; otherwise 0. */
  private static long exponent(List<Piece> pieces, Term integrand) {
    long largest = Long.MIN_VALUE;
    for (Piece piece : pieces) {
      List<Values> spots = new ArrayList<>(List.of(piece.values()));
      piece.ends().stream()
          .filter(end -> !end.place().isInfinite())
          .forEach(end -> spots.add(end.place().values()));
      for (Values values : spots) {
        Box value = values.rough(integrand);
        largest =
            value.isFinite() && !value.holdsZero()
                ? Math.max(largest, value.size().magnitude())
                : largest;
      }
    }
    return largest == Long.MIN_VALUE || Math.abs(largest) < SAFE_BITS ? 0 : largest;
  }

  /** A bound on the integral over a piece whose singular points are not known. */
  private static Dyadic bound(Piece piece, Term integrand, Point point) {
    Interval hull = piece.hull();
    if (hull.isFinite()) {
      return piece
          .range(integrand, point)
          .size()
          .times(hull.width(), Interval.QUICK, true)
          .shifted(1);
    }
    Dyadic edge = hull.lo().isFinite() ? hull.lo() : hull.hi();
    if (!edge.isFinite()) {
      return Dyadic.INFINITY;
    }
    Interval step = Interval.of(hull.lo().isFinite() ? 1 : -1);
    Interval start = Interval.of(edge, Interval.QUICK);
    Dyadic total = Dyadic.ZERO;
    Dyadic last = Dyadic.ZERO;
    for (int doubling = 0; doubling < TAIL_DOUBLINGS; doubling++) {
      Interval x = start.hull(start.plus(step.shifted(doubling)));
      last = Enclosure.over(point, x, piece.signs()).of(integrand).size().shifted(doubling + 1L);
      total = total.plus(last, Interval.QUICK, true);
      start = start.plus(step.shifted(doubling));
    }
    return last.magnitude() < total.magnitude() - TAIL_DOUBLINGS / 2 || total.signum() == 0
        ? total
        : Dyadic.INFINITY;
  }

  private QuadratureSum over(Stretch stretch) {
    Term length = stretch.length();
    if (length == null) {
      return head(stretch.integrand(), 1).plus(tail(stretch.integrand()));
    }
    double start = Values.at(point).of(length, 54).re().middle().doubleValue();
    return start < UNDERFLOW ? QuadratureSum.UNKNOWN : head(stretch.integrand(), start);
  }

  /** Integrates from 0. Waves that crowd towards 0 are those of a tail in the reciprocal. */
  private QuadratureSum head(Term term, double length) {
    if (!term.any(part -> Guards.isCircular(part) && growsTowardsZero(part.arg(0), length))) {
      return towardsEnd(term, length, -1);
    }
    Term reciprocal = Dyadic.of(length).toNum().over(Sym.X);
    return tail(term.replace(Sym.X, reciprocal).times(reciprocal).over(Sym.X));
  }

  private boolean growsTowardsZero(Term angle, double length) {
    Box near = Values.at(point, Dyadic.of(length).shifted(-30)).rough(angle);
    Box far = Values.at(point, Dyadic.of(length)).rough(angle);
    return near.isFinite() && near.size().magnitude() > Math.max(0, far.size().magnitude()) + 12;
  }

  /** Integrates from 1 to infinity. */
  private QuadratureSum tail(Term term) {
    OscillatingTail waves = new OscillatingTail(term, point, samples, scale);
    double height =
        term.any(OscillatingTail::oscillates) && waves.keepsTurning() ? height(term, 1e4) : 0;
    if (height < 1e-30) {
      return towardsEnd(term, 1, 1);
    }
    double farther = height(term, 1e6);
    QuadratureSum faded = converges || farther < 0.7 * height ? waves.sum() : QuadratureSum.UNKNOWN;
    // Without fading, the waves are too many unless they die out quickly.
    return faded.hasConverged() || farther > 1e-7 * height ? faded : towardsEnd(term, 1, 1);
  }

  /** Integrates from the start to zero (direction -1) or to infinity (direction 1), in strips. */
  private QuadratureSum towardsEnd(Term term, double start, int direction) {
    DoubleFunction<QuadratureSum> function =
        logarithm -> {
          double x = start * Math.exp(direction * logarithm);
          return x < Double.MIN_NORMAL || Double.isInfinite(x)
              ? QuadratureSum.UNKNOWN
              : samples.at(term, x, x, scale);
        };
    QuadratureSum total = QuadratureSum.ZERO;
    double reached = 0;
    double width = 3;
    while (reached < LAST_LOGARITHM && width > 0.1) {
      double end = Math.min(reached + width, LAST_LOGARITHM);
      samples.test(term, start * Math.exp(direction * (reached + 0.37)));
      if (!Double.isFinite(function.apply(end).error())) {
        width /= 2; // the doubles overflow there
        continue;
      }
      QuadratureSum strip = GaussPanels.integrate(function, reached, end, scale, MAX_PANELS);
      total = total.plus(strip);
      scale += strip.mass();
      if (!(strip.error() <= 1e-5 * scale + UNDERFLOW)) {
        return QuadratureSum.UNKNOWN;
      }
      reached = end;
      width *= 1.4;
      QuadratureSum edge = function.apply(end).plus(function.apply(end - 0.1));
      if (reached >= leastReach + Math.max(0, -direction * Math.log(start))
          && edge.mass() < samples.negligible() * total.mass()
          && edge.error() < 1e-9 * scale) {
        return total.withError(edge.error() + edge.mass());
      }
    }
    if (reached == 0) {
      return QuadratureSum.UNKNOWN;
    }
    // What is left out is about the last value times the length over which it decays.
    QuadratureSum last = function.apply(reached);
    QuadratureSum rest = QuadratureSum.ZERO.withError(reached * (last.mass() + last.error()));
    return total.plus(
        converges && rest.error() > 1e-13 * total.mass()
            ? beyondDoubles(term, start, direction * reached, rest)
            : rest);
  }

  /** Goes on with the logarithm of the logarithm, for an integrand that only just converges. */
  private QuadratureSum beyondDoubles(
      Term term, double start, double logarithm, QuadratureSum otherwise) {
    DoubleFunction<QuadratureSum> function =
        t -> samples.beyondDoubles(term, start, logarithm * Math.exp(t));
    double end = LAST_LOGARITHM_OF_LOGARITHM - Math.log(Math.abs(logarithm));
    QuadratureSum last = function.apply(end);
    QuadratureSum sum =
        Double.isFinite(last.error())
            ? GaussPanels.integrate(function, 0, end, scale, 20)
                .withError(end * (last.mass() + last.error()))
            : otherwise;
    return sum.error() < otherwise.error() ? sum : otherwise;
  }

  /** The typical size of the term at about this distance. */
  private double height(Term term, double distance) {
    return IntStream.range(0, 64)
        .mapToObj(at -> Numeric.estimate(term, point.at(distance * (1 + at / 97.0))))
        .mapToDouble(estimate -> estimate == null ? 0 : estimate.value().abs())
        .sum();
  }
}

package org.antiderive.internal.definite;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.antiderive.internal.calculus.Derivative;
import org.antiderive.internal.numeric.Estimate;
import org.antiderive.internal.numeric.Numeric;
import org.antiderive.internal.numeric.Point;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.hipparchus.special.Erf;

/**
 * Sums an oscillating tail from 1 to infinity by fading it out smoothly at growing distances, and
 * extrapolates in the reciprocal of the distance.
 *
 * @param scale the mass that the integral has elsewhere
 */
record OscillatingTail(Term term, Point point, Samples samples, double scale) {
  /** The slowest wave turns through this many radians before the first fading is half done. */
  private static final double RADIANS = 70;

  /** No sum is tried over more radians of the fastest wave than this. */
  private static final double MOST_RADIANS = 9000;

  private static final double FARTHEST = 1e12;

  /** Each strip ends this many times as far out as it begins, so that none hides the start. */
  private static final double STRIP = 64;

  private static final int MAX_PANELS = 500;

  static boolean oscillates(Term part) {
    return Guards.isCircular(part)
        || (part.hasX() && (part.is("oscillates") || part.exponent().contains(Terms.I)));
  }

  /** Whether some wave goes on turning, as sin(1/x) and sin(log(x)) do not on this scale. */
  boolean keepsTurning() {
    return rates(FARTHEST).stream().anyMatch(rate -> rate * FARTHEST >= RADIANS)
        || rates(FARTHEST).isEmpty();
  }

  /** Fading would also sum a tail that does not converge, so that must be known. */
  QuadratureSum sum() {
    double distance = 6;
    while (slowestBeat(rates(distance / 2)) * distance < RADIANS && distance < FARTHEST) {
      distance *= 1.25;
    }
    boolean isSteady = fastest(4 * distance) < 1.1 * fastest(distance);
    distance =
        isSteady
            ? Math.max(distance, Math.min(60, MOST_RADIANS / (32 * fastest(distance))))
            : distance;
    samples.test(term, distance);
    // Extrapolation is best if the fadings are alike, but the first must not have begun at 1.
    double offset = distance < 40 ? 1 : 0;
    List<QuadratureSum> column = new ArrayList<>();
    for (;
        column.size() < 6 && 2 * distance * fastest(distance) < MOST_RADIANS;
        distance *= isSteady ? 2 : 1.2) {
      column.add(faded(distance, offset));
      if (column.size() > 1 && lastChange(column) <= 1e-12 * scale) {
        break;
      }
    }
    if (column.size() < 2) {
      return QuadratureSum.UNKNOWN;
    }
    for (double gain = 2;
        isSteady && column.size() > 2 && lastChange(column) > 1e-12 * scale;
        gain *= 2) {
      for (int at = 0; at + 1 < column.size(); at++) {
        QuadratureSum later = column.get(at + 1);
        QuadratureSum better =
            later.times(gain / (gain - 1)).plus(column.get(at).times(-1 / (gain - 1)));
        column.set(at, new QuadratureSum(better.re(), better.im(), better.error(), later.mass()));
      }
      column.remove(column.size() - 1);
    }
    return column.get(column.size() - 1).withError((isSteady ? 1 : 50) * lastChange(column));
  }

  private QuadratureSum faded(double middle, double offset) {
    DoubleFunction<QuadratureSum> function =
        x -> samples.at(term, x, Erf.erfc(6 * ((x - offset) / middle - 1)) / 2, scale);
    QuadratureSum sum = QuadratureSum.ZERO;
    for (double end = 1 + 2 * middle; end > 1; ) {
      double start = end < 4 * STRIP ? 1 : end / STRIP;
      sum = sum.plus(GaussPanels.integrate(function, start, end, scale, MAX_PANELS));
      end = start;
    }
    return sum;
  }

  private static double lastChange(List<QuadratureSum> sums) {
    return sums.get(sums.size() - 1).distance(sums.get(sums.size() - 2));
  }

  private double fastest(double x) {
    return rates(x).stream().mapToDouble(Double::doubleValue).max().orElse(0);
  }

  /** The rate at which each wave turns at this distance. */
  private List<Double> rates(double x) {
    List<Double> rates = new ArrayList<>();
    term.visit(
        part -> {
          if (oscillates(part)) {
            Term phase =
                part instanceof Call
                    ? part.arg(part.args().size() - 1)
                    : part.exponent().times(Terms.call("log", part.base()));
            Estimate rate = Numeric.estimate(Derivative.of(phase), point.at(x));
            if (rate != null) {
              rates.add(part instanceof Call ? rate.value().abs() : Math.abs(rate.value().im()));
            }
          }
        });
    return rates;
  }

  /** The lowest frequency among some waves and the beats between their first overtones. */
  private static double slowestBeat(List<Double> rates) {
    double[] all =
        DoubleStream.concat(
                DoubleStream.of(0),
                rates.stream().flatMapToDouble(rate -> DoubleStream.of(rate, 2 * rate, 3 * rate)))
            .sorted()
            .toArray();
    return IntStream.range(1, all.length)
        .filter(at -> all[at] - all[at - 1] > 1e-13 * all[at])
        .mapToDouble(at -> all[at] - all[at - 1])
        .min()
        .orElse(0);
  }
}

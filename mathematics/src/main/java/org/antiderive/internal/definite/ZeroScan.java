package org.antiderive.internal.definite;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.numeric.Complex;
import org.antiderive.internal.numeric.Estimate;
import org.antiderive.internal.numeric.Evaluation;
import org.antiderive.internal.numeric.Numeric;
import org.antiderive.internal.numeric.Point;
import org.antiderive.internal.numeric.PolynomialRoots;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/** Finds where a guard vanishes or crosses the negative axis between two places, in doubles. */
final class ZeroScan {
  private static final int STEPS = 1500;

  /** An infinite interval is scanned finely as far as about exp(FARTHEST). */
  private static final double FARTHEST = 14;

  /** Roots that lie close together need more digits to show whether they are real. */
  private static final int CLUSTER_DIGITS = 80;

  private final Term guard;
  private final Point witness;
  private final List<Double> zeros = new ArrayList<>();
  private final List<Double> dips = new ArrayList<>();
  private boolean turns;

  ZeroScan(Term guard, Point witness, double from, double to) {
    this.guard = guard;
    this.witness = witness;
    if (!fromRoots()) {
      scan(from, to);
    }
    zeros.removeIf(x -> !(from <= x && x <= to));
    dips.removeIf(x -> !(from < x && x < to));
  }

  List<Double> zeros() {
    return zeros;
  }

  /** Where the guard is small but not zero, so that the integrand may have a peak. */
  List<Double> dips() {
    return dips;
  }

  /** Whether the size of the guard has a minimum in the interval. */
  boolean turns() {
    return turns;
  }

  private boolean fromRoots() {
    if (!Expansion.isPolynomial(guard) || guard.contains(Terms.I)) {
      return false;
    }
    try {
      List<Estimate> roots = PolynomialRoots.of(guard, Sym.X, new Evaluation(witness));
      if (roots.size() > 1
          && !roots.stream().allMatch(root -> root.value().isZero() || root.isWithin(1e-11))) {
        roots = PolynomialRoots.of(guard, Sym.X, new Evaluation(witness, CLUSTER_DIGITS));
      }
      for (Estimate root : roots) {
        Complex z = root.value();
        if (z.isReal()) {
          zeros.add(z.re());
        } else if (Math.abs(z.im()) < 0.1 * Math.max(1, Math.abs(z.re()))) {
          dips.add(z.re());
        }
      }
      return true;
    } catch (ArithmeticException tooHighADegree) {
      return false;
    }
  }

  private void scan(double from, double to) {
    double[] xs = grid(from, to);
    @Nullable Estimate[] values = new Estimate[xs.length];
    Arrays.setAll(values, at -> at(xs[at]));
    for (int at = 1; at < xs.length; at++) {
      Estimate before = values[at - 1];
      Estimate here = values[at];
      if (before == null || here == null) {
        continue;
      }
      Complex a = before.value();
      Complex b = here.value();
      if (a.isReal() && b.isReal() && a.re() * b.re() < 0) {
        zeros.add(bisect(x -> part(x, true), xs[at - 1], xs[at]));
      } else if (a.im() * b.im() < 0 && Math.min(a.re(), b.re()) < 0) {
        zeros.add(bisect(x -> part(x, false), xs[at - 1], xs[at]));
      } else if (at + 1 < xs.length && isLowest(a, b, values[at + 1])) {
        turns = true;
        refineDip(xs[at - 1], xs[at], xs[at + 1]);
      }
    }
  }

  private static boolean isLowest(Complex before, Complex here, @Nullable Estimate next) {
    if (next == null || (here.isReal() && here.re() * next.value().re() < 0)) {
      return false;
    }
    double after = next.value().abs();
    return here.abs() < (1 - 1e-12) * before.abs() && here.abs() <= after && after > 0;
  }

  /** A zero that the guard only touches is a sign change of the slope of its size. */
  private void refineDip(double from, double middle, double to) {
    double rise = Math.max(size(from), size(to));
    if (1.5 * size(middle) >= rise) {
      return;
    }
    double step = (to - from) * 1e-3;
    double x = bisect(t -> size(t + step) - size(t - step), from, to);
    (size(x) <= 1e-9 * rise || size(middle) == 0 ? zeros : dips).add(x);
  }

  /**
   * Points that crowd towards the ends, and then go on by powers of ten unless the guard
   * oscillates.
   */
  private double[] grid(double from, double to) {
    DoubleStream.Builder xs = DoubleStream.builder();
    for (int at = 0; at <= STEPS; at++) {
      xs.add(spread(from, to, (1 - Math.cos(Math.PI * (at + 0.013) / (STEPS + 0.031))) / 2));
    }
    boolean oscillates = guard.any(Guards::isCircular);
    for (double digits = 5.5; digits < 300 && !oscillates; digits *= 1.04) {
      double far = Math.pow(10, digits);
      xs.add(Double.isInfinite(from) ? -far : from + 1 / far);
      xs.add(Double.isInfinite(to) ? far : to - 1 / far);
    }
    return xs.build().filter(x -> from < x && x < to).sorted().distinct().toArray();
  }

  private static double spread(double from, double to, double share) {
    if (Double.isFinite(from) && Double.isFinite(to)) {
      return from + share * (to - from);
    }
    if (Double.isInfinite(from) && Double.isInfinite(to)) {
      return Math.sinh(FARTHEST * (2 * share - 1));
    }
    return Double.isFinite(from)
        ? from + Math.sinh(FARTHEST * share)
        : to - Math.sinh(FARTHEST * (1 - share));
  }

  private static double bisect(DoubleUnaryOperator function, double from, double to) {
    double low = from;
    double high = to;
    boolean rises = function.applyAsDouble(low) < 0;
    if (low < 0 && high > 0 && function.applyAsDouble(0) == 0) {
      return 0;
    }
    for (int round = 0; round < 128; round++) {
      double middle = (low + high) / 2;
      double value = function.applyAsDouble(middle);
      if (value == 0 || Double.isNaN(value) || middle == low || middle == high) {
        return middle;
      }
      if (value < 0 == rises) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return (low + high) / 2;
  }

  private double part(double x, boolean real) {
    Estimate estimate = at(x);
    return estimate == null ? Double.NaN : real ? estimate.value().re() : estimate.value().im();
  }

  private double size(double x) {
    Estimate estimate = at(x);
    return estimate == null ? Double.NaN : estimate.value().abs();
  }

  private @Nullable Estimate at(double x) {
    return Numeric.estimate(guard, witness.at(x));
  }
}

package org.antiderive.workbench;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.antiderive.internal.numeric.Complex;
import org.antiderive.internal.numeric.Numeric;
import org.antiderive.internal.numeric.Point;
import org.antiderive.internal.term.Scope;
import org.antiderive.internal.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * What to plot. An answer suggests one, and the page sends it back as the user adjusts it.
 *
 * <p>It uses internals for the reason that {@link Notation} does.
 *
 * @param antiderivative null for a definite integral that has none in closed form
 * @param bounds those of a definite integral, or none
 * @param parameters a value for each symbol but the variable
 */
record Plot(
    String integrand,
    @Nullable String antiderivative,
    String variable,
    double from,
    double to,
    Map<String, Double> parameters,
    List<String> bounds) {
  private static final int INTERVALS = 300;

  /**
   * The values at each x, null where there is no real one.
   *
   * @param area the part of the range that lies between the bounds; empty if there is none
   */
  record Curves(
      List<Double> x,
      List<@Nullable Double> integrand,
      List<@Nullable Double> antiderivative,
      List<Double> area,
      String remark) {}

  Plot {
    Json.required(integrand, "integrand");
    bounds = Objects.requireNonNullElse(bounds, List.of());
    if (!bounds.isEmpty() && (bounds.size() != 2 || bounds.stream().anyMatch(Objects::isNull))) {
      throw new IllegalArgumentException("there are two bounds or none");
    }
    Json.required(variable, "variable");
    Json.required(parameters, "parameters");
    if (!(from < to && Double.isFinite(to - from))) {
      throw new IllegalArgumentException("the range must run from a smaller number to a larger");
    }
  }

  /** Whether both functions have a value at one of a few points of the range. */
  boolean showsAnything(Term f, @Nullable Term primitive) {
    return Stream.of(0.55, 0.68, 0.95, 0.38, 0.12)
        .map(share -> from + share * (to - from))
        .anyMatch(
            x -> realValue(f, x) != null && (primitive == null || value(primitive, x) != null));
  }

  /**
   * Samples both functions. Where the integrand is real the antiderivative's imaginary part is a
   * constant, as that of log(x) is left of zero, so its real part is an antiderivative too.
   */
  Curves sample() {
    Term f = Notation.term(integrand);
    Term primitive = antiderivative == null ? null : Notation.term(antiderivative);
    List<Double> xs = new ArrayList<>();
    List<@Nullable Double> slopes = new ArrayList<>();
    List<@Nullable Double> heights = new ArrayList<>();
    Set<String> remarks = new LinkedHashSet<>();
    for (int at = 0; at <= INTERVALS; at++) {
      Scope.check();
      double x = from + (to - from) * at / INTERVALS;
      Double slope = realValue(f, x);
      Complex height = slope == null || primitive == null ? null : value(primitive, x);
      xs.add(x);
      slopes.add(slope);
      heights.add(height == null ? null : height.re());
      if (slope == null) {
        remarks.add("Nothing is drawn where the integrand has no real value.");
      } else if (height != null && !height.isReal()) {
        remarks.add("Where the antiderivative is complex, its real part is drawn.");
      }
    }
    return new Curves(xs, slopes, heights, area(), String.join(" ", remarks));
  }

  private List<Double> area() {
    List<Double> ends =
        bounds.stream()
            .flatMap(bound -> Stream.ofNullable(position(bound)))
            .map(end -> Math.max(from, Math.min(to, end)))
            .sorted()
            .toList();
    return ends.size() == 2 && ends.get(0) < ends.get(1) ? ends : List.of();
  }

  /** A bound that holds the variable itself, as in an integral from 0 to x, has no position. */
  private @Nullable Double position(String bound) {
    return switch (bound) {
      case "inf" -> Double.valueOf(Double.POSITIVE_INFINITY);
      case "-inf" -> Double.valueOf(Double.NEGATIVE_INFINITY);
      default -> realValue(Notation.term(bound), Double.NaN);
    };
  }

  private @Nullable Double realValue(Term term, double x) {
    Complex value = value(term, x);
    return value != null && value.isReal() ? value.re() : null;
  }

  private @Nullable Complex value(Term term, double x) {
    Point point =
        symbol ->
            symbol.name().equals(variable)
                ? x
                : Json.required(parameters.get(symbol.name()), "a value for " + symbol.name());
    Complex value = Numeric.value(term, point, 1e-4);
    return value != null && Double.isFinite(value.abs()) ? value : null;
  }
}

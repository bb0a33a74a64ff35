package org.antiderive.workbench;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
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
 * @param parameters a value for each symbol but the variable
 */
record Plot(
    String integrand,
    String antiderivative,
    String variable,
    double from,
    double to,
    Map<String, Double> parameters) {
  private static final int INTERVALS = 300;

  /** The values at each x, null where there is no real one. */
  record Curves(
      List<Double> x,
      List<@Nullable Double> integrand,
      List<@Nullable Double> antiderivative,
      String remark) {}

  Plot {
    Json.required(integrand, "integrand");
    Json.required(antiderivative, "antiderivative");
    Json.required(variable, "variable");
    Json.required(parameters, "parameters");
    if (!(from < to && Double.isFinite(to - from))) {
      throw new IllegalArgumentException("the range must run from a smaller number to a larger");
    }
  }

  /** Whether both functions have a value at one of a few points of the range. */
  boolean showsAnything(Term f, Term primitive) {
    return Stream.of(0.55, 0.68, 0.95, 0.38, 0.12)
        .map(share -> from + share * (to - from))
        .anyMatch(x -> realValue(f, x) != null && value(primitive, x) != null);
  }

  /**
   * Samples both functions. Where the integrand is real the antiderivative's imaginary part is a
   * constant, as that of log(x) is left of zero, so its real part is an antiderivative too.
   */
  Curves sample() {
    Term f = Notation.term(integrand);
    Term primitive = Notation.term(antiderivative);
    List<Double> xs = new ArrayList<>();
    List<@Nullable Double> slopes = new ArrayList<>();
    List<@Nullable Double> heights = new ArrayList<>();
    Set<String> remarks = new LinkedHashSet<>();
    for (int at = 0; at <= INTERVALS; at++) {
      Scope.check();
      double x = from + (to - from) * at / INTERVALS;
      Double slope = realValue(f, x);
      Complex height = slope == null ? null : value(primitive, x);
      xs.add(x);
      slopes.add(slope);
      heights.add(height == null ? null : height.re());
      if (slope == null) {
        remarks.add("Nothing is drawn where the integrand has no real value.");
      } else if (height != null && !height.isReal()) {
        remarks.add("Where the antiderivative is complex, its real part is drawn.");
      }
    }
    return new Curves(xs, slopes, heights, String.join(" ", remarks));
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

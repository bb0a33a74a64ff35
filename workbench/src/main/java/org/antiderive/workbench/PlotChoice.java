package org.antiderive.workbench;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.antiderive.Format;
import org.antiderive.Result;
import org.antiderive.internal.assume.Assumptions;
import org.antiderive.internal.assume.FactReader;
import org.antiderive.internal.definite.Bound;
import org.antiderive.internal.numeric.Numeric;
import org.antiderive.internal.numeric.Point;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * Chooses a first plot for an answer: a range, and parameters with which there is something to see.
 *
 * <p>It uses internals because the API cannot find values that satisfy assumptions.
 */
final class PlotChoice {
  private static final double WIDTH = 6;
  private static final double[] TRIAL_VALUES = {1, 2, 0.5, 3, 1.5, -1, -2, -0.5};

  private PlotChoice() {}

  /** There is a plot for a definite integral, and wherever there is an antiderivative. */
  static @Nullable Plot of(Question question, Result result) {
    List<String> bounds = result.bounds(Format.PLAIN);
    Optional<Term> closed =
        result
            .antiderivative()
            .map(Notation::term)
            .filter(answer -> !answer.any(part -> part.isCall("int")));
    return result
        .integral(Format.PLAIN)
        .filter(integral -> closed.isPresent() || !bounds.isEmpty())
        .map(integral -> of(question, Notation.term(integral), closed.orElse(null), bounds))
        .orElse(null);
  }

  /** The plot of an integral, given as {@code int(f, x)}, and of its antiderivative. */
  static Plot of(
      Question question, Term integral, @Nullable Term antiderivative, List<String> bounds) {
    Term integrand = integral.arg(0);
    Term variable = integral.arg(1);
    Set<Sym> symbols = new TreeSet<>(Comparator.comparing(Sym::name));
    List<Bound> ends = bounds.stream().map(text -> Bound.read(text, term -> term)).toList();
    Stream.concat(Stream.of(integrand), ends.stream().map(end -> Bound.restore(end.value())))
        .forEach(
            term ->
                term.visit(
                    part -> {
                      if (part instanceof Sym symbol
                          && !Numeric.isConstant(symbol)
                          && !symbol.equals(variable)) {
                        symbols.add(symbol);
                      }
                    }));
    Assumptions assumptions = Assumptions.of(FactReader.read(question.assume()));
    double[] range = range(ends);
    List<Plot> trials = new ArrayList<>();
    for (int shift = 0; shift < TRIAL_VALUES.length; shift++) {
      trials.add(
          new Plot(
              integrand.toString(),
              antiderivative == null ? null : antiderivative.toString(),
              variable.toString(),
              range[0],
              range[1],
              values(symbols, shift, assumptions),
              bounds));
    }
    return trials.stream()
        .filter(trial -> trial.showsAnything(integrand, antiderivative))
        .findFirst()
        .orElse(trials.get(0));
  }

  /** Simple values that differ from each other, moved to where the assumptions hold. */
  private static Map<String, Double> values(Set<Sym> symbols, int shift, Assumptions assumptions) {
    List<Sym> order = List.copyOf(symbols);
    Point trial =
        symbol -> TRIAL_VALUES[Math.floorMod(shift + order.indexOf(symbol), TRIAL_VALUES.length)];
    Point admitted = Objects.requireNonNullElse(assumptions.admit(trial), trial);
    Map<String, Double> values = new TreeMap<>();
    symbols.forEach(symbol -> values.put(symbol.name(), admitted.valueOf(symbol)));
    return values;
  }

  /** The interval between the bounds as far as they are numbers, or else one around zero. */
  private static double[] range(List<Bound> bounds) {
    double[] ends =
        bounds.stream()
            .filter(bound -> !bound.isInfinite() && Numeric.isConstant(bound.value()))
            .mapToDouble(bound -> Numeric.realValue(bound.value(), Point.NONE))
            .sorted()
            .distinct()
            .toArray();
    if (ends.length == 1) {
      boolean leftwards = bounds.contains(new Bound(Num.MINUS_ONE, true));
      double width = Math.max(WIDTH, Math.abs(ends[0]) / 2);
      return leftwards
          ? new double[] {ends[0] - width, ends[0]}
          : new double[] {ends[0], ends[0] + width};
    }
    return ends.length == 2 ? ends : new double[] {-WIDTH / 2, WIDTH / 2};
  }
}

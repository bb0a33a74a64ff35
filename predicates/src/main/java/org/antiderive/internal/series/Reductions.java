package org.antiderive.internal.series;

import com.google.common.base.Splitter;
import com.google.common.collect.Collections2;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.antiderive.internal.numeric.Numeric;
import org.antiderive.internal.numeric.Point;
import org.antiderive.internal.syntax.Parser;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Declaration;
import org.antiderive.internal.term.Declarations;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Scope;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.jspecify.annotations.Nullable;

/** Writes a hypergeometric function in simpler ones, from the equations of its declaration. */
final class Reductions {
  /** The most steps by which parameters are moved. */
  private static final int MAX_STEPS = 10;

  private static final int MAX_PARAMETERS = 4;
  private static final Sym Z = Sym.of("z");
  private static final Declaration.Key<List<Entry>> ENTRIES =
      new Declaration.Key<>(Reductions::read);

  /** One equation. Its argument is z, -z or a number. */
  private record Entry(HypergeometricSeries parameters, Term argument, Term value) {}

  /** An equation with values for its names, and the target's parameters in the same order. */
  private record Fit(Entry entry, HypergeometricSeries target, int steps) {}

  private Reductions() {}

  static @Nullable Term of(HypergeometricSeries target, Term z, Conditions conditions) {
    Declaration function = Declarations.current().find("hyp_pfq", 3);
    if (function == null
        || Math.max(target.upper().size(), target.lower().size()) > MAX_PARAMETERS) {
      return null;
    }
    boolean isNegative = conditions.likelySign(z) < 0;
    List<Fit> fits = new ArrayList<>();
    for (Entry entry : function.get(ENTRIES)) {
      boolean hasRoot =
          entry.value.any(part -> part.base().equals(Z) && !part.exponent().isInteger());
      if (entry.argument instanceof Num
          ? entry.argument.equals(z)
          : !hasRoot || isNegative != entry.argument.equals(Z)) {
        addFits(entry, target, fits);
      }
    }
    fits.sort(
        Comparator.comparingInt(
            fit -> fit.entry.argument instanceof Num ? -1 : fit.steps + 4 * rank(fit.entry.value)));
    for (Fit fit : fits) {
      try {
        Term value = value(fit, z, conditions);
        if (value != null) {
          return value;
        }
      } catch (ArithmeticException singularHere) {
        Scope.check(); // the next equation may not be
      }
    }
    return null;
  }

  private static int rank(Term value) {
    return value.any(
            part -> part instanceof Call && !part.is("elementary") && !Gammas.isPower(part))
        ? 3
        : 0;
  }

  private static @Nullable Term value(Fit fit, Term z, Conditions conditions) {
    Entry entry = fit.entry;
    if (entry.argument instanceof Num) {
      return fit.steps == 0 ? ClosedForms.tidy(entry.value, conditions) : null;
    }
    Term closed = new Contiguity(entry.parameters, entry.argument, entry.value).reach(fit.target);
    if (closed == null) {
      return null;
    }
    Term value =
        ClosedForms.tidy(closed.replace(Sym.X, z.times(entry.argument.coefficient())), conditions);
    return Numeric.isConstant(value) && Numeric.estimate(value, Point.NONE) == null ? null : value;
  }

  /** An upper parameter that lies a whole step above a lower one cancels it once it is moved. */
  private static void addFits(Entry entry, HypergeometricSeries target, List<Fit> fits) {
    int spare = target.upper().size() - entry.parameters.upper().size();
    if (spare < 0 || spare != target.lower().size() - entry.parameters.lower().size()) {
      return;
    }
    Fit best = null;
    for (List<Term> upper : Collections2.permutations(target.upper())) {
      for (List<Term> lower : Collections2.permutations(target.lower())) {
        Scope.tick();
        Fit fit = fit(entry, new HypergeometricSeries(upper, lower), spare);
        best = fit != null && (best == null || fit.steps < best.steps) ? fit : best;
      }
    }
    if (best != null) {
      fits.add(best);
    }
  }

  private static @Nullable Fit fit(Entry entry, HypergeometricSeries target, int spare) {
    List<Term> upper = new ArrayList<>(entry.parameters.upper());
    List<Term> lower = new ArrayList<>(entry.parameters.lower());
    int steps = 0;
    for (int at = 0; at < spare; at++) {
      Term b = target.lower().get(lower.size() + at);
      Integer gap = ClosedForms.integer(target.upper().get(upper.size() + at).minus(b));
      if (gap == null || gap < 0) {
        return null;
      }
      steps += gap;
    }
    Map<Term, Term> names = new HashMap<>(Map.of(Z, Sym.X));
    List<Term> wanted =
        Stream.concat(
                target.upper().stream().limit(upper.size()),
                target.lower().stream().limit(lower.size()))
            .toList();
    List<Term> shapes = Stream.concat(upper.stream(), lower.stream()).toList();
    for (int at = 0; at < shapes.size(); at++) {
      if (shapes.get(at) instanceof Sym name) {
        names.putIfAbsent(name, wanted.get(at));
      }
    }
    for (int at = 0; at < shapes.size(); at++) {
      Integer gap = ClosedForms.integer(shapes.get(at).replace(names).minus(wanted.get(at)));
      if (gap == null) {
        return null;
      }
      steps += Math.abs(gap);
    }
    upper.replaceAll(a -> ClosedForms.distribute(a.replace(names)));
    lower.replaceAll(b -> ClosedForms.distribute(b.replace(names)));
    if (steps > MAX_STEPS
        || lower.stream().anyMatch(b -> b.isInteger() && b.coefficient().signum() <= 0)) {
      return null;
    }
    List<Term> pairs = target.lower().subList(lower.size(), target.lower().size());
    upper.addAll(pairs);
    lower.addAll(pairs);
    try {
      Entry filled =
          new Entry(
              new HypergeometricSeries(upper, lower),
              entry.argument.replace(names),
              entry.value.replace(names));
      return new Fit(filled, target, steps);
    } catch (ArithmeticException noValueHere) {
      return null;
    }
  }

  private static List<Entry> read(Declaration function) {
    List<Entry> entries = new ArrayList<>();
    String text = Objects.requireNonNullElse(function.annotation("reduction"), "");
    for (String equation : Splitter.on(';').trimResults().omitEmptyStrings().split(text)) {
      List<String> sides = Splitter.on('=').splitToList(equation);
      Term left = Parser.formula("{" + sides.get(0) + "}").toTerm();
      entries.add(
          new Entry(
              new HypergeometricSeries(left.arg(0).args(), left.arg(1).args()),
              left.arg(2),
              Parser.formula(sides.get(1)).toTerm()));
    }
    return entries;
  }
}

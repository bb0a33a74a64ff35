package org.antiderive.internal.definite;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.antiderive.internal.limit.Approach;
import org.antiderive.internal.limit.Regime;
import org.antiderive.internal.numeric.Numeric;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * Notes the conditions on the parameters under which a partition keeps its cuts, and gains none.
 */
final class Separation {
  /** How far into the interval the search for the nearest outer zero begins. */
  private static final double OVERLAP = 1e-3;

  /**
   * How far that search goes; the second distance is for a guard with no minimum within the first.
   */
  private static final double NEAR = 20;

  private static final double FAR = 2000;

  private Separation() {}

  static void note(
      Term integrand, @Nullable Term antiderivative, Partition partition, Regime regime) {
    List<Place> places = partition.places();
    List<Place> ends = List.of(places.get(0), places.get(places.size() - 1));
    for (int at = 1; at < places.size() && places.size() > 2; at++) {
      noteOrder(places.get(at - 1), places.get(at), regime);
    }
    boolean endsMove =
        ends.stream().anyMatch(end -> end.exact() != null && !Numeric.isConstant(end.toTerm()));
    Set<Term> own = Guards.of(integrand);
    for (Term guard :
        antiderivative == null ? own : Guards.of(Terms.list(integrand, antiderivative))) {
      if (!endsMove && Numeric.symbols(guard).size() == 1) {
        continue;
      }
      if (guard.any(Guards::isCircular)) {
        noteNeighbours(guard, ends, regime);
      }
      for (int at = 0; at < ends.size() && own.contains(guard); at++) {
        Approach approach = ends.get(at).approach(at == 0 ? 1 : -1);
        if (approach != null) {
          approach
              .lead(guard, regime)
              .filter(lead -> !isPeriodicInParameters(lead))
              .ifPresent(regime::signOf);
        }
      }
    }
  }

  /**
   * A periodic guard's sign at an end does not keep its zeros out: the nearest ones must stay
   * outside.
   */
  private static void noteNeighbours(Term guard, List<Place> ends, Regime regime) {
    for (int side : new int[] {-1, 1}) {
      Place end = ends.get(side < 0 ? 0 : 1);
      if (end.isInfinite()) {
        continue;
      }
      double start = end.position() - side * OVERLAP;
      ZeroScan scan = outwards(guard, start, side * NEAR, regime);
      if (scan.zeros().isEmpty() && !scan.turns()) {
        scan = outwards(guard, start, side * FAR, regime);
      }
      scan.zeros().stream()
          .min(Comparator.comparingDouble(zero -> side * zero))
          .map(zero -> ExactZero.of(guard, zero, regime))
          .ifPresent(neighbour -> ends.forEach(each -> noteOrder(each, neighbour, regime)));
    }
  }

  private static ZeroScan outwards(Term guard, double start, double reach, Regime regime) {
    return new ZeroScan(
        guard, regime.witness(), Math.min(start, start + reach), Math.max(start, start + reach));
  }

  private static void noteOrder(Place first, Place second, Regime regime) {
    if (!first.isInfinite() && !second.isInfinite()) {
      regime.signOf(second.toTerm().minus(first.toTerm()));
    }
  }

  static boolean isPeriodicInParameters(Term term) {
    return term.any(
        part -> (part.isCall("sin") || part.isCall("cos")) && !Numeric.isConstant(part));
  }
}

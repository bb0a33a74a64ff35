package org.antiderive.internal.piecewise;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.assume.Assumptions;
import org.antiderive.internal.assume.Fact;
import org.antiderive.internal.assume.Refinement;
import org.antiderive.internal.elementary.Transcendentals;
import org.antiderive.internal.numeric.Numeric;
import org.antiderive.internal.numeric.Truth;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;

/** Writes a condition on one symbol as the intervals in which it holds. */
final class Intervals {
  private Intervals() {}

  /** An equivalent condition, where the assumptions hold, that is no longer. */
  static Term simplest(Term condition, Assumptions given) {
    Set<Sym> symbols = Numeric.symbols(condition);
    Sym symbol = symbols.size() == 1 ? symbols.iterator().next() : Sym.X;
    List<Term> comparisons = Transcendentals.find(condition, part -> part.is("relation"));
    if (comparisons.isEmpty()
        || condition.any(part -> part.isCall("is_integer"))
        || !comparisons.stream()
            .allMatch(part -> part.arg(0).equals(symbol) && part.arg(1) instanceof Num)) {
      return condition;
    }
    List<Num> points =
        comparisons.stream()
            .map(part -> part.arg(1).coefficient())
            .distinct()
            .sorted(Num::compareValue)
            .toList();
    // Cell 2k + 1 is point k, and the even cells are the open intervals around the points.
    boolean[] holds = new boolean[2 * points.size() + 1];
    for (int cell = 0; cell < holds.length; cell++) {
      Num below = cell == 0 ? points.get(0).subtract(Num.TWO) : points.get((cell - 1) / 2);
      Num above = cell == holds.length - 1 ? below.add(Num.TWO) : points.get(cell / 2);
      holds[cell] =
          condition.replace(symbol, below.add(above).multiply(Num.HALF)).equals(Truth.TRUE);
    }
    List<Term> runs = new ArrayList<>();
    int first = 0;
    while (first < holds.length) {
      int last = first;
      while (holds[first]
          && last + 1 < holds.length
          && (holds[last + 1] || (last % 2 == 0 && holds[last + 2]))) {
        last += holds[last + 1] ? 1 : 2;
      }
      if (holds[first]) {
        runs.add(run(symbol, points, holds, first, last));
      }
      first = last + 1;
    }
    return runs.isEmpty()
        ? condition
        : Simplify.smallest(Refinement.of(Terms.call("any_of", runs), given), condition);
  }

  /** The cells from first to last, without the single points among them that are left out. */
  private static Term run(Sym symbol, List<Num> points, boolean[] holds, int first, int last) {
    if (first == last && first % 2 == 1) {
      return Terms.call("eq", symbol, points.get(first / 2));
    }
    List<Term> parts = new ArrayList<>();
    if (first > 0) {
      parts.add(Terms.call(first % 2 == 1 ? "ge" : "gt", symbol, points.get((first - 1) / 2)));
    }
    if (last < holds.length - 1) {
      parts.add(Terms.call(last % 2 == 1 ? "le" : "lt", symbol, points.get(last / 2)));
    }
    for (int cell = first; cell <= last; cell++) {
      if (!holds[cell]) {
        parts.add(Terms.call("ne", symbol, points.get(cell / 2)));
      }
    }
    return parts.isEmpty() ? Truth.TRUE : Terms.call("all_of", parts);
  }

  /** A fact in its simplest form, as several plain ones if it is their conjunction. */
  static List<Fact> facts(Fact fact, Assumptions given) {
    if (fact.relation() != Fact.Relation.HOLDS) {
      return List.of(fact);
    }
    Term condition = simplest(fact.term(), given);
    List<Term> parts = condition.isCall("all_of") ? condition.args() : List.of(condition);
    return parts.stream().map(Intervals::fact).toList();
  }

  private static Fact fact(Term condition) {
    if (!condition.is("relation") || condition.isCall("eq")) {
      return new Fact(condition, Fact.Relation.HOLDS);
    }
    String name = ((Call) condition).name();
    Term excess = condition.arg(0).minus(condition.arg(1));
    Term size = Truth.compares(name, 1) ? excess : excess.negate();
    return name.equals("ne")
        ? Fact.nonzero(excess)
        : Truth.compares(name, 0) ? Fact.nonnegative(size) : Fact.positive(size);
  }
}

package org.antiderive.internal.piecewise;

import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antiderive.internal.algebra.ZeroTest;
import org.antiderive.internal.assume.Fact;
import org.antiderive.internal.definite.Bound;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;

/** An open interval of x; either end may be infinite. */
record Span(Term lo, Term hi) {
  static final Span LINE = new Span(Bound.INFINITY.negate(), Bound.INFINITY);

  boolean isFinite() {
    return Region.infinity(lo) == 0 && Region.infinity(hi) == 0;
  }

  boolean holds(Term point, Region region) {
    return region.compare(point, lo) > 0 && region.compare(point, hi) < 0;
  }

  /** The parts into which the points cut the interval, from left to right. */
  List<Span> cutAt(List<Term> points, Region region) {
    List<Term> ends = new ArrayList<>(List.of(lo, hi));
    for (Term point : ImmutableSet.copyOf(points)) {
      if (holds(point, region)) {
        int at = ends.size() - 1;
        while (at > 1 && region.compare(point, ends.get(at - 1)) < 0) {
          at--;
        }
        if (!ZeroTest.isZero(point.minus(ends.get(at - 1))) || at == 1) {
          ends.add(at, point);
        }
      }
    }
    return IntStream.range(1, ends.size())
        .mapToObj(at -> new Span(ends.get(at - 1), ends.get(at)))
        .toList();
  }

  Term integralOf(Term integrand) {
    return integrand.isZero() ? integrand : Terms.call("definite", integrand, lo, hi);
  }

  /** What holds of a symbol that runs through the interval. */
  List<Fact> factsOn(Term symbol) {
    return Stream.of(symbol.minus(lo), hi.minus(symbol))
        .filter(distance -> !distance.contains(Bound.INFINITY))
        .map(Fact::positive)
        .toList();
  }
}

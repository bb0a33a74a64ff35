package org.antiderive.internal.definite;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.antiderive.internal.assume.Assumptions;
import org.antiderive.internal.assume.Fact;
import org.antiderive.internal.limit.Regime;
import org.antiderive.internal.numeric.Numeric;
import org.antiderive.internal.numeric.Point;
import org.antiderive.internal.numeric.SamplePoint;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates a definite integral with parameters. It finds a regime of them in which the integral
 * converges, widens it while the value stays the same, and checks the value at several of its
 * points.
 */
final class RegimeSearch {
  private static final int POSITIVE_WITNESSES = 6;
  private static final int MIXED_WITNESSES = 3;
  private static final int MAX_REGIMES = 10;
  private static final int MAX_WIDENINGS = 8;
  private static final int SPOT_CHECKS = 8;

  private final Integral integral;
  private final Assumptions given;

  RegimeSearch(Integral integral, Assumptions given) {
    this.integral = integral;
    this.given = given;
  }

  Conclusion conclude() {
    Deque<Point> witnesses = new ArrayDeque<>(witnesses());
    List<Assumptions> seen = new ArrayList<>();
    Conclusion fallback = null;
    while (!witnesses.isEmpty() && seen.size() < MAX_REGIMES) {
      Point witness = witnesses.removeFirst();
      if (seen.stream().anyMatch(region -> region.holdAt(witness))) {
        continue;
      }
      Regime regime = new Regime(given, witness);
      Conclusion conclusion = in(regime);
      if (conclusion instanceof Conclusion.Exact) {
        return conclusion;
      }
      fallback = fallback == null || conclusion instanceof Conclusion.Open ? conclusion : fallback;
      seen.add(regime.assumptions());
      for (Fact fact : regime.noted()) {
        Point beyond = across(fact, given, witness);
        if (beyond != null) {
          witnesses.addLast(beyond);
        }
      }
    }
    return fallback != null ? fallback : new Conclusion.Open("the bounds are not real");
  }

  /** Points to start from: those with positive parameters, a real integrand and few cuts first. */
  private List<Point> witnesses() {
    Map<Point, Integer> costs = new LinkedHashMap<>();
    for (int at = 0; at < POSITIVE_WITNESSES + MIXED_WITNESSES; at++) {
      Point witness = given.admit(new SamplePoint(at < POSITIVE_WITNESSES ? 0 : 2 * at, at));
      if (witness != null && integral.hasRealBounds(witness)) {
        costs.put(witness, cost(witness));
      }
    }
    return costs.entrySet().stream()
        .sorted(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .toList();
  }

  private int cost(Point witness) {
    List<Place> places =
        integral.withoutAntiderivative().pieces(new Regime(given, witness)).partition().places();
    Point inside = witness.at(places.get(0).towards(places.get(1)));
    boolean isReal = !Double.isNaN(Numeric.realValue(integral.integrand(), inside));
    boolean hasNegative =
        integral.parameters().stream().anyMatch(symbol -> witness.valueOf(symbol) < 0);
    return (hasNegative ? 16 : 0)
        + 4 * places.size()
        + (isReal ? 0 : 4)
        + (integral.orientation(witness) > 0 ? 0 : 2);
  }

  private Conclusion in(Regime regime) {
    Pieces pieces = integral.pieces(regime);
    Conclusion sum = pieces.sum();
    if (!(sum instanceof Conclusion.Exact exact)) {
      return sum;
    }
    Term value = integral.value(exact, regime);
    Conclusion checked = checked(value, widened(value, regime), regime, pieces);
    if (checked == null) {
      narrow(regime, exact.value());
      checked = checked(integral.value(exact, regime), regime.noted(), regime, pieces);
    }
    return checked != null
        ? checked
        : new Conclusion.Open(
            "the value depends on the symbols in a way that was not resolved: add assumptions");
  }

  /** Fixes the signs of the parameters, of the interval's length and of the value's radicands. */
  private void narrow(Regime regime, Term value) {
    integral.parameters().forEach(regime::signOf);
    if (!integral.from().isInfinite() && !integral.to().isInfinite()) {
      regime.signOf(integral.to().value().minus(integral.from().value()));
    }
    value.visit(
        part -> {
          if (!part.exponent().isInteger() && !part.contains(Sym.ROOT)) {
            regime.signOf(part.base());
          }
        });
  }

  /** Drops each assumption on whose other side the value is the same, for those needed there. */
  private List<Fact> widened(Term value, Regime regime) {
    List<Fact> facts = new ArrayList<>(regime.noted());
    Deque<Fact> open = new ArrayDeque<>(facts);
    Point witness = regime.witness();
    for (int round = 0; round < MAX_WIDENINGS && !open.isEmpty(); round++) {
      Fact fact = open.removeFirst();
      Assumptions others = given.with(facts.stream().filter(other -> !other.equals(fact)).toList());
      Point beyond = across(fact, others, witness);
      if (beyond == null) {
        if (Separation.isPeriodicInParameters(fact.term())) {
          facts.remove(fact); // the bounds on its angle imply it
        }
        continue;
      }
      Regime next = new Regime(others.with(List.of(fact.opposite())), beyond);
      if (integral.pieces(next).sum() instanceof Conclusion.Exact sum
          && next.isZero(sum.value().times(Num.of(integral.orientation(beyond))).minus(value))
          && next.noted().stream().allMatch(given.with(facts)::imply)) {
        facts.remove(fact);
        facts.addAll(next.noted());
        open.addAll(next.noted());
        witness = beyond;
      }
    }
    return facts;
  }

  /** A point just beyond the boundary of a fact at which the other assumptions still hold. */
  private @Nullable Point across(Fact fact, Assumptions others, Point start) {
    Assumptions beyond = others.with(List.of(fact.opposite()));
    Point end = beyond.admit(start);
    for (double share = 0.0137; end != null && share < 1; share += 0.0291) {
      Map<Sym, Double> values = new HashMap<>();
      for (Sym symbol : integral.parameters()) {
        values.put(symbol, (1 - share) * start.valueOf(symbol) + share * end.valueOf(symbol));
      }
      if (beyond.holdAt(start.with(values)) && integral.hasRealBounds(start.with(values))) {
        return start.with(values);
      }
    }
    return end != null && integral.hasRealBounds(end) ? end : null;
  }

  /** The value with its assumptions, or null if it fails at some point that satisfies them. */
  private @Nullable Conclusion checked(Term value, List<Fact> facts, Regime regime, Pieces pieces) {
    Assumptions assumptions = given.with(facts);
    boolean confirmed = false;
    for (int index = 0; index <= SPOT_CHECKS; index++) {
      Point point =
          index == 0 ? regime.witness() : assumptions.admit(new SamplePoint(2 * index, index));
      if (point == null || !integral.hasRealBounds(point)) {
        continue;
      }
      Pieces there = integral.withoutAntiderivative().pieces(new Regime(assumptions, point));
      if (there.diverges()) {
        return null;
      }
      Area area = integral.area(there.partition(), point);
      if (area.refutes(value, point)) {
        return null;
      }
      confirmed |= area.hasConverged();
    }
    List<Fact> ordered = facts.stream().sorted(Fact.SIMPLEST_FIRST).toList();
    return confirmed || integral.holdsInside(pieces, regime)
        ? new Conclusion.Exact(value, confirmed, ordered)
        : null;
  }
}

package org.antiderive.internal.definite;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import org.antiderive.internal.assume.Assumptions;
import org.antiderive.internal.assume.Fact;
import org.antiderive.internal.limit.Regime;
import org.antiderive.internal.numeric.Point;
import org.antiderive.internal.numeric.SamplePoint;
import org.antiderive.internal.term.LimitException;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a regime of the parameters in which an integral has a value. It starts from positive
 * values, and from a regime in which the integral diverges it steps across each boundary.
 */
public final class RegimeSearch {
  private static final int POSITIVE_WITNESSES = 6;
  private static final int MIXED_WITNESSES = 3;
  private static final int MAX_REGIMES = 10;
  private static final int MAX_WIDENINGS = 10;
  private static final int MAX_FAILURES = 4;

  private final Integral integral;
  private final Assumptions given;

  public RegimeSearch(Integral integral, Assumptions given) {
    this.integral = integral;
    this.given = given;
  }

  /**
   * The first value that a method gives, with its conditions; else a divergence, if that is all
   * that it gives; else null. The method gives null or throws {@link ArithmeticException} where it
   * fails.
   */
  public @Nullable Term find(Function<Regime, @Nullable Term> method) {
    Deque<Point> witnesses = new ArrayDeque<>(witnesses());
    List<Assumptions> divergent = new ArrayList<>();
    Term divergence = null;
    int failures = 0;
    while (!witnesses.isEmpty() && divergent.size() < MAX_REGIMES && failures < MAX_FAILURES) {
      Point witness = witnesses.removeFirst();
      if (divergent.stream().anyMatch(region -> region.holdAt(witness))) {
        continue;
      }
      Regime regime = new Regime(given, witness);
      Term result = attempt(method, regime);
      Conditional found = result == null ? null : Conditional.of(result);
      if (found != null && !Results.isDivergent(found.value())) {
        return result;
      }
      if (found == null) {
        failures++;
      } else {
        divergent.add(given.with(found.conditions()));
        divergence = divergence != null ? divergence : result;
      }
      for (Fact fact : found == null ? regime.noted() : found.conditions()) {
        Point beyond = across(fact, given, witness);
        if (beyond != null) {
          witnesses.addLast(beyond);
        }
      }
    }
    return failures == 0 ? divergence : null;
  }

  private static @Nullable Term attempt(Function<Regime, @Nullable Term> method, Regime regime) {
    try {
      return method.apply(regime);
    } catch (ArithmeticException | LimitException undecided) {
      return null;
    }
  }

  /** Points to start from: those with positive parameters, a real integrand and few cuts first. */
  public List<Point> witnesses() {
    Map<Point, Integer> costs = new LinkedHashMap<>();
    int count = integral.parameters().isEmpty() ? 1 : POSITIVE_WITNESSES + MIXED_WITNESSES;
    boolean hasBest = count == 1;
    for (int at = 0; at < count; at++) {
      Point witness = given.admit(new SamplePoint(at < POSITIVE_WITNESSES ? 0 : 2 * at, at));
      if (witness != null && integral.orientation(witness) != 0) {
        int cost = hasBest ? 1 : cost(witness);
        costs.put(witness, cost);
        hasBest |= cost == 0;
      }
    }
    return costs.entrySet().stream()
        .sorted(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .toList();
  }

  private int cost(Point witness) {
    boolean hasNegative =
        integral.parameters().stream().anyMatch(symbol -> witness.valueOf(symbol) < 0);
    int cost = (hasNegative ? 16 : 0) + (integral.orientation(witness) > 0 ? 0 : 2);
    try {
      List<Piece> pieces = integral.partition(witness).pieces();
      boolean isReal = pieces.get(0).values().rough(integral.integrand()).im().sign() == 0;
      return cost + 4 * (pieces.size() - 1) + (isReal ? 0 : 4);
    } catch (ArithmeticException noPartition) {
      return cost;
    }
  }

  /**
   * A point just beyond the boundary of an inequality at which the other assumptions still hold.
   */
  public @Nullable Point across(Fact fact, Assumptions others, Point start) {
    if (fact.relation() != Fact.Relation.ABOVE) {
      return null;
    }
    Assumptions beyond = others.with(List.of(fact.opposite()));
    Point end = beyond.admit(start);
    for (double share = 0.0137; end != null && share < 1; share += 0.0291) {
      Map<Sym, Double> values = new HashMap<>();
      for (Sym symbol : integral.parameters()) {
        values.put(
            symbol, start.valueOf(symbol) + share * (end.valueOf(symbol) - start.valueOf(symbol)));
      }
      if (beyond.holdAt(start.with(values)) && integral.orientation(start.with(values)) != 0) {
        return start.with(values);
      }
    }
    return end != null && integral.orientation(end) != 0 ? end : null;
  }

  /**
   * Drops each of a regime's assumptions on whose other side a claim holds too, for those that it
   * needs there. The boundary is left out unless the claim holds on it, near the given point.
   */
  public List<Fact> widened(
      Regime regime, Predicate<Regime> holdsIn, BiPredicate<Fact, Point> holdsOnBoundary) {
    List<Fact> facts = new ArrayList<>(regime.noted());
    Deque<Fact> open = new ArrayDeque<>(facts);
    Point witness = regime.witness();
    for (int round = 0; round < MAX_WIDENINGS && !open.isEmpty(); round++) {
      Fact fact = open.removeFirst();
      Assumptions others = given.with(facts.stream().filter(other -> !other.equals(fact)).toList());
      Point beyond = across(fact, others, witness);
      Regime next =
          beyond == null ? null : new Regime(others.with(List.of(fact.opposite())), beyond);
      if (next == null || !holdsIn.test(next)) {
        continue;
      }
      List<Fact> needed = next.noted();
      if (needed.stream()
          .allMatch(
              more -> more.relation() == Fact.Relation.UNEQUAL || given.with(facts).imply(more))) {
        facts.remove(fact);
        facts.addAll(needed);
        open.addAll(needed);
        witness = next.witness();
        if (!holdsOnBoundary.test(fact, witness)) {
          facts.add(Fact.nonzero(fact.term()));
        }
      }
    }
    return facts;
  }
}

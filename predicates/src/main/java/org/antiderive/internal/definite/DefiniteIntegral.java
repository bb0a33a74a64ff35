package org.antiderive.internal.definite;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.antiderive.internal.assume.Assumptions;
import org.antiderive.internal.limit.Regime;
import org.antiderive.internal.numeric.Complex;
import org.antiderive.internal.numeric.Numeric;
import org.antiderive.internal.numeric.Point;
import org.antiderive.internal.numeric.SamplePoint;
import org.antiderive.internal.numeric.Verdict;
import org.antiderive.internal.numeric.Verifier;
import org.antiderive.internal.syntax.KnownFunction;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates a definite integral from an antiderivative, and trusts the value only if quadrature
 * agrees. With parameters it works in one regime of them, and checks at several points of it.
 */
public final class DefiniteIntegral {
  private static final int WITNESSES = 10;
  private static final int SPOT_CHECKS = 6;

  private final Term integrand;
  private final @Nullable Term antiderivative;
  private final Bound from;
  private final Bound to;
  private final Assumptions given;
  private final Set<Sym> parameters;

  private DefiniteIntegral(
      Term integrand, @Nullable Term antiderivative, Bound from, Bound to, Assumptions given) {
    this.integrand = integrand;
    this.antiderivative = antiderivative;
    this.from = from;
    this.to = to;
    this.given = given;
    this.parameters = Numeric.symbols(Terms.list(integrand, from.value(), to.value()));
    parameters.remove(Sym.X);
  }

  /** The antiderivative is null where none was found. */
  public static Conclusion of(
      Term integrand, @Nullable Term antiderivative, Bound from, Bound to, Assumptions given) {
    if (from.equals(to)) {
      return new Conclusion.Exact(Num.ZERO, true, List.of());
    }
    if (integrand.any(
        part ->
            part instanceof Call call
                && !call.isCall(Call.LIST)
                && KnownFunction.named(call.name()) == null)) {
      return new Conclusion.Open("the integrand holds an unknown function");
    }
    DefiniteIntegral integral = new DefiniteIntegral(integrand, antiderivative, from, to, given);
    return integral.parameters.isEmpty() ? integral.ofNumbers() : integral.ofSymbols();
  }

  private Conclusion ofNumbers() {
    Regime regime = new Regime(given, new SamplePoint(0, 0));
    Pieces pieces = pieces(antiderivative, regime);
    Conclusion sum = pieces.sum();
    if (sum instanceof Conclusion.Divergent) {
      return sum;
    }
    Area area = area(pieces.partition(), regime);
    String reason =
        sum instanceof Conclusion.Open open
            ? open.reason()
            : "the exact value failed the check by quadrature";
    if (sum instanceof Conclusion.Exact exact) {
      Term value =
          ClosedForm.of(exact.value().times(Num.of(orientation(regime.witness()))), regime);
      Complex decimal = Numeric.value(value, Point.NONE, 1e-12);
      if (area.hasConverged()
          ? decimal != null && area.agreesWith(decimal)
          : holdsInside(pieces.partition(), regime)) {
        return new Conclusion.Exact(value, area.hasConverged(), List.of());
      }
    }
    return area.hasConverged()
        ? new Conclusion.Approximate(
            area.re(), area.im(), area.error() + 1e-15 * area.mass(), reason)
        : new Conclusion.Open(reason + ", and quadrature does not converge");
  }

  /** Prefers a regime in which the integral converges, with a real integrand and few cuts. */
  private Conclusion ofSymbols() {
    List<Regime> regimes = new ArrayList<>();
    Map<Regime, Integer> costs = new HashMap<>();
    for (int attempt = 0; attempt < WITNESSES; attempt++) {
      Point witness =
          given.admit(new SamplePoint(attempt < WITNESSES - 3 ? 0 : 2 * attempt, attempt));
      if (witness != null && hasRealBounds(witness)) {
        Regime regime = new Regime(given, witness);
        regimes.add(regime);
        costs.put(regime, cost(regime));
      }
    }
    regimes.sort(Comparator.comparing(costs::get));
    Conclusion fallback = null;
    for (Regime regime : regimes) {
      Conclusion conclusion = in(regime);
      if (conclusion instanceof Conclusion.Exact) {
        return conclusion;
      }
      fallback =
          fallback == null
                  || (fallback instanceof Conclusion.Divergent
                      && conclusion instanceof Conclusion.Open)
              ? conclusion
              : fallback;
    }
    return fallback != null ? fallback : new Conclusion.Open("the bounds are not real");
  }

  private int cost(Regime regime) {
    Point witness = regime.witness();
    List<Place> places = pieces(null, regime).partition().places();
    boolean isReal =
        !Double.isNaN(
            Numeric.realValue(integrand, witness.at(places.get(0).towards(places.get(1)))));
    long negatives = parameters.stream().filter(symbol -> witness.valueOf(symbol) < 0).count();
    return 4 * places.size()
        + (isReal ? 0 : 4)
        + (orientation(witness) > 0 ? 0 : 2)
        + (negatives > 0 ? 16 : 0);
  }

  private Conclusion in(Regime regime) {
    Pieces pieces = pieces(antiderivative, regime);
    Conclusion sum = pieces.sum();
    if (!(sum instanceof Conclusion.Exact exact)) {
      return sum;
    }
    Term raw = exact.value().times(Num.of(orientation(regime.witness())));
    for (int round = 0; round < 2; round++) {
      Term value = ClosedForm.of(raw, regime);
      Conclusion checked = spotChecked(value, regime);
      if (checked != null) {
        return checked;
      }
      // The value holds at the witness only: narrow the regime to the signs of its parameters.
      parameters.forEach(regime::signOf);
      if (!from.isInfinite() && !to.isInfinite()) {
        regime.signOf(to.value().minus(from.value()));
      }
      raw.visit(
          part -> {
            if (!part.exponent().isInteger() && !part.contains(Sym.ROOT)) {
              regime.signOf(part.base());
            }
          });
    }
    return new Conclusion.Open(
        "the value depends on the parameters in a way that was not resolved: add assumptions");
  }

  /** The value with its assumptions, or null if it fails at some point that satisfies them. */
  private @Nullable Conclusion spotChecked(Term value, Regime regime) {
    Assumptions assumptions = regime.assumptions();
    int confirmed = 0;
    for (int index = 0; index <= SPOT_CHECKS; index++) {
      Point point =
          index == 0 ? regime.witness() : assumptions.admit(new SamplePoint(2 * index, index));
      if (point == null || !hasRealBounds(point)) {
        continue;
      }
      Regime other = new Regime(assumptions, point);
      Pieces pieces = pieces(null, other);
      if (pieces.sum() instanceof Conclusion.Divergent) {
        return null;
      }
      Area area = area(pieces.partition(), other);
      Complex decimal = Numeric.value(value, point, 1e-12);
      if (area.hasConverged() && (decimal == null || !area.agreesWith(decimal))) {
        return null;
      }
      confirmed += area.hasConverged() ? 1 : 0;
    }
    if (confirmed == 0 && !holdsInside(pieces(antiderivative, regime).partition(), regime)) {
      return null;
    }
    return new Conclusion.Exact(value, confirmed > 0, regime.noted());
  }

  /** Where quadrature fails near the ends, checks the antiderivative away from them. */
  private boolean holdsInside(Partition partition, Regime regime) {
    List<Place> places = partition.places();
    if (antiderivative == null
        || places.stream().anyMatch(place -> place.exact() == null && !place.isInfinite())) {
      return false;
    }
    for (int at = 1; at < places.size(); at++) {
      Place middle = new Place(places.get(at - 1).towards(places.get(at)), null);
      Place low = new Place(mostOfTheWay(middle, places.get(at - 1)), null);
      Place high = new Place(mostOfTheWay(middle, places.get(at)), null);
      Area area =
          Quadrature.of(
              integrand, new Partition(List.of(low, high), List.of(), true), regime.witness());
      Term rise =
          antiderivative
              .replace(Sym.X, high.toTerm())
              .minus(antiderivative.replace(Sym.X, low.toTerm()));
      Complex decimal = Numeric.value(rise, regime.witness(), 1e-12);
      if (area.hasConverged() && (decimal == null || !area.agreesWith(decimal))) {
        return false;
      }
    }
    return Verifier.check(integrand, antiderivative, given::admit) instanceof Verdict.Verified;
  }

  private static double mostOfTheWay(Place start, Place end) {
    return start.position()
        + (end.isInfinite()
            ? Math.signum(end.position()) * 12
            : 0.98 * (end.position() - start.position()));
  }

  private Pieces pieces(@Nullable Term primitive, Regime regime) {
    Place first = from.at(regime.witness());
    Place second = to.at(regime.witness());
    return orientation(regime.witness()) > 0
        ? new Pieces(integrand, primitive, first, second, regime)
        : new Pieces(integrand, primitive, second, first, regime);
  }

  private Area area(Partition partition, Regime regime) {
    return Quadrature.of(integrand, partition, regime.witness())
        .times(orientation(regime.witness()));
  }

  private boolean hasRealBounds(Point point) {
    return !Double.isNaN(from.at(point).position()) && !Double.isNaN(to.at(point).position());
  }

  private int orientation(Point point) {
    return from.at(point).position() <= to.at(point).position() ? 1 : -1;
  }
}

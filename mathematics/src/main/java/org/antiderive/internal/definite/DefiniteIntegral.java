package org.antiderive.internal.definite;

import java.util.List;
import org.antiderive.internal.assume.Assumptions;
import org.antiderive.internal.assume.Fact;
import org.antiderive.internal.limit.Regime;
import org.antiderive.internal.numeric.Decimals;
import org.antiderive.internal.numeric.Point;
import org.antiderive.internal.numeric.SamplePoint;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates a definite integral from an antiderivative, and trusts the value only once it is
 * checked.
 */
public final class DefiniteIntegral {
  private DefiniteIntegral() {}

  /** The antiderivative is null where none was found. */
  public static Conclusion of(
      Term integrand, @Nullable Term antiderivative, Bound from, Bound to, Assumptions given) {
    if (from.equals(to)) {
      return new Conclusion.Exact(Num.ZERO, true, List.of());
    }
    Integral integral = new Integral(integrand, antiderivative, from, to);
    return integral.parameters().isEmpty()
        ? ofNumbers(integral)
        : new RegimeSearch(integral, given).conclude();
  }

  /** The value by the fundamental theorem, or the divergence that it shows, as a rule's result. */
  public static @Nullable Term byAntiderivative(
      Term integrand, @Nullable Term antiderivative, Bound from, Bound to) {
    Conclusion conclusion = of(integrand, antiderivative, from, to, Assumptions.CURRENT.get());
    if (conclusion instanceof Conclusion.Divergent divergent) {
      double position = divergent.position();
      Term place =
          divergent.place() != null
              ? divergent.place()
              : Double.isInfinite(position)
                  ? Num.of((long) Math.signum(position)).times(Bound.INFINITY)
                  : Sym.of(Decimals.of(position, 0, 0, 7) + "...");
      return new Conditional(Results.divergent(integrand, place), conclusion.assumed()).toTerm();
    }
    return conclusion instanceof Conclusion.Exact exact
        ? new Conditional(exact.value(), exact.assumed()).toTerm()
        : null;
  }

  /** The conditions under which no place is found at which the integral diverges, if any. */
  public static @Nullable List<Fact> convergence(Term integrand, Bound from, Bound to) {
    Integral integral = new Integral(integrand, null, from, to);
    Assumptions given = Assumptions.CURRENT.get();
    for (Point witness : Witnesses.of(given).filter(integral::hasRealBounds).toList()) {
      Regime regime = new Regime(given, witness);
      if (!(integral.pieces(regime).sum() instanceof Conclusion.Divergent)) {
        return regime.noted();
      }
    }
    return null;
  }

  /** What becomes of a goal, given what the rules made of it: null if they found no value. */
  public static Conclusion conclude(Term goal, @Nullable Term result, Assumptions given) {
    if (result != null) {
      Conditional found = Conditional.of(result);
      if (Results.isDivergent(found.value())) {
        boolean isOwn = goal.arg(0).contains(found.value().arg(0));
        return new Conclusion.Divergent(
            isOwn ? found.value().arg(1) : null, Double.NaN, found.conditions());
      }
      Opinion opinion = SecondOpinion.on(goal, result, given);
      if (!(opinion instanceof Opinion.Refutes)) {
        return new Conclusion.Exact(
            tidied(found, given), opinion instanceof Opinion.Agrees, found.conditions());
      }
    }
    Conclusion sum = of(goal.arg(0), null, Bound.of(goal.arg(1)), Bound.of(goal.arg(2)), given);
    return result != null && sum instanceof Conclusion.Approximate area
        ? new Conclusion.Approximate(
            area.re(), area.im(), area.error(), "the exact value failed its check")
        : sum;
  }

  /** The value in its smallest form that needs no further condition. */
  private static Term tidied(Conditional found, Assumptions given) {
    Assumptions all = given.with(found.conditions());
    Point witness = Witnesses.first(all);
    if (witness == null) {
      return found.value();
    }
    Regime regime = new Regime(all, witness);
    try {
      Term tidy = ClosedForm.of(found.value(), regime);
      return regime.noted().isEmpty() ? tidy : found.value();
    } catch (ArithmeticException noValueAtTheWitness) {
      return found.value();
    }
  }

  private static Conclusion ofNumbers(Integral integral) {
    Regime regime = new Regime(Assumptions.NONE, new SamplePoint(0, 0));
    for (Bound bound : List.of(integral.from(), integral.to())) {
      if (integral.neverSettles(bound, regime)) {
        return new Conclusion.Divergent(null, bound.at(Point.NONE).position(), List.of());
      }
    }
    Pieces pieces = integral.pieces(regime);
    Conclusion sum = pieces.sum();
    if (sum instanceof Conclusion.Divergent) {
      return sum;
    }
    Area area = integral.area(pieces.partition(), regime.witness());
    if (sum instanceof Conclusion.Exact exact) {
      Term value = integral.value(exact, regime);
      if (area.hasConverged()
          ? !area.refutes(value, Point.NONE)
          : integral.holdsInside(pieces, regime)) {
        return new Conclusion.Exact(value, area.hasConverged(), List.of());
      }
    }
    String reason =
        sum instanceof Conclusion.Open open
            ? open.reason()
            : "the value from the antiderivative failed its check";
    return area.hasConverged()
        ? new Conclusion.Approximate(
            area.re(), area.im(), area.error() + 1e-15 * area.mass(), reason)
        : new Conclusion.Open(reason + ", and quadrature does not converge");
  }
}

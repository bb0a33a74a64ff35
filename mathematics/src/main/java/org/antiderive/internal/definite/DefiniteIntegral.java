package org.antiderive.internal.definite;

import java.util.List;
import org.antiderive.internal.assume.Assumptions;
import org.antiderive.internal.limit.Regime;
import org.antiderive.internal.numeric.Point;
import org.antiderive.internal.numeric.SamplePoint;
import org.antiderive.internal.term.Num;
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

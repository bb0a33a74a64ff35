package org.antiderive.internal.definite;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.antiderive.internal.assume.Assumptions;
import org.antiderive.internal.limit.Regime;
import org.antiderive.internal.numeric.Decimals;
import org.antiderive.internal.numeric.Numeric;
import org.antiderive.internal.numeric.Point;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;

/** Compares a result with quadrature, at values of the parameters that satisfy its conditions. */
public final class SecondOpinion {
  private SecondOpinion() {}

  /** Integrals that remain in the result are summed by quadrature too. */
  public static Opinion on(Term goal, Term result, Assumptions given) {
    Conditional claim = Conditional.of(Results.value(result));
    Assumptions assumptions = given.with(claim.conditions());
    Set<Sym> parameters = Numeric.symbols(goal);
    parameters.removeAll(Set.of(Sym.X, Bound.INFINITY));
    Opinion opinion = new Opinion.Silent();
    for (Point point : Witnesses.of(assumptions).limit(parameters.isEmpty() ? 1 : 8).toList()) {
      Regime regime = new Regime(assumptions, point);
      Area area = area(goal, regime);
      if (!area.hasConverged()) {
        opinion = Results.isDivergent(claim.value()) ? new Opinion.Agrees() : opinion;
        continue;
      }
      Map<Term, Term> sums = new HashMap<>();
      List<Area> areas = new ArrayList<>();
      claim
          .value()
          .visit(
              part -> {
                if (part.isCall(Integral.GOAL)) {
                  Area inner = area(part, regime);
                  areas.add(inner);
                  if (inner.hasConverged()) {
                    sums.put(
                        part,
                        Num.of(BigDecimal.valueOf(inner.re()))
                            .plus(Terms.I.times(Num.of(BigDecimal.valueOf(inner.im())))));
                  }
                }
              });
      if (!areas.stream().allMatch(Area::hasConverged)) {
        continue;
      }
      Term value = claim.value().replace(sums);
      Area loose = areas.isEmpty() ? area : area.withError(4e-8 * area.mass());
      if (Results.isDivergent(value) || loose.refutes(value, point)) {
        Map<String, Double> values = new TreeMap<>();
        parameters.forEach(symbol -> values.put(symbol.name(), point.valueOf(symbol)));
        return new Opinion.Refutes(
            values,
            Decimals.of(area.re(), area.im(), area.error(), 10),
            Results.isDivergent(value)
                ? "divergent"
                : String.valueOf(Numeric.value(value, point, 1e-10)));
      }
      opinion = new Opinion.Agrees();
    }
    return opinion;
  }

  private static Area area(Term goal, Regime regime) {
    Integral integral =
        new Integral(goal.arg(0), null, Bound.of(goal.arg(1)), Bound.of(goal.arg(2)));
    if (!integral.hasRealBounds(regime.witness()) || integral.from().equals(integral.to())) {
      return integral.from().equals(integral.to()) ? Area.ZERO : Area.UNKNOWN;
    }
    return integral.area(integral.pieces(regime).partition(), regime.witness());
  }
}

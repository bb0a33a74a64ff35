package org.antiderive.internal.limit;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.antiderive.internal.calculus.Analysis;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * Expands a function where Taylor's formula fails, by the formulas in its declaration: at infinity,
 * at a singular point, and on the far side of a branch cut.
 */
record DeclaredExpansions(Expander expander, SeriesAlgebra algebra) {
  private static final int DEEPEST_RECURRENCE = 40;

  /** The expansion where the argument grows without bound. */
  Series atInfinity(Call call, Series inner) {
    Regime regime = algebra.regime();
    Term formula = Analysis.expansion(call, "inf", call.args());
    if (formula == null && Analysis.expandedAt(call).contains("+inf")) {
      formula = inTheRightHalfPlane(call, inner);
    }
    formula = formula != null ? formula : Analysis.value(call);
    if (formula == null) {
      throw new ArithmeticException("no expansion of " + call.name() + " at infinity is known");
    }
    return expander.of(SpecialValues.of(formula, regime));
  }

  /** Parity brings the argument into that half. On its edge, a function's cuts may interfere. */
  private @Nullable Term inTheRightHalfPlane(Call call, Series inner) {
    int parity = Objects.requireNonNull(call.declaration()).parity();
    int across = algebra.regime().signOf(inner.lead().coefficient());
    if (across == 0 && call.is("entire")) {
      across = algebra.side(inner);
    }
    if (across == 0 || (across < 0 && parity == 0)) {
      return null;
    }
    List<Term> arguments = new ArrayList<>(call.args());
    int last = arguments.size() - 1;
    arguments.set(last, arguments.get(last).times(Num.of(across)));
    Term formula = Analysis.expansion(call, "+inf", arguments);
    return formula == null || across > 0 ? formula : formula.times(Num.of(parity));
  }

  /** The expansion where the last argument tends to the centre; null at a regular point. */
  @Nullable Series near(Call call, Term centre) {
    Regime regime = algebra.regime();
    for (String place : Analysis.expandedAt(call)) {
      Integer whole = Ints.tryParse(place);
      boolean isThere =
          whole != null
              ? regime.isZero(centre.minus(Num.of(whole)))
              : place.equals("pole")
                  && centre instanceof Num n
                  && n.isInt()
                  && n.signum() <= 0
                  && n.intValue() > -DEEPEST_RECURRENCE;
      Term formula = isThere ? Analysis.expansion(call, place, call.args()) : null;
      if (formula != null) {
        return expander.of(SpecialValues.of(formula, regime));
      }
    }
    return nearCut(call);
  }

  /**
   * A function is continuous with the side of its cut on which the cut's term has a positive
   * imaginary part.
   */
  private @Nullable Series nearCut(Call call) {
    Regime regime = algebra.regime();
    for (Term cut : Analysis.cuts(call)) {
      Series series = cut.hasX() ? expander.of(cut) : Series.ONE;
      Term end = algebra.split(series).constant();
      if (regime.isZero(end)) {
        Term formula = Analysis.value(call);
        return formula == null ? null : expander.of(formula);
      }
      int side = expander.sideOfCut(cut, series);
      if (side != 0) {
        Term formula = Analysis.expansion(call, "cut", call.args());
        formula = formula != null ? formula : Analysis.value(call);
        if (formula == null && side < 0) {
          throw new ArithmeticException("no value of " + call.name() + " beyond its cut is known");
        }
        return formula == null ? null : expander.of(SpecialValues.of(formula, regime));
      }
    }
    return null;
  }

  /** The hypergeometric series with the call's parameters, in an argument that tends to zero. */
  Series hypergeometric(Call call) {
    SeriesAlgebra.Split split = algebra.split(expander.of(call.arg(2)));
    if (!split.unbounded().isEmpty()
        || !split.constant().isZero()
        || call.arg(0).hasX()
        || call.arg(1).hasX()) {
      throw new ArithmeticException("the argument of a formal series does not tend to zero");
    }
    return algebra.hypergeometric(
        k -> shifted(call.arg(0), k).over(shifted(call.arg(1), k).times(Num.of(k + 1L))),
        split.small());
  }

  private static Term shifted(Term parameters, int k) {
    return Terms.product(Lists.transform(parameters.args(), Num.of(k)::plus));
  }
}

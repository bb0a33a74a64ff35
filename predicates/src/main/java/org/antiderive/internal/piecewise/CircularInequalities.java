package org.antiderive.internal.piecewise;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.calculus.Derivative;
import org.antiderive.internal.elementary.Angle;
import org.antiderive.internal.elementary.Transcendentals;
import org.antiderive.internal.elementary.Trig;
import org.antiderive.internal.limit.SpecialValues;
import org.antiderive.internal.numeric.Numeric;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;

/** Inequalities in circular functions, on an interval that holds finitely many of their periods. */
final class CircularInequalities {
  /** The most half turns of an angle that are gone through one by one. */
  private static final int MAX_HALF_TURNS = 48;

  private static final Term HALF_PI = Sym.PI.times(Num.HALF);

  private final Inequalities solver;
  private final Span span;
  private final Region region;

  CircularInequalities(Inequalities solver, Span span, Region region) {
    this.solver = solver;
    this.span = span;
    this.region = region;
  }

  /** A sum as it is, and then in fewer of the sine and cosine of its angle. */
  static List<Term> spellings(Term sum) {
    Angle angle = Angle.common(sum);
    if (angle == null || angle.hyperbolic()) {
      return List.of(sum);
    }
    Term sine = angle.of(Trig.SIN);
    Term cosine = angle.of(Trig.COS);
    List<Term> all =
        new ArrayList<>(List.of(sum, squaresIn(sum, sine, cosine), squaresIn(sum, cosine, sine)));
    Map<Term, Term> parts = new HashMap<>(Expansion.linearParts(sum));
    Term a = parts.remove(sine);
    Term b = parts.remove(cosine);
    if (a != null && b != null && Set.of(Num.ONE).containsAll(parts.keySet())) {
      Term ratio = Simplify.simplify(b.over(a));
      Term amplitude = a.times(Num.ONE.plus(ratio.pow(2)).sqrt());
      Term shifted = Terms.call("sin", angle.value().plus(Terms.call("atan", ratio)));
      all.add(amplitude.times(shifted).plus(parts.getOrDefault(Num.ONE, Num.ZERO)));
    }
    return all;
  }

  private static Term squaresIn(Term term, Term from, Term to) {
    if (term.base().equals(from) && term.exponent().over(Num.TWO).isInteger()) {
      return Num.ONE.minus(to.pow(2)).pow(term.exponent().over(Num.TWO));
    }
    return term.map(part -> squaresIn(part, from, to));
  }

  /** The chart of call - level. */
  SignChart above(Call call, Term level) {
    Term u = call.arg(0);
    return switch (Objects.requireNonNull(Trig.of(call))) {
      case SIN -> sineAbove(u, level);
      case COS -> sineAbove(u.plus(HALF_PI), level, () -> HALF_PI.minus(exact("acos", level)));
      case TAN ->
          sineAbove(u.minus(exact("atan", level)), Num.ZERO)
              .times(sineAbove(u.plus(HALF_PI), Num.ZERO));
      case COT ->
          sineAbove(u.plus(exact("atan", level)).plus(HALF_PI), Num.ZERO)
              .times(sineAbove(u, Num.ZERO));
      case SEC -> reciprocalAbove(Terms.call("cos", u), level);
      case CSC -> reciprocalAbove(Terms.call("sin", u), level);
    };
  }

  private SignChart reciprocalAbove(Term wave, Term level) {
    return solver.chartOf(Num.ONE.minus(level.times(wave))).times(solver.chartOf(wave));
  }

  private Term exact(String inverse, Term level) {
    Term angle = Terms.call(inverse, level);
    return Numeric.isConstant(level) ? SpecialValues.of(angle, region.regime()) : angle;
  }

  private SignChart sineAbove(Term u, Term level) {
    return sineAbove(u, level, () -> exact("asin", level));
  }

  /** The sine is above the level between the two angles of each turn at which it meets it. */
  private SignChart sineAbove(Term u, Term level, Supplier<Term> arcsine) {
    if (region.signOf(level.minus(Num.ONE)) > 0) {
      return SignChart.constant(-1);
    }
    if (region.signOf(level.plus(Num.ONE)) < 0) {
      return SignChart.constant(1);
    }
    Term first = arcsine.get();
    if (!Expansion.isPolynomial(u) || Transcendentals.slope(u) == null) {
      SignChart slope = solver.chartOf(Derivative.of(u));
      if (span.cutAt(slope.points(), region).size() > 1) {
        throw Inequalities.unsolved(u);
      }
    }
    Term from = region.limit(u, span.lo(), 1).over(Sym.PI.times(Num.TWO));
    Term to = region.limit(u, span.hi(), -1).over(Sym.PI.times(Num.TWO));
    if (Region.infinity(from) != 0 || Region.infinity(to) != 0) {
      throw Inequalities.unsolved(u);
    }
    long least = Math.min(turnsBelow(from), turnsBelow(to));
    long most = Math.max(-turnsBelow(from.negate()), -turnsBelow(to.negate()));
    if (2 * (most - least) > MAX_HALF_TURNS) {
      throw Inequalities.unsolved(u);
    }
    SignChart chart = SignChart.constant(-1);
    for (long turn = least; turn <= most; turn++) {
      Term whole = Sym.PI.times(Num.of(2 * turn));
      chart = chart.times(solver.chartOf(u.minus(whole).minus(first)));
      chart = chart.times(solver.chartOf(u.minus(whole).minus(Sym.PI).plus(first)));
    }
    return chart;
  }

  /** An integer that is proved not to be above the count of turns, and is not far below it. */
  private long turnsBelow(Term count) {
    Term turns = Expansion.expand(count);
    double value = Numeric.realValue(turns, region.regime().witness());
    for (int margin = 0; margin < 4 && Math.abs(value) < 1e9; margin++) {
      long guess = (long) Math.floor(value) - margin;
      Term excess = turns.minus(Num.of(guess));
      if (Numeric.isConstant(excess)
          ? region.signOf(excess) >= 0
          : region.assumptions().signOf(Expansion.expand(excess.times(Sym.PI))).direction() > 0) {
        return guess;
      }
    }
    throw Inequalities.unsolved(turns);
  }
}

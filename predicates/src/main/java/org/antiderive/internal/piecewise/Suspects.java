package org.antiderive.internal.piecewise;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.assume.Signs;
import org.antiderive.internal.calculus.Analysis;
import org.antiderive.internal.elementary.Angle;
import org.antiderive.internal.elementary.Transcendentals;
import org.antiderive.internal.elementary.Trig;
import org.antiderive.internal.numeric.Numeric;
import org.antiderive.internal.numeric.Point;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Power;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;

/**
 * The points at which an antiderivative may jump: the zeros of what it divides by or branches on.
 */
final class Suspects {
  private static final int LARGEST_GUARD = 120;

  /** Complex exponentials meet their cuts at multiples of pi over this. */
  private static final int PARTS_OF_A_HALF_TURN = 4;

  private Suspects() {}

  /**
   * A point, or one of a periodic family.
   *
   * @param period 0 for a single point
   */
  record Place(Term point, Term period) {}

  static List<Place> of(Term answer, Region region) {
    Point witness = region.regime().witness();
    Angle angle = Angle.common(circular(answer));
    Term period =
        angle == null
            ? Num.ZERO
            : Sym.PI
                .times(Num.TWO)
                .over(angle.rate())
                .times(Num.of(Signs.looksPositive(angle.rate()) ? 1 : -1));
    Map<Long, Place> single = new TreeMap<>();
    Map<Long, Place> periodic = new TreeMap<>();
    List<Term> repeating = new ArrayList<>();
    Term origin =
        angle == null
            ? Num.ZERO
            : Objects.requireNonNullElse(Transcendentals.zeroOf(angle.value()), Num.ZERO);
    for (Term guard : guards(answer)) {
      boolean repeats = angle != null && Angle.common(circular(guard)) != null;
      Span span = repeats ? new Span(origin, origin.plus(period)) : Span.LINE;
      for (Term point : points(guard, span, region)) {
        double value = Numeric.realValue(point, witness);
        if (repeats) {
          repeating.add(point);
        } else if (Double.isFinite(value)) {
          single.putIfAbsent(Math.round(value * 1e9), new Place(point, Num.ZERO));
        }
      }
    }
    for (int part = 0; angle != null && part < 2 * PARTS_OF_A_HALF_TURN; part++) {
      repeating.add(origin.plus(period.times(Num.of(part, 2 * PARTS_OF_A_HALF_TURN))));
    }
    for (Term point : repeating) {
      double turns = Numeric.realValue(point.minus(origin).over(period), witness) + 1e-11;
      if (Double.isFinite(turns)) {
        Term first = Expansion.expand(point.minus(period.times(Num.of((long) Math.floor(turns)))));
        periodic.merge(
            Math.round((turns - Math.floor(turns)) * 1e8),
            new Place(first, period),
            (a, b) -> a.point.size() <= b.point.size() ? a : b);
      }
    }
    return Stream.concat(periodic.values().stream(), single.values().stream()).toList();
  }

  /**
   * A list of sines that have the angles of a term's circular functions and complex exponentials.
   */
  private static Term circular(Term term) {
    List<Term> waves = new ArrayList<>();
    term.visit(
        part -> {
          if (Angle.isLinearCall(part) && !Trig.isHyperbolic(part)) {
            waves.add(part);
          } else if (part.base().equals(Sym.E) && part.hasX()) {
            Term angle = Expansion.expand(part.exponent().over(Terms.I));
            if (!angle.contains(Terms.I)) {
              waves.add(Terms.call("sin", angle));
            }
          }
        });
    return Terms.list(waves);
  }

  private static List<Term> points(Term guard, Span span, Region region) {
    try {
      return new Inequalities(span, region).chartOf(guard).points();
    } catch (ArithmeticException unsolved) {
      return List.of();
    }
  }

  private static Set<Term> guards(Term answer) {
    Set<Term> guards = new LinkedHashSet<>();
    answer.visit(
        part -> {
          if (part instanceof Power
              && !(part.exponent().isInteger() && part.exponent().coefficient().signum() > 0)) {
            guards.addAll(part.base().factors());
          } else if (part instanceof Call call && call.hasX() && Trig.of(call) != null) {
            guards.add(Trig.isHyperbolic(call) ? call.arg(0) : call);
          } else if (part instanceof Call call && call.hasX() && !call.is("entire")) {
            call.args().forEach(argument -> guards.addAll(argument.factors()));
            guards.addAll(Analysis.cuts(call));
          }
        });
    guards.removeIf(
        guard ->
            !guard.hasX()
                || guard.size() > LARGEST_GUARD
                || guard.contains(Terms.I)
                || guard.contains(Sym.ROOT));
    return guards;
  }
}

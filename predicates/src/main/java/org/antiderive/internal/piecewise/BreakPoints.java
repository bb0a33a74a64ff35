package org.antiderive.internal.piecewise;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.assume.Assumptions;
import org.antiderive.internal.assume.Refinement;
import org.antiderive.internal.calculus.Derivative;
import org.antiderive.internal.definite.Bound;
import org.antiderive.internal.driver.Subgoals;
import org.antiderive.internal.elementary.Transcendentals;
import org.antiderive.internal.numeric.Numeric;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.antiderive.internal.tidy.Tidy;
import org.jspecify.annotations.Nullable;

/** Cuts an interval where an integrand changes from one formula to another. */
public final class BreakPoints {
  /** The most values of a floor that are gone through one by one. */
  private static final int MAX_LEVELS = 32;

  /** The most pieces of a piecewise antiderivative. */
  private static final int MAX_PIECES = 64;

  private BreakPoints() {}

  /** An integrand on part of an interval. */
  record Piece(Span span, Term integrand) {}

  /** The sum of the integrals over the pieces of one switch; null if none can be resolved. */
  public static @Nullable Term overPieces(Term integrand, Term lo, Term hi) {
    for (Term choice : choices(integrand)) {
      Region region = Region.choosing();
      List<Piece> pieces;
      int order;
      try {
        order = region.compare(hi, lo);
        pieces =
            pieces(
                new Piece(order < 0 ? new Span(hi, lo) : new Span(lo, hi), integrand),
                choice,
                region,
                true);
      } catch (ArithmeticException unsolved) {
        continue;
      }
      return Suppose.sum(
          pieces.stream()
              .map(piece -> piece.span.integralOf(piece.integrand.times(Num.of(order))))
              .toList(),
          region);
    }
    return null;
  }

  /** The guards of an integrand, and then its floors. */
  private static List<Term> choices(Term integrand) {
    return Stream.concat(Switches.guards(integrand).stream(), Switches.floors(integrand).stream())
        .toList();
  }

  private static List<Piece> pieces(Piece whole, Term choice, Region region, boolean mustBeReal) {
    boolean isFloor = choice.isCall("floor") && choice.hasX();
    Inequalities solver = new Inequalities(whole.span, region);
    if (mustBeReal || choice.contains(Terms.I)) {
      solver.requireReal(choice);
    }
    if (isFloor) {
      return stairs(whole, choice, region);
    }
    SignChart chart = solver.chartOf(choice);
    return whole.span.cutAt(chart.changes(), region).stream()
        .map(
            span ->
                new Piece(
                    span, Switches.where(whole.integrand, choice, chart.signOn(span, region))))
        .toList();
  }

  /** Cuts where the argument of a floor turns, or else where it passes an integer. */
  private static List<Piece> stairs(Piece whole, Term floor, Region region) {
    Term argument = floor.arg(0);
    Inequalities solver = new Inequalities(whole.span, region);
    SignChart slope = solver.chartOf(Derivative.of(argument));
    List<Span> monotonic = whole.span.cutAt(slope.points(), region);
    if (monotonic.size() > 1) {
      return monotonic.stream().map(span -> new Piece(span, whole.integrand)).toList();
    }
    boolean rises = slope.signOn(whole.span, region) > 0;
    Term left = region.limit(argument, whole.span.lo(), 1);
    Term right = region.limit(argument, whole.span.hi(), -1);
    List<Term> levels = levels(rises ? new Span(left, right) : new Span(right, left), region);
    List<Term> points = new ArrayList<>();
    for (Term level : levels.subList(1, levels.size())) {
      points.addAll(solver.chartOf(argument.minus(level)).changes());
    }
    List<Span> spans = whole.span.cutAt(points, region);
    if (spans.size() != levels.size()) {
      throw Inequalities.unsolved(argument);
    }
    List<Piece> pieces = new ArrayList<>();
    for (Term level : rises ? levels : Lists.reverse(levels)) {
      pieces.add(new Piece(spans.get(pieces.size()), withLevel(whole.integrand, floor, level)));
    }
    return pieces;
  }

  private static Term withLevel(Term term, Term floor, Term level) {
    return term.equals(floor)
        ? level
        : Switches.chosen(term, part -> withLevel(part, floor, level));
  }

  /** The values that floor takes on a range, if they are few. */
  private static List<Term> levels(Span range, Region region) {
    Term first = range.isFinite() ? floorOf(range.lo(), region) : null;
    if (first == null
        || region.assumptions().signOf(first.plus(Num.of(MAX_LEVELS)).minus(range.hi())).direction()
            <= 0) {
      throw new ArithmeticException("the floor takes too many values");
    }
    List<Term> levels = new ArrayList<>(List.of(first));
    for (Term next = first.plus(Num.ONE);
        region.compare(next, range.hi()) < 0;
        next = next.plus(Num.ONE)) {
      levels.add(next);
    }
    return levels;
  }

  /** The floor of a term that is free of x: a number, where the region leaves only one. */
  static Term floorOf(Term term, Region region) {
    Term floor = Refinement.of(Terms.call("floor", term), region.assumptions());
    double value =
        floor.any(part -> part.isCall("floor"))
            ? Numeric.realValue(term, region.regime().witness())
            : Double.NaN;
    Region proof = Region.fixed(region.assumptions());
    try {
      if (Math.abs(value) < 1e14) {
        Num near = Num.of(Math.round(value));
        Num guess = proof.compare(term, near) >= 0 ? near : near.subtract(Num.ONE);
        return proof.compare(term, guess) >= 0 && proof.signOf(guess.plus(Num.ONE).minus(term)) > 0
            ? guess
            : floor;
      }
    } catch (ArithmeticException undecided) {
      // The floor stays as it is written.
    }
    return floor;
  }

  /** The continuous antiderivative, piece by piece; null unless the break points have one order. */
  public static @Nullable Term joined(Term integrand) {
    Region region = Region.fixed(Assumptions.CURRENT.get());
    List<Piece> pieces = new ArrayList<>();
    resolve(new Piece(Span.LINE, integrand), region, pieces);
    List<Term> cases = new ArrayList<>();
    Term last = null;
    for (Piece piece : pieces) {
      Term raw = Subgoals.valueOf(Terms.call("int", piece.integrand));
      if (raw == null) {
        return null;
      }
      Term next = Tidy.antiderivative(raw);
      if (last != null) {
        cases.add(Terms.list(last, Terms.call("lt", Sym.X, piece.span.lo())));
        next = next.plus(gap(last, next, piece.span.lo(), region));
      }
      last = next;
    }
    return Terms.call("piecewise", Terms.list(cases), Objects.requireNonNull(last));
  }

  /**
   * What the right function lacks of the left at a point; 0 if either has no finite limit there.
   */
  private static Term gap(Term left, Term right, Term point, Region region) {
    Term gap;
    try {
      gap = region.limit(left, point, -1).minus(region.limit(right, point, 1));
      if (gap.contains(Bound.INFINITY)) {
        return Num.ZERO;
      }
    } catch (ArithmeticException noLimit) {
      gap = left.minus(right).replace(Sym.X, point);
    }
    return Simplify.simplify(gap);
  }

  private static void resolve(Piece piece, Region region, List<Piece> done) {
    if (!piece.integrand.any(part -> part.isCall("piecewise"))) {
      Piece before = done.isEmpty() ? null : done.get(done.size() - 1);
      if (before != null && before.integrand.equals(piece.integrand)) {
        done.set(
            done.size() - 1,
            new Piece(new Span(before.span.lo(), piece.span.hi()), piece.integrand));
      } else {
        done.add(piece);
      }
      return;
    }
    List<Term> guards = Switches.guards(piece.integrand);
    if (guards.isEmpty() || done.size() >= MAX_PIECES) {
      throw Inequalities.unsolved(piece.integrand);
    }
    pieces(piece, guards.get(0), region, false).forEach(part -> resolve(part, region, done));
  }

  /** {v, w1, w2}: a guard of a case that is linear or constant, and the term on its two sides. */
  public static @Nullable Term sides(Term term) {
    return Switches.guards(term).stream()
        .filter(guard -> Transcendentals.slope(guard) != null && !guard.contains(Terms.I))
        .findFirst()
        .map(
            guard ->
                Terms.list(guard, Switches.where(term, guard, 1), Switches.where(term, guard, -1)))
        .orElse(null);
  }
}

package org.antiderive.internal.piecewise;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.algebra.ZeroTest;
import org.antiderive.internal.assume.Assumptions;
import org.antiderive.internal.assume.Fact;
import org.antiderive.internal.assume.Refinement;
import org.antiderive.internal.assume.WholeTurns;
import org.antiderive.internal.calculus.Derivative;
import org.antiderive.internal.definite.Conditional;
import org.antiderive.internal.definite.Results;
import org.antiderive.internal.elementary.Angle;
import org.antiderive.internal.elementary.Transcendentals;
import org.antiderive.internal.numeric.Numeric;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/** Integrals with any number of pieces, as sums over the periods of a floor or a periodic guard. */
public final class Periods {
  private Periods() {}

  /** A length by which x may move without changing a guard, or a floor but by an integer. */
  public static @Nullable Term of(Term integrand) {
    Term period = null;
    List<Term> lengths = new ArrayList<>();
    for (Term floor : Switches.floors(integrand)) {
      Term slope = Transcendentals.slope(floor.arg(0));
      if (slope != null) {
        lengths.add(slope.pow(-1));
      }
    }
    for (Term choice :
        Iterables.concat(
            Switches.guards(integrand),
            Switches.floors(integrand),
            Transcendentals.find(integrand, Impulses::isImpulse))) {
      Angle angle = Angle.common(choice);
      if (angle != null && !angle.hyperbolic()) {
        Term half = Sym.PI.over(angle.rate());
        boolean isAbsolute =
            integrand.contains(Terms.call("abs", choice)) && !Switches.hasCases(integrand);
        boolean flips =
            isAbsolute && ZeroTest.isZero(choice.plus(choice.replace(Sym.X, Sym.X.plus(half))));
        lengths.add(flips ? half : half.times(Num.TWO));
      }
    }
    for (Term length : lengths) {
      Num ratio = period == null ? Num.ONE : ZeroTest.asNumber(length.over(period));
      if (ratio == null) {
        return null;
      }
      period = period == null ? length : period.times(Num.of(ratio.numerator().abs()));
    }
    return period;
  }

  /** The sum over whole periods from lo, which is finite, and the rest up to hi. */
  public static @Nullable Term sum(Term integrand, Term length, Term lo, Term hi) {
    Region region = Region.choosing();
    if (region.compare(hi, lo) < 0) {
      Term mirrored = integrand.replace(Sym.X, Sym.X.negate()).negate();
      return Suppose.sum(List.of(new Span(lo.negate(), hi.negate()).integralOf(mirrored)), region);
    }
    Term period = length.times(Num.of(region.signOf(length)));
    if (!Numeric.isConstant(lo) && !Numeric.isConstant(Simplify.simplify(lo.over(period)))) {
      return fromZero(integrand, lo, hi, region);
    }
    Term all = Terms.list(integrand, lo, hi);
    Sym k = Suppose.fresh("k", all, region.assumptions());
    Term quotient = Region.infinity(hi) != 0 ? hi : Simplify.simplify(hi.minus(lo).over(period));
    Term count = Region.infinity(hi) != 0 ? hi : BreakPoints.floorOf(quotient, region);
    if (count.isZero() || (count.equals(quotient) && count.isOne())) {
      return null;
    }
    List<Fact> range = new ArrayList<>(List.of(Fact.integer(k), Fact.nonnegative(k)));
    if (count instanceof Num) {
      range.add(Fact.nonnegative(count.minus(k)));
    }
    Assumptions given = region.assumptions().with(range);
    Term shifted =
        Refinement.of(
            arguments(integrand.replace(Sym.X, Sym.X.plus(lo).plus(k.times(period)))), given);
    Term term =
        free(
            k,
            Suppose.derived(new Span(Num.ZERO, period).integralOf(shifted), given, false),
            given,
            region);
    if (Region.infinity(hi) != 0) {
      return PeriodSums.series(
          integrand, term, shifted.replace(Map.of(k, Sym.X, Sym.X, k)), k, region);
    }
    Term rest = Num.ZERO;
    if (!ZeroTest.areEqual(count, quotient)) {
      Term width = hi.minus(lo).minus(count.times(period));
      rest =
          count instanceof Num
              ? Suppose.value(
                  new Span(Num.ZERO, width).integralOf(shifted.replace(k, count)), region)
              : partOfAPeriod(shifted, period, k, given, region)
                  .replace(Map.of(k, count, Sym.X, width));
    }
    return region.conditional(
        Results.isDivergent(rest)
            ? rest
            : WholeTurns.of(
                PeriodSums.finite(term, count, region).plus(rest), region.assumptions()));
  }

  /** A symbolic lower bound would move the break points, so the periods are counted from 0. */
  private static Term fromZero(Term integrand, Term lo, Term hi, Region region) {
    if (Region.infinity(hi) == 0 && Numeric.isConstant(hi)) {
      Term mirrored = integrand.replace(Sym.X, Sym.X.negate());
      return Suppose.sum(List.of(new Span(hi.negate(), lo.negate()).integralOf(mirrored)), region);
    }
    Term sum =
        Suppose.sum(
            List.of(
                new Span(Num.ZERO, hi).integralOf(integrand),
                new Span(Num.ZERO, lo).integralOf(integrand.negate())),
            region);
    if (sum.any(Results::isDivergent)) {
      throw new ArithmeticException("the integral from 0 diverges");
    }
    return sum;
  }

  /** The term with the arguments of its calls multiplied out. */
  static Term arguments(Term term) {
    return term instanceof Call
        ? term.map(
            part -> part.isCall(Call.LIST) ? arguments(part) : Expansion.expand(arguments(part)))
        : term.map(Periods::arguments);
  }

  /** The integral over period k as a term in x; its conditions must not depend on k. */
  private static Term free(Sym k, Term result, Assumptions given, Region region) {
    Conditional found = Conditional.of(result);
    if (Suppose.isOpen(result)
        || Results.isDivergent(found.value())
        || found.conditions().stream().anyMatch(fact -> fact.term().contains(k))) {
      throw new ArithmeticException("the integral over a period is not found");
    }
    region.note(found.conditions());
    return Refinement.of(found.value(), given).replace(k, Sym.X);
  }

  /** The integral from the start of period k, with x for the length that it covers. */
  private static Term partOfAPeriod(
      Term shifted, Term period, Sym k, Assumptions given, Region region) {
    Sym width = Suppose.fresh("w", Terms.list(shifted, period, k), given);
    Assumptions inside = given.with(new Span(Num.ZERO, period).factsOn(width));
    Conditional found = Cases.over(width, new Span(Num.ZERO, width).integralOf(shifted), inside);
    if (found.conditions().stream().anyMatch(fact -> fact.term().contains(k))) {
      throw new ArithmeticException("the integral over a part of a period is not found");
    }
    region.note(found.conditions());
    return found.value().replace(width, Sym.X);
  }

  /** The integral in the argument of a floor that is monotonic and not linear, as the new x. */
  public static @Nullable Term overArgument(Term integrand, Term lo, Term hi) {
    Term floor =
        Switches.floors(integrand).stream()
            .filter(call -> Transcendentals.slope(call.arg(0)) == null)
            .findFirst()
            .orElse(null);
    Region region = Region.choosing();
    if (floor == null || region.compare(hi, lo) < 0) {
      return null;
    }
    Span span = new Span(lo, hi);
    Term argument = floor.arg(0);
    Inequalities solver = new Inequalities(span, region);
    solver.requireReal(argument);
    SignChart slope = solver.chartOf(Derivative.of(argument));
    if (span.cutAt(slope.points(), region).size() > 1) {
      return null;
    }
    int sign = slope.signOn(span, region);
    Term left = region.limit(argument, lo, 1);
    Term right = region.limit(argument, hi, -1);
    Span range = sign > 0 ? new Span(left, right) : new Span(right, left);
    Sym y = Suppose.fresh("y", Terms.list(integrand, lo, hi), region.assumptions());
    Assumptions given = region.assumptions().with(range.factsOn(y));
    Region inside = Region.fixed(given);
    List<Term> roots =
        new Inequalities(span, inside)
            .chartOf(argument.minus(y)).changes().stream()
                .filter(root -> span.holds(root, inside))
                .toList();
    if (roots.size() != 1) {
      return null;
    }
    Term inverse = roots.get(0);
    Term changed =
        integrand
            .replace(argument, y)
            .replace(Sym.X, inverse)
            .times(Derivative.of(inverse, y))
            .times(Num.of(sign));
    return Suppose.sum(
        List.of(range.integralOf(Refinement.of(changed, given).replace(y, Sym.X))), region);
  }

  /**
   * The sum of the jumps of an antiderivative up to where the symbol k, which stands in it for a
   * floor, has its value. The floor's argument must take each value once.
   */
  public static Term jumps(Term antiderivative, Term k, Term argument) {
    Assumptions given = Assumptions.CURRENT.get().with(List.of(Fact.integer(k)));
    boolean isNonnegative =
        argument.exponent().equals(Num.HALF) || given.signOf(argument).direction() > 0;
    given = isNonnegative ? given.with(List.of(Fact.nonnegative(k))) : given;
    Term excess = argument.minus(k).minus(Num.ONE);
    Term zero = Transcendentals.slope(excess) == null ? null : Transcendentals.zeroOf(excess);
    List<Term> places =
        zero != null
            ? List.of(zero)
            : new Inequalities(Span.LINE, Region.fixed(given)).chartOf(excess).points();
    if (places.size() != 1) {
      throw Inequalities.unsolved(excess);
    }
    Term jump =
        antiderivative
            .replace(k, k.plus(Num.ONE))
            .minus(antiderivative)
            .replace(Sym.X, places.get(0));
    Term term = Refinement.of(arguments(jump), given).replace(k, Sym.X);
    Term sum = Summation.antidifference(term, Region.fixed(Assumptions.CURRENT.get()));
    return Simplify.simplify(sum.replace(Sym.X, k));
  }

  /** The argument of an innermost floor in the term, if there is one. */
  public static @Nullable Term floorArgument(Term term) {
    return Switches.floors(term).stream()
        .map(floor -> floor.arg(0))
        .filter(argument -> !argument.contains(Terms.I))
        .findFirst()
        .orElse(null);
  }
}

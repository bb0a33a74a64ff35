package org.antiderive.internal.piecewise;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.algebra.ZeroTest;
import org.antiderive.internal.assume.Assumptions;
import org.antiderive.internal.assume.Fact;
import org.antiderive.internal.assume.Refinement;
import org.antiderive.internal.calculus.Derivative;
import org.antiderive.internal.definite.Bound;
import org.antiderive.internal.definite.Conditional;
import org.antiderive.internal.definite.Results;
import org.antiderive.internal.elementary.Angle;
import org.antiderive.internal.elementary.Transcendentals;
import org.antiderive.internal.limit.Approach;
import org.antiderive.internal.limit.Integrability;
import org.antiderive.internal.limit.Regime;
import org.antiderive.internal.numeric.Numeric;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/** Integrals with any number of pieces, as sums over the periods of a floor or a periodic guard. */
public final class Periods {
  /** The most terms that are added one by one where their sum has no closed form. */
  private static final int MAX_TERMS = 1000;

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
    for (Term choice : Iterables.concat(Switches.guards(integrand), Switches.floors(integrand))) {
      Angle angle = Angle.common(choice);
      if (angle != null && !angle.hyperbolic()) {
        lengths.add(Sym.PI.times(Num.TWO).over(angle.rate()));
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
      return series(integrand, term, shifted.replace(Map.of(k, Sym.X, Sym.X, k)), k, region);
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
        Results.isDivergent(rest) ? rest : finiteSum(term, count, region).plus(rest));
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

  private static Term finiteSum(Term term, Term count, Region region) {
    try {
      Term sum = Summation.antidifference(term, region);
      return sum.replace(Sym.X, count).minus(sum.replace(Sym.X, Num.ZERO));
    } catch (ArithmeticException noClosedForm) {
      if (!(count instanceof Num n && n.isInt() && n.intValue() <= MAX_TERMS)) {
        throw noClosedForm;
      }
      return Terms.sum(
          IntStream.range(0, n.intValue()).mapToObj(k -> term.replace(Sym.X, Num.of(k))).toList());
    }
  }

  /** The series converges to the integral only if what a part of a period adds tends to zero. */
  private static @Nullable Term series(
      Term integrand, Term term, Term shifted, Sym offset, Region region) {
    Assumptions whole =
        region.assumptions().with(List.of(Fact.integer(Sym.X), Fact.nonnegative(Sym.X)));
    Term even = Refinement.of(term.replace(Sym.X, Sym.X.times(Num.TWO)), whole);
    Term odd = Refinement.of(term.replace(Sym.X, Sym.X.times(Num.TWO).plus(Num.ONE)), whole);
    boolean alternates = term.any(part -> part.base().equals(Num.MINUS_ONE) && part.hasX());
    Approach far = Approach.infinity(1);
    Regime regime = region.regime();
    if (Numeric.symbols(term).stream().allMatch(Term::hasX)
        && (far.integrability(alternates ? even.plus(odd) : term, regime) == Integrability.DIVERGES
            || (alternates
                && far.limit(even, regime) instanceof Approach.Finite rest
                && !regime.isZero(rest.value())))) {
      return region.conditional(Results.divergent(integrand, Bound.INFINITY));
    }
    Term sum = Summation.antidifference(alternates ? even.plus(odd) : term, region);
    Term limit = region.limit(sum, Bound.INFINITY, -1);
    if (Region.infinity(limit) != 0) {
      return null;
    }
    for (Term size : sizes(shifted, offset)) {
      Region sized = Region.choosing();
      sized.note(region.assumptions().facts());
      if (!sized.limit(size, Bound.INFINITY, -1).isZero()) {
        return null;
      }
    }
    return region.conditional(limit.minus(sum.replace(Sym.X, Num.ZERO)));
  }

  /** Each formula that a term may take, with symbols for its signs and for what only repeats. */
  private static List<Term> sizes(Term term, Sym offset) {
    List<Term> guards =
        Switches.guards(term).stream()
            .filter(guard -> term.any(part -> part.isCall("piecewise")))
            .toList();
    if (!guards.isEmpty()) {
      return Stream.of(1, -1)
          .flatMap(sign -> sizes(Switches.where(term, guards.get(0), sign), offset).stream())
          .toList();
    }
    return List.of(masked(term, offset));
  }

  private static Term masked(Term term, Sym offset) {
    boolean repeats = term.is("piecewise") && !term.hasX() && term.contains(offset);
    return repeats || (term.base().equals(Num.MINUS_ONE) && term.hasX())
        ? Sym.of("#" + Math.floorMod(term.hashCode(), 1000))
        : term.map(part -> masked(part, offset));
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
    boolean isNonnegative = argument.exponent().equals(Num.HALF) || given.signOf(argument).direction() > 0;
    given = isNonnegative ? given.with(List.of(Fact.nonnegative(k))) : given;
    Term excess = argument.minus(k).minus(Num.ONE);
    Term zero = Transcendentals.slope(excess) == null ? null : Transcendentals.zeroOf(excess);
    List<Term> places = zero != null ? List.of(zero) : new Inequalities(Span.LINE, Region.fixed(given)).chartOf(excess).points();
    if (places.size() != 1) {
      throw Inequalities.unsolved(excess);
    }
    Term jump = antiderivative.replace(k, k.plus(Num.ONE)).minus(antiderivative).replace(Sym.X, places.get(0));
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

package org.antiderive.internal.vocabulary;

import org.antiderive.internal.formula.Vocabulary;
import org.antiderive.internal.piecewise.BreakPoints;
import org.antiderive.internal.piecewise.Cases;
import org.antiderive.internal.piecewise.Impulses;
import org.antiderive.internal.piecewise.InnerIntegrals;
import org.antiderive.internal.piecewise.Periods;
import org.antiderive.internal.piecewise.Switches;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/** Functions that are defined by cases, cases of the parameters, and multiple integrals. */
final class PiecewiseWords {
  private PiecewiseWords() {}

  static void addTo(Vocabulary words) {
    words.predicate(
        "hasCases(u)",
        "u holds piecewise, or a function that is declared with @cases",
        a -> Switches.hasCases(a.get(0)));
    words.helper(
        "byDefinition(u)",
        "u with each function that has @cases written by them, if it holds one",
        a -> changed(a.get(0), Switches.unfolded(a.get(0))));
    words.helper(
        "withSigns(u)",
        "u with its cases written as products of signs, if it has any",
        a -> changed(a.get(0), Switches.withSigns(a.get(0))));
    words.helper(
        "overPieces(u, lo, hi)",
        "the sum of the integrals of u between the points where one of its comparisons, signs or floors changes",
        a ->
            a.get(0).isCall("principal")
                ? null
                : BreakPoints.overPieces(a.get(0), a.get(1), a.get(2)));
    words.helper(
        "joinedPieces(u)",
        "the continuous antiderivative of u, with a case between each two break points",
        a -> BreakPoints.joined(a.get(0)));
    words.helper(
        "sides(u)",
        "{v, w1, w2} for a linear v on whose sign u depends: u is w1 where v > 0 and w2 where v < 0",
        a -> BreakPoints.sides(a.get(0)));
    words.helper(
        "floorArgument(u)",
        "the argument of an innermost floor of x in u",
        a -> Periods.floorArgument(a.get(0)));
    words.helper(
        "sumOfJumps(w, k, v)",
        "the sum of the jumps of w up to the step k, where k stands for floor(v) and v takes each value once",
        a -> Periods.jumps(a.get(0), a.get(1), a.get(2)));
    words.method(
        "stepPeriod(u)",
        "a period of the comparisons, signs and fractional parts in u",
        a -> Periods.of(a.get(0)));
    words.helper(
        "overPeriods(u, p, lo, hi)",
        "the sum of the integrals of u over the periods of length p from lo on, in closed form",
        a -> Periods.sum(a.get(0), a.get(1), a.get(2), a.get(3)));
    words.helper(
        "overFloorArgument(u, lo, hi)",
        "the integral of u with the monotonic argument of a floor as its variable",
        a -> Periods.overArgument(a.get(0), a.get(1), a.get(2)));
    words.method(
        "impulseParts(u)",
        "{d, v, w} with u = v*d + w, for a call d of dirac",
        a -> Impulses.parts(a.get(0)));
    words.helper(
        "sifted(v, d, lo, hi)",
        "the integral of v times the impulse d, from the values of v at the zeros of its argument",
        a -> Impulses.sifted(a.get(0), a.get(1), a.get(2), a.get(3)));
    words.helper(
        "impulseSteps(v, d)",
        "the antiderivative of v times the impulse d: a step at each zero of its argument",
        a -> Impulses.steps(a.get(0), a.get(1)));
    words.predicate(
        "hasOpenCases(u, lo, hi)",
        "the integral has parameters, and is the problem itself rather than one of its steps",
        a -> Cases.areOpen(Terms.call("definite", a)));
    words.helper(
        "allCases(u, lo, hi)",
        "the integral in each region and at each special value of its parameters, as a piecewise term",
        a -> Cases.of(Terms.call("definite", a)));
    words.predicate(
        "hasInnerIntegral(u)", "u holds integral_over", a -> InnerIntegrals.areIn(a.get(0)));
    words.helper(
        "innerFirst(u, lo, hi)",
        "the integral of u, once an inner integral is done for each x between the bounds",
        a -> InnerIntegrals.outerIntegral(a.get(0), a.get(1), a.get(2)));
    words.helper(
        "innerDone(u, lo, hi)",
        "u with an inner integral done for all x between the bounds",
        a -> InnerIntegrals.evaluated(a.get(0), a.get(1), a.get(2)));
    words.helper(
        "otherOrder(u, lo, hi)",
        "the double integral in the other order, where u is bounded on a bounded region",
        a -> InnerIntegrals.exchanged(a.get(0), a.get(1), a.get(2)));
    words.method(
        "overRadius(u, lo, hi)",
        "the double integral of a function of x^2 + y^2 on a disc or the plane, or half or a quarter of one, as a single integral",
        a -> InnerIntegrals.overRadius(a.get(0), a.get(1), a.get(2)));
  }

  private static @Nullable Term changed(Term before, Term after) {
    return after.equals(before) ? null : after;
  }
}

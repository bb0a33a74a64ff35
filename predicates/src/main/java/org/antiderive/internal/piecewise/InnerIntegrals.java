package org.antiderive.internal.piecewise;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.antiderive.internal.algebra.ZeroTest;
import org.antiderive.internal.assume.Assumptions;
import org.antiderive.internal.assume.Fact;
import org.antiderive.internal.assume.Refinement;
import org.antiderive.internal.assume.Sign;
import org.antiderive.internal.calculus.Derivative;
import org.antiderive.internal.definite.Bound;
import org.antiderive.internal.definite.Conditional;
import org.antiderive.internal.definite.Witnesses;
import org.antiderive.internal.elementary.Transcendentals;
import org.antiderive.internal.elementary.Trig;
import org.antiderive.internal.numeric.Numeric;
import org.antiderive.internal.series.ClosedForms;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Power;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/** Does the inner integrals of a multiple integral, as functions of the outer variable. */
public final class InnerIntegrals {
  private static final String INNER = "integral_over";

  private InnerIntegrals() {}

  public static boolean areIn(Term term) {
    return term.any(part -> part.isCall(INNER));
  }

  /** The integral of an integrand whose first inner integral has been done. */
  public static Term outerIntegral(Term integrand, Term lo, Term hi) {
    Region region = Region.choosing();
    int order = region.compare(hi, lo);
    Term outer = evaluated(integrand, order < 0 ? new Span(hi, lo) : new Span(lo, hi), region);
    return Suppose.sum(List.of(new Span(lo, hi).integralOf(outer)), region);
  }

  /** The integrand with its first inner integral done, if that needs no assumption. */
  public static Term evaluated(Term integrand, Term lo, Term hi) {
    Region region = Region.choosing();
    Term outer =
        evaluated(
            integrand, region.compare(hi, lo) < 0 ? new Span(hi, lo) : new Span(lo, hi), region);
    if (Conditional.of(region.conditional(outer)).conditions().stream()
        .anyMatch(Fact::isInequality)) {
      throw new ArithmeticException("the inner integral needs assumptions");
    }
    return outer;
  }

  /** The rules know only x, so the outer variable is a parameter under another name meanwhile. */
  private static Term evaluated(Term integrand, Span span, Region region) {
    Term inner = outermost(integrand);
    if (!(inner.arg(1) instanceof Sym variable) || variable.isNumber()) {
      throw new ArithmeticException(inner.arg(1) + " is no variable");
    }
    Term ends = Terms.list(inner.arg(2), inner.arg(3), span.lo(), span.hi());
    Sym outer = Suppose.fresh("t", Terms.list(integrand, ends), region.assumptions());
    Term body =
        inner.arg(0).replace(variable.hasX() ? Map.of() : Map.of(variable, Sym.X, Sym.X, outer));
    Span range = new Span(inner.arg(2).replace(Sym.X, outer), inner.arg(3).replace(Sym.X, outer));
    Assumptions given = region.assumptions().with(span.factsOn(outer));
    given = given.with(radicands(range, given));
    Conditional found = Cases.over(outer, range.integralOf(Refinement.of(body, given)), given);
    region.note(found.conditions());
    return integrand.replace(inner, found.value().replace(outer, Sym.X));
  }

  /** The first inner integral that lies in no other; it may be free of x. */
  private static Term outermost(Term term) {
    return term.isCall(INNER)
        ? term
        : outermost(term.args().stream().filter(InnerIntegrals::areIn).findFirst().orElseThrow());
  }

  /** Bounds are real, so their radicands are positive, unless a point shows otherwise. */
  private static List<Fact> radicands(Span range, Assumptions given) {
    List<Fact> facts = new ArrayList<>();
    for (Term root :
        Transcendentals.find(
            Terms.list(range.lo(), range.hi()), part -> part.exponent().equals(Num.HALF))) {
      Fact fact = Fact.positive(root.base());
      if (!given.imply(fact) && Witnesses.first(given.with(List.of(fact.opposite()))) == null) {
        facts.add(fact);
      }
    }
    return facts;
  }

  /** The same double integral with the inner variable outside, for a region that is bounded. */
  public static @Nullable Term exchanged(Term integrand, Term lo, Term hi) {
    List<Term> inner = integrand.factors().stream().filter(factor -> factor.isCall(INNER)).toList();
    Span span = new Span(lo, hi);
    if (inner.size() != 1 || inner.get(0).arg(1).hasX() || !span.isFinite()) {
      return null;
    }
    Term y = inner.get(0).arg(1);
    Term body = integrand.over(inner.get(0)).times(inner.get(0).arg(0));
    Span range = new Span(inner.get(0).arg(2), inner.get(0).arg(3));
    Region region = Region.fixed(Assumptions.CURRENT.get());
    if (!range.isFinite()
        || areIn(body)
        || Terms.list(integrand.over(inner.get(0)), range.lo(), range.hi(), lo, hi).contains(y)
        || region.compare(hi, lo) < 0
        || signOn(range.hi().minus(range.lo()), span, region) <= 0
        || !isBounded(body)) {
      return null;
    }
    Term bottom =
        range.lo().replace(Sym.X, signOn(Derivative.of(range.lo()), span, region) > 0 ? lo : hi);
    Term top =
        range.hi().replace(Sym.X, signOn(Derivative.of(range.hi()), span, region) > 0 ? hi : lo);
    Term inside =
        Terms.call("all_of", Terms.call("lt", range.lo(), y), Terms.call("lt", y, range.hi()));
    Term swapped =
        Terms.call("piecewise", inside, body, Num.ZERO).replace(Map.of(y, Sym.X, Sym.X, y));
    return new Span(bottom, top).integralOf(Terms.call(INNER, swapped, y, lo, hi));
  }

  /**
   * The single integral over the radius, for a function of x^2 + y^2 on a disc about 0, on the
   * plane, or on a half or a quarter of either; null for any other double integral.
   */
  public static @Nullable Term overRadius(Term integrand, Term lo, Term hi) {
    if (!integrand.isCall(INNER) || integrand.arg(1).hasX() || areIn(integrand.arg(0))) {
      return null;
    }
    Term y = integrand.arg(1);
    Term top = integrand.arg(3);
    boolean isPlane = hi.equals(Bound.INFINITY);
    Term body = integrand.arg(0);
    boolean isRound =
        isPlane
            // Waves may converge in one order of summation only.
            ? top.equals(hi)
                && !body.any(
                    part -> part.is("oscillates") || Trig.of(part) != null || part.equals(Terms.I))
            : !top.contains(Bound.INFINITY)
                && top.exponent().equals(Num.HALF)
                && Assumptions.CURRENT.get().signOf(hi) == Sign.POSITIVE
                && ZeroTest.areEqual(top.base(), hi.pow(2).minus(Sym.X.pow(2)));
    int quarters = halves(lo, hi) * halves(integrand.arg(2), top);
    Term radial = body.replace(y, Num.ZERO);
    Term turned = radial.replace(Sym.X, Sym.X.pow(2).plus(y.pow(2)).sqrt());
    if (!isRound || quarters == 0 || hi.contains(y) || !spread(turned).equals(spread(body))) {
      return null;
    }
    return new Span(Num.ZERO, hi)
        .integralOf(Sym.PI.times(Num.of(quarters, 2)).times(Sym.X).times(radial));
  }

  /** How many halves of the range from -hi to hi lie above lo; 0 if that is no whole number. */
  private static int halves(Term lo, Term hi) {
    return lo.isZero() ? 1 : lo.equals(hi.negate()) ? 2 : 0;
  }

  private static Term spread(Term term) {
    return ClosedForms.distribute(term.map(InnerIntegrals::spread));
  }

  /** Fubini's theorem needs absolute convergence, which a function without poles has. */
  private static boolean isBounded(Term body) {
    return !body.any(
        part ->
            part instanceof Call
                ? !part.is("entire")
                : part instanceof Power
                    && !Numeric.isConstant(part.base())
                    && !(part.exponent() instanceof Num n && n.signum() > 0)
                    && Assumptions.CURRENT.get().signOf(part.base()) != Sign.POSITIVE);
  }

  private static int signOn(Term term, Span span, Region region) {
    SignChart chart = new Inequalities(span, region).chartOf(term);
    if (span.cutAt(chart.points(), region).size() > 1) {
      throw Inequalities.unsolved(term);
    }
    return chart.signOn(span, region);
  }
}

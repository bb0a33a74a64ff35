package org.antiderive.internal.piecewise;

import java.util.ArrayList;
import java.util.List;
import org.antiderive.internal.assume.Assumptions;
import org.antiderive.internal.calculus.Derivative;
import org.antiderive.internal.definite.Bound;
import org.antiderive.internal.elementary.Transcendentals;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Power;
import org.antiderive.internal.term.Scope;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/** Dirac's delta and its derivatives, of a function with simple zeros. */
public final class Impulses {
  private static final Sym IMPULSE = Sym.of("#impulse");

  private Impulses() {}

  public static boolean isImpulse(Term term) {
    return term.is("impulse") && term.hasX();
  }

  /** {d, v, w} with the term equal to v*d + w for an impulse d; null if it is not linear in one. */
  public static @Nullable Term parts(Term term) {
    for (Term impulse : Transcendentals.find(term, Impulses::isImpulse)) {
      Term marked = term.replace(impulse, IMPULSE);
      if (!marked.any(
          part -> (part instanceof Call || part instanceof Power) && part.contains(IMPULSE))) {
        Term rest = marked.replace(IMPULSE, Num.ZERO);
        Term weight = Derivative.of(marked, IMPULSE);
        return weight.contains(IMPULSE) ? null : Terms.list(impulse, weight, rest);
      }
    }
    return null;
  }

  /** The integral of weight*impulse; it has none if a zero lies on a bound. */
  public static Term sifted(Term weight, Term impulse, Term lo, Term hi) {
    Region region = Region.choosing();
    int order = region.compare(hi, lo);
    Span span = order < 0 ? new Span(hi, lo) : new Span(lo, hi);
    List<Term> terms = new ArrayList<>();
    for (Term zero : zeros(impulse.arg(0), span, region)) {
      int left = Region.infinity(span.lo()) != 0 ? 1 : region.signOf(zero.minus(span.lo()));
      int right =
          Region.infinity(span.hi()) != 0 || left < 0 ? 1 : region.signOf(span.hi().minus(zero));
      Term value = left < 0 || right < 0 ? Num.ZERO : at(zero, weight, impulse, region);
      if (left * right == 0 && !value.isZero()) {
        throw new ArithmeticException("an impulse lies on a bound");
      }
      terms.add(value);
    }
    return region.conditional(Terms.sum(terms).times(Num.of(order)));
  }

  /** The antiderivative of weight*dirac(v): a step at each zero of v. */
  public static Term steps(Term weight, Term impulse) {
    Region region = Region.fixed(Assumptions.CURRENT.get());
    return Terms.sum(
        zeros(impulse.arg(0), Span.LINE, region).stream()
            .map(
                zero ->
                    at(zero, weight, impulse, region)
                        .times(Terms.call("heaviside", Sym.X.minus(zero))))
            .toList());
  }

  private static List<Term> zeros(Term argument, Span span, Region region) {
    Inequalities solver = new Inequalities(span, region);
    if (argument.contains(Terms.I) || argument.any(part -> part.isCall("floor"))) {
      throw Inequalities.unsolved(argument);
    }
    return solver.chartOf(argument).points().stream()
        .distinct()
        .filter(point -> isZero(argument, point, region))
        .toList();
  }

  private static boolean isZero(Term argument, Term point, Region region) {
    try {
      return region.regime().isZero(argument.replace(Sym.X, point));
    } catch (ArithmeticException pole) {
      return false;
    }
  }

  /** What one zero adds: in the variable v, the n-th derivative of weight/|v'|, times (-1)^n. */
  private static Term at(Term zero, Term weight, Term impulse, Region region) {
    Term slope = Derivative.of(impulse.arg(0));
    Term order = impulse.args().size() > 1 ? impulse.arg(1) : Num.ZERO;
    int sign = region.signOf(slope.replace(Sym.X, zero));
    if (sign == 0 || !(order instanceof Num n && n.isInt() && n.signum() >= 0)) {
      throw new ArithmeticException(impulse + " has no meaning at " + zero);
    }
    Term density = weight.over(slope).times(Num.of(sign));
    for (int done = 0; done < n.intValue(); done++) {
      Scope.check();
      density = Derivative.of(density).over(slope).negate();
    }
    Term value = valueAt(density, zero, region);
    if (value.contains(Bound.INFINITY)
        || value.any(part -> part.is("impulse") && part.arg(0).isZero())) {
      throw new ArithmeticException("the weight of " + impulse + " is infinite");
    }
    return value;
  }

  private static Term valueAt(Term term, Term point, Region region) {
    try {
      return term.replace(Sym.X, point);
    } catch (ArithmeticException removable) {
      Term above = region.limit(term, point, 1);
      if (!above.equals(region.limit(term, point, -1))) {
        throw removable;
      }
      return above;
    }
  }
}

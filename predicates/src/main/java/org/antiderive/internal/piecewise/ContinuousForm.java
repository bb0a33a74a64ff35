package org.antiderive.internal.piecewise;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.algebra.ZeroTest;
import org.antiderive.internal.assume.Assumptions;
import org.antiderive.internal.assume.RealForm;
import org.antiderive.internal.elementary.Angle;
import org.antiderive.internal.numeric.Numeric;
import org.antiderive.internal.numeric.Point;
import org.antiderive.internal.term.LimitException;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.OutOfTimeException;
import org.antiderive.internal.term.Product;
import org.antiderive.internal.term.Scope;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * An antiderivative with steps taken away, so that it does not jump where its integrand is real and
 * bounded.
 *
 * @param jumps the points at which it is known to jump still; k in them is any integer
 */
public record ContinuousForm(Term antiderivative, List<Term> jumps) {
  /** The letter for any integer in a family of points. */
  public static final Sym ANY_INTEGER = Sym.of("k");

  /** Unless the real form is asked for, only answers up to this size are searched for jumps. */
  private static final int LARGEST_SEARCHED = 48;

  /** A continuous form is about as short if it is at most this much larger. */
  private static final double ABOUT_AS_SHORT = 1.3;

  /** Each search gets the time that is left divided by this. */
  private static final int TIME_SHARE = 2;

  /** The form that is real, and continuous, wherever the integrand is. */
  public static ContinuousForm real(Term integrand, Term answer, Assumptions assumptions) {
    Term real = RealForm.of(integrand, Arctangents.unwound(answer, assumptions), assumptions);
    boolean isReal = RealForm.isReal(integrand, real, assumptions);
    ContinuousForm form =
        withinTime(real, assumptions, () -> repaired(integrand, real, assumptions, isReal, true));
    boolean staysReal =
        form.antiderivative.equals(real)
            ? isReal
            : RealForm.isReal(integrand, form.antiderivative, assumptions);
    return staysReal
        ? form
        : new ContinuousForm(
            RealForm.realPart(integrand, form.antiderivative, assumptions), form.jumps);
  }

  /**
   * The continuous form where it is about as short, or the integrand has cases; else the answer.
   */
  public static ContinuousForm preferred(Term integrand, Term answer, Assumptions assumptions) {
    if (answer.size() > LARGEST_SEARCHED
        || !mayJump(answer)
        || Numeric.symbols(answer).size() > 1) {
      return new ContinuousForm(answer, List.of());
    }
    boolean hasCases = integrand.any(part -> part.is("piecewise") || part.is("cases"));
    Term unwound = Arctangents.unwound(answer, assumptions);
    Term start = unwound.size() <= ABOUT_AS_SHORT * answer.size() ? unwound : answer;
    ContinuousForm form =
        withinTime(
            start, assumptions, () -> repaired(integrand, start, assumptions, true, hasCases));
    return form.antiderivative.size() <= start.size() + LARGEST_SEARCHED
        ? form
        : withinTime(
            start, assumptions, () -> repaired(integrand, start, assumptions, true, false));
  }

  /** Whether the answer has a sign, an arctangent with a pole inside, or a root over a divisor. */
  private static boolean mayJump(Term answer) {
    return answer.any(
        part ->
            part.hasX()
                && (part.isCall("sign")
                    || part.isCall("abs")
                    || ((part.isCall("atan") || part.isCall("acot"))
                        && part.any(inner -> inner.isCall("tan") || inner.isCall("cot")))
                    || (part instanceof Product
                        && part.args().some(ContinuousForm::mayTouchZero)
                        && part.args().size() > 1)));
  }

  private static boolean mayTouchZero(Term root) {
    return !root.exponent().isInteger()
        && (root.base().any(Angle::isLinearCall)
            || root.base()
                .factors()
                .some(factor -> factor.hasX() && factor.exponent().over(Num.TWO).isInteger()));
  }

  private static ContinuousForm withinTime(
      Term answer, Assumptions assumptions, Supplier<ContinuousForm> search) {
    Scope scope = new Scope(new Scope(Scope.UNLIMITED).timeLeft().dividedBy(TIME_SHARE));
    scope.put(Assumptions.CURRENT, assumptions);
    try {
      return scope.run(search);
    } catch (OutOfTimeException | LimitException | ArithmeticException unfinished) {
      return new ContinuousForm(answer, List.of());
    }
  }

  /** A jump with what is known of it; it has no size where none was found, or sought. */
  private record Step(Term point, Term period, @Nullable Term size, Num share) {}

  private static ContinuousForm repaired(
      Term integrand, Term answer, Assumptions assumptions, boolean isReal, boolean isWanted) {
    Region region = Region.fixed(assumptions);
    Point witness = region.regime().witness();
    List<Step> steps = new ArrayList<>();
    for (Suspects.Place place : Suspects.of(answer, region)) {
      Jump jump = Jump.at(place, integrand, answer, witness);
      if (jump != null && (isReal || Math.abs(jump.size().re()) > 1e-4 * jump.size().abs())) {
        Term size = isWanted ? sizeOf(jump, answer, region) : null;
        steps.add(
            new Step(
                place.point(),
                place.period(),
                size,
                size == null ? Num.ONE : jump.share(answer, witness)));
      }
    }
    Term form = answer;
    List<Term> left = new ArrayList<>();
    for (Step step : merged(steps)) {
      try {
        form = form.minus(staircase(step, region));
      } catch (ArithmeticException unknown) {
        left.add(step.point.plus(step.period.times(ANY_INTEGER)));
      }
    }
    return new ContinuousForm(form, left);
  }

  private static @Nullable Term sizeOf(Jump jump, Term answer, Region region) {
    try {
      return jump.exactSize(answer, region);
    } catch (ArithmeticException unknown) {
      return null;
    }
  }

  /** Joins two families of jumps that lie half a period apart, and follow one formula. */
  private static List<Step> merged(List<Step> steps) {
    for (Step one : steps) {
      Term half = one.period.times(Num.HALF);
      for (Step other : steps) {
        if (!half.isZero()
            && other.period.equals(one.period)
            && one.share.equals(other.share)
            && continues(one.size, other.size)
            && ZeroTest.areEqual(other.point, one.point.plus(half))) {
          List<Step> fewer = new ArrayList<>(steps);
          fewer.remove(other);
          fewer.set(
              fewer.indexOf(one),
              new Step(
                  one.point,
                  half,
                  one.size == null ? null : one.size.replace(Sym.X, Sym.X.times(Num.HALF)),
                  one.share));
          return merged(fewer);
        }
      }
    }
    return steps;
  }

  private static boolean continues(@Nullable Term size, @Nullable Term next) {
    return (size == null || next == null)
        ? Objects.equals(size, next)
        : ZeroTest.areEqual(size.replace(Sym.X, Sym.X.plus(Num.HALF)), next);
  }

  /** The step function with these jumps, which at each of them lies where the answer does. */
  private static Term staircase(Step step, Region region) {
    if (step.size == null) {
      throw new ArithmeticException("the size of the jump is not known");
    }
    Term distance = Sym.X.minus(step.point);
    if (step.period.isZero()) {
      return step.size.times(Terms.call("sign", distance)).times(Num.HALF);
    }
    Term count =
        Simplify.smallest(
            Expansion.expand(distance.over(step.period)),
            Simplify.together(distance.over(step.period)));
    Term sum = Summation.antidifference(step.size, region);
    Term after = Terms.call("floor", count).plus(step.size.hasX() ? Num.ONE : Num.ZERO);
    Term before = Terms.call("ceiling", count).minus(step.size.hasX() ? Num.ZERO : Num.ONE);
    Term stairs =
        sum.replace(Sym.X, after)
            .times(step.share)
            .plus(sum.replace(Sym.X, before).times(Num.ONE.subtract(step.share)));
    return Terms.sum(Expansion.collect(stairs).terms().stream().filter(Term::hasX).toList());
  }
}

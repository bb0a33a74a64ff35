package org.antiderive.internal.piecewise;

import java.util.List;
import org.antiderive.internal.definite.Conditional;
import org.antiderive.internal.definite.Integral;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/** Writes definite integrals so that quadrature reads them rightly, or not at all. */
public final class Summable {
  private static final Num WIDTH = Num.of(1, 100_000_000);

  private Summable() {}

  /** The term with signs for the cases of each integrand. */
  public static Term of(Term term) {
    if (!term.isCall("definite")) {
      return term.map(Summable::of);
    }
    Term integrand = hidden(term.arg(0));
    try {
      integrand = Switches.withSigns(integrand);
    } catch (ArithmeticException undecidable) {
      // Quadrature then has nothing to say.
    }
    return term.with(List.of(integrand, term.arg(1), term.arg(2)));
  }

  /** The single integral that the rules have left of a multiple one, or else the goal itself. */
  public static Term single(Term goal, Term left) {
    List<Term> open = left.factors().stream().filter(Suppose::isOpen).toList();
    if (!InnerIntegrals.areIn(goal)
        || open.size() != 1
        || !open.get(0).isCall("definite")
        || !Conditional.of(left).conditions().isEmpty()) {
      return goal;
    }
    Term integral = open.get(0);
    return new Span(integral.arg(1), integral.arg(2))
        .integralOf(integral.arg(0).times(left.over(integral)));
  }

  /**
   * Why an integrand for which the rules found nothing gets no number; null if it is an ordinary
   * one.
   */
  public static @Nullable String obstacle(Term integrand) {
    if (integrand.any(Impulses::isImpulse)) {
      return "the rules find no value; an impulse must have simple zeros, and none on a bound";
    }
    return InnerIntegrals.areIn(integrand)
        ? "the rules find no value for the multiple integral"
        : null;
  }

  /** The term with a very narrow Gaussian for each delta, which lets quadrature check a rule. */
  public static Term smoothed(Term term) {
    if (!term.isCall("dirac") || term.args().size() > 1) {
      return term.map(Summable::smoothed);
    }
    return Sym.E.pow(term.arg(0).over(WIDTH).pow(2).negate()).over(WIDTH.times(Sym.PI.sqrt()));
  }

  /** An impulse or an inner integral becomes an undefined function, which gets no number. */
  private static Term hidden(Term term) {
    return term.is("impulse") || term.isCall("integral_over")
        ? Terms.call(Integral.UNSAMPLED, Sym.X)
        : term.map(Summable::hidden);
  }
}

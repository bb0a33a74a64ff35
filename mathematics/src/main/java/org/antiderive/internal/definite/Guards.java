package org.antiderive.internal.definite;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.calculus.Analysis;
import org.antiderive.internal.calculus.Derivative;
import org.antiderive.internal.definite.Guard.Exemption;
import org.antiderive.internal.definite.Guard.Kind;
import org.antiderive.internal.elementary.Trig;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Power;
import org.antiderive.internal.term.Product;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;

/**
 * Finds the guards of a term, inner ones first, so that each is analytic between the places that
 * the earlier ones mark.
 */
final class Guards {
  private static final int LARGEST_FACTORED = 200;
  private static final Num HIGH_POWER = Num.of(60);

  private final Set<Guard> guards = new LinkedHashSet<>();
  private final Set<Term> seen = new HashSet<>();

  private Guards() {}

  /** Throws {@link ArithmeticException} if the singular points of some function cannot be told. */
  static Set<Guard> of(Term term) {
    Guards all = new Guards();
    all.collect(term);
    return all.guards;
  }

  /** Whether the term is a trigonometric function of x. */
  static boolean isCircular(Term term) {
    return term.hasX() && Trig.of(term) != null && !Trig.isHyperbolic(term);
  }

  private void collect(Term term) {
    if (!term.hasX() || !seen.add(term)) {
      return;
    }
    if (term.isCall("root_sum")) {
      // Its singular points are poles of the integrand, and those of the terms inside it.
      term.arg(1)
          .visit(
              part -> {
                if (!part.contains(Sym.ROOT)) {
                  collect(part);
                }
              });
      return;
    }
    term.args().forEach(this::collect);
    if (term instanceof Call call) {
      ofCall(call);
    } else if (term instanceof Power
        && !(term.exponent().isInteger() && term.exponent().coefficient().signum() > 0)) {
      add(term.base(), term.exponent().isInteger() ? Kind.SIGN : Kind.CUT, Exemption.NONE, term);
    }
  }

  private void ofCall(Call call) {
    Term last = call.arg(call.args().size() - 1);
    if (call.isCall("floor")) {
      guards.add(Guard.of(last, Kind.STEP));
    } else if (Analysis.knowsSingularPoints(call)) {
      Exemption exemption = call.is("smoothOnReals") ? Exemption.REAL : Exemption.NONE;
      Analysis.cuts(call).forEach(cut -> add(cut, Kind.CUT, exemption, last));
      Analysis.poles(call).forEach(pole -> add(pole, Kind.SIGN, exemption, last));
      if (call.is("gammaPoles")) {
        add(last, Kind.SIGN, Exemption.NONE, last);
        add(Terms.call("sin", Sym.PI.times(last)), Kind.SIGN, Exemption.POSITIVE, last);
      }
    } else if (!call.isUndefinedCall() && !call.isCall(Call.LIST) && !call.is("realLinear")) {
      ofUndescribed(call);
    }
  }

  /**
   * A function that names no singular points has those of its formula, or else those of an
   * elementary derivative. Any other is taken to have a cut along the negative axis.
   */
  private void ofUndescribed(Call call) {
    Term formula = Analysis.value(call);
    if (formula != null) {
      collect(formula);
      return;
    }
    if (call.is("piecewise") || call.is("binding") || call.is("condition")) {
      throw new ArithmeticException("the pieces of " + call.name() + " are not known");
    }
    Term derivative = Derivative.of(call);
    if (derivative.any(
            part ->
                part instanceof Call
                    && part.hasX()
                    && !part.is("elementary")
                    && !seen.contains(part))
        || derivative.contains(call)) {
      call.args().forEach(argument -> add(argument, Kind.CUT, Exemption.NONE, call));
    } else {
      of(derivative)
          .forEach(guard -> add(guard.term(), Kind.CUT, guard.exemption(), guard.argument()));
    }
  }

  private void add(Term term, Kind kind, Exemption exemption, Term argument) {
    if (term.hasX()) {
      collect(term);
      zeroGuards(term).forEach(guard -> guards.add(guard.unless(exemption, argument)));
      guards.add(Guard.of(term, kind).unless(exemption, argument));
    }
  }

  /** A guard for each factor that can vanish, so that zeros are simple where they can be. */
  static List<Guard> zeroGuards(Term term) {
    if (!term.hasX() || term.is("nonzero")) {
      return List.of();
    }
    if (term.isCall("abs") || term.is("keepsSign")) {
      List<Guard> both = new ArrayList<>(zeroGuards(term.arg(0)));
      both.add(Guard.of(term, Kind.ZERO).unless(Exemption.REAL, term.arg(0)));
      return term.is("piecewise") ? zeroGuards(term.arg(0)) : both;
    }
    if (term.is("positive")) {
      return List.of(Guard.of(term, Kind.ZERO).unless(Exemption.REAL, term.arg(0)));
    }
    Term cancelled = cancelled(term);
    if (!cancelled.equals(term)) {
      return List.of();
    }
    Term factored = term instanceof Sum && isWorthFactoring(term) ? Simplify.factor(term) : term;
    if (factored instanceof Product || factored instanceof Power) {
      return factored.factors().stream()
          .flatMap(
              factor ->
                  factor.base() instanceof Sum
                      ? Stream.of(factor.base()).filter(Term::hasX).map(Guards::ofSum)
                      : zeroGuards(factor.base()).stream())
          .toList();
    }
    return List.of(factored instanceof Sum ? ofSum(factored) : Guard.of(factored, Kind.ZERO));
  }

  /** A function less its own limit, such as tanh(u) - 1, as a quotient in which nothing cancels. */
  static Term cancelled(Term term) {
    if (!(term instanceof Sum
        && term.args().size() == 2
        && term.arg(0) instanceof Num
        && term.arg(1).monomial() instanceof Call call
        && Trig.isHyperbolic(call)
        && !Analysis.poles(call).isEmpty()
        && Analysis.value(call) != null)) {
      return term;
    }
    Sym inner = Sym.of("#inner");
    Term opened =
        Simplify.factor(
            term.replace(
                call, Objects.requireNonNull(Analysis.value((Call) call.with(List.of(inner))))));
    return Simplify.numerator(opened).any(Sum.class::isInstance)
        ? term
        : opened.replace(inner, call.arg(0));
  }

  private static Guard ofSum(Term sum) {
    return Guard.of(sum.compareTo(sum.negate()) < 0 ? sum : sum.negate(), Kind.ZERO);
  }

  private static boolean isWorthFactoring(Term sum) {
    boolean isBinomial =
        sum.args().stream().filter(Term::hasX).count() == 1 && Expansion.isFlat(sum);
    return !isBinomial
        && sum.size() <= LARGEST_FACTORED
        && Expansion.isRational(sum)
        && !hasHighPower(sum);
  }

  /** Whether the term's polynomials may take long to factor. */
  static boolean hasHighPower(Term term) {
    return term.any(
        part -> part.hasX() && part.exponent().coefficient().abs().compareValue(HIGH_POWER) > 0);
  }
}

package org.antiderive.internal.piecewise;

import com.google.common.math.BigIntegerMath;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.elementary.Transcendentals;
import org.antiderive.internal.series.ClosedForms;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Power;
import org.antiderive.internal.term.Scope;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.antiderive.internal.transcendental.LinearFractions;

/**
 * Indefinite sums over the integer x: polynomials times powers, rational functions, logarithms,
 * powers, and whatever telescopes. Throws {@link ArithmeticException} on any other term.
 */
final class Summation {
  /** How far apart two terms may be and still be telescoped. */
  private static final int MAX_SHIFT = 6;

  private final Region region;

  /** The rational coefficient of each product of other factors. */
  private final Map<Term, Term> groups = new LinkedHashMap<>();

  private final List<Term> sum = new ArrayList<>();

  private Summation(Region region) {
    this.region = region;
  }

  /** An S with S(x + 1) - S(x) equal to the term. */
  static Term antidifference(Term term, Region region) {
    Summation summation = new Summation(region);
    summation.add(summation.spread(term));
    summation.telescope();
    summation.groups.forEach(summation::close);
    return Terms.sum(summation.sum);
  }

  /** Takes constants out of exponentials, and logarithms apart into those of x + a. */
  private Term spread(Term term) {
    if (!term.hasX()) {
      return term;
    }
    if (term.isCall("log")) {
      Term factored = Simplify.factor(term.arg(0));
      Term scale = factored.constantFactor();
      List<Term> parts = new ArrayList<>();
      for (Term factor : factored.varyingFactor().factors()) {
        Term slope = Transcendentals.slope(factor.base());
        if (slope == null || !(factor.exponent() instanceof Num)) {
          return term;
        }
        scale = scale.times(slope.pow(factor.exponent()));
        parts.add(
            factor
                .exponent()
                .times(Terms.call("log", Expansion.expand(factor.base().over(slope)))));
      }
      return region.signOf(scale) > 0 ? Terms.sum(parts).plus(Terms.call("log", scale)) : term;
    }
    return term.map(this::spread);
  }

  private void add(Term term) {
    for (Term part : Expansion.expand(term).terms()) {
      Term kernel = Num.ONE;
      Term coefficient = Num.ONE;
      for (Term factor : part.factors()) {
        Term rate = factor.base().hasX() ? null : Transcendentals.slope(factor.exponent());
        if (rate != null) {
          kernel = kernel.times(factor.base().pow(rate.times(Sym.X)));
          coefficient = coefficient.times(factor.replace(Sym.X, Num.ZERO));
        } else if (Expansion.isRational(factor)) {
          coefficient = coefficient.times(factor);
        } else if (isPower(factor)) {
          Term whole = ClosedForms.rationalPart(factor.exponent()).floor();
          kernel = kernel.times(factor.base().pow(factor.exponent().minus(whole)));
          coefficient = coefficient.times(factor.base().pow(whole));
        } else {
          kernel = kernel.times(factor);
        }
      }
      groups.merge(kernel, coefficient, Term::plus);
    }
  }

  /** Whether a factor is (x + a)^p, for a p that is no integer. */
  private static boolean isPower(Term factor) {
    return factor instanceof Power
        && !factor.exponent().hasX()
        && !factor.exponent().isInteger()
        && Num.ONE.equals(Transcendentals.slope(factor.base()));
  }

  private static Term shifted(Term term, long steps) {
    return multipliedOut(term.replace(Sym.X, Sym.X.plus(Num.of(steps))));
  }

  private static Term multipliedOut(Term term) {
    return term instanceof Call || term instanceof Power
        ? term.map(part -> Expansion.expand(multipliedOut(part)))
        : term.map(Summation::multipliedOut);
  }

  /** Moves each kernel that is another one shifted back onto that one. */
  private void telescope() {
    for (Term kernel : List.copyOf(groups.keySet())) {
      for (int steps = MAX_SHIFT; steps > 0 && kernel.hasX(); steps--) {
        Term earlier = shifted(kernel, -steps);
        if (groups.containsKey(earlier)) {
          Term coefficient = Objects.requireNonNull(groups.remove(kernel));
          groups.merge(earlier, moveBack(coefficient, kernel, steps), Term::plus);
          break;
        }
      }
    }
  }

  /**
   * Books the difference between a term and the same some steps earlier; returns the coefficient.
   */
  private Term moveBack(Term coefficient, Term kernel, long steps) {
    for (long back = 1; back <= steps; back++) {
      sum.add(shifted(coefficient.times(kernel), -back));
    }
    return shifted(coefficient, -steps);
  }

  private void close(Term kernel, Term unsimplified) {
    Term coefficient = Simplify.together(unsimplified);
    if (coefficient.isZero()) {
      return;
    }
    if (kernel.isCall("log")
        && !coefficient.hasX()
        && Num.ONE.equals(Transcendentals.slope(kernel.arg(0)))) {
      sum.add(coefficient.times(Terms.call("log_gamma", kernel.arg(0))));
      return;
    }
    if (isPower(kernel)) {
      closePowers(kernel, coefficient);
      return;
    }
    Term fractions =
        Expansion.isPolynomial(coefficient) ? coefficient : LinearFractions.of(coefficient);
    if (fractions == null
        || (!kernel.isOne() && kernel.factors().some(factor -> factor.base().hasX()))) {
      throw new ArithmeticException("no sum of " + kernel + " is known");
    }
    Term ratio = kernel.replace(Sym.X, Num.ONE);
    Term polynomial = Num.ZERO;
    Map<Term, Term> poles = new LinkedHashMap<>();
    for (Term part : fractions.terms()) {
      if (Expansion.isPolynomial(part)) {
        polynomial = polynomial.plus(part);
      } else {
        addPole(part, kernel, poles);
      }
    }
    sum.add(kernel.times(ofPolynomial(polynomial, ratio)));
    poles.forEach((pole, residue) -> closePole(pole, Simplify.together(residue), ratio));
  }

  /** Each power of x + a sums to Hurwitz's zeta function. */
  private void closePowers(Term power, Term coefficient) {
    Term moved =
        Simplify.together(
            coefficient.replace(Sym.X, Sym.X.minus(power.base().replace(Sym.X, Num.ZERO))));
    Expansion.parts(moved)
        .forEach(
            (monomial, scale) -> {
              if (!monomial.isOne() && !monomial.base().equals(Sym.X)) {
                throw new ArithmeticException(
                    "no sum of " + coefficient.times(power) + " is known");
              }
              Term exponent =
                  power.exponent().plus(monomial.isOne() ? Num.ZERO : monomial.exponent());
              sum.add(scale.times(Terms.call("zeta", exponent.negate(), power.base())).negate());
            });
  }

  /** Solves ratio*S(x + 1) - S(x) = P(x) from the highest power down. */
  private static Term ofPolynomial(Term polynomial, Term ratio) {
    Term solution = Num.ZERO;
    NavigableMap<Integer, Term> rest = coefficients(polynomial);
    for (int degree = rest.isEmpty() ? -1 : rest.lastKey(); degree >= 0; degree--) {
      Scope.check();
      Term lead = rest.getOrDefault(degree, Num.ZERO);
      Term next =
          ratio.isOne()
              ? lead.times(Sym.X.pow(degree + 1L)).over(Num.of(degree + 1L))
              : lead.times(Sym.X.pow(degree)).over(ratio.minus(Num.ONE));
      solution = solution.plus(next);
      rest = coefficients(polynomial.plus(solution).minus(ratio.times(shifted(solution, 1))));
    }
    return solution;
  }

  private static NavigableMap<Integer, Term> coefficients(Term polynomial) {
    NavigableMap<Integer, Term> coefficients = Expansion.coefficients(polynomial);
    if (coefficients == null) {
      throw new ArithmeticException(polynomial + " is no polynomial");
    }
    return coefficients;
  }

  /** Books c/(x + a)^m, on a pole an integer away if there is one. */
  private void addPole(Term fraction, Term kernel, Map<Term, Term> poles) {
    Term power = fraction.varyingFactor();
    Term slope = Transcendentals.slope(power.base());
    if (slope == null || !power.exponent().isInteger()) {
      throw new ArithmeticException("no sum of " + fraction + " is known");
    }
    Term pole = Expansion.expand(power.base().over(slope)).pow(power.exponent());
    Term residue = fraction.constantFactor().times(slope.pow(power.exponent()));
    for (Term other : kernel.isOne() ? List.copyOf(poles.keySet()) : List.<Term>of()) {
      if (other.exponent().equals(pole.exponent())
          && pole.base().minus(other.base()) instanceof Num gap
          && gap.isInt()
          && Math.abs(gap.intValue()) <= MAX_SHIFT) {
        if (gap.signum() >= 0) {
          poles.merge(other, moveBack(residue, pole, gap.intValue()), Term::plus);
          return;
        }
        residue =
            residue.plus(
                moveBack(Objects.requireNonNull(poles.remove(other)), other, -gap.intValue()));
      }
    }
    poles.merge(pole, residue, Term::plus);
  }

  private void closePole(Term pole, Term residue, Term ratio) {
    if (residue.isZero()) {
      return;
    }
    if (!ratio.isOne()) {
      throw new ArithmeticException("no sum of powers over " + pole.base() + " is known");
    }
    int order = -pole.exponent().coefficient().intValue() - 1;
    Term scale = Num.MINUS_ONE.power(order).divide(Num.of(BigIntegerMath.factorial(order)));
    sum.add(residue.times(scale).times(Terms.call("polygamma", Num.of(order), pole.base())));
  }
}

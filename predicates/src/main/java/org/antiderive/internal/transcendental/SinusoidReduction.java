package org.antiderive.internal.transcendental;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.algebra.ZeroTest;
import org.antiderive.internal.calculus.Derivative;
import org.antiderive.internal.elementary.Angle;
import org.antiderive.internal.elementary.Substitution;
import org.antiderive.internal.elementary.Transcendentals;
import org.antiderive.internal.elementary.Trig;
import org.antiderive.internal.elementary.TrigMonomial;
import org.antiderive.internal.powers.Reduction;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Power;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * Hermite's reduction for R(t)*(a + b*t)^p, with t the sine or cosine of a linear angle and R
 * rational. It works with t for the variable, and gives what is left as a function of the angle
 * again, where the base integrals are short and continuous.
 */
public final class SinusoidReduction {
  private static final Term PARTNER_SQUARED = Num.ONE.minus(Sym.X.pow(2));
  private static final Term PARTNER = PARTNER_SQUARED.sqrt();

  /** Beside a symbolic power, a higher degree gives coefficients longer than the terms it saves. */
  private static final int MAX_SYMBOLIC_DEGREE = 4;

  private final Substitution change;
  private final Term radical;

  private SinusoidReduction(Substitution change, Term radical) {
    this.change = change;
    this.radical = radical;
  }

  /**
   * The list {g, k, h} with u = g' + k*h, where k is piecewise constant and each term of h is a
   * power of a + b*t, perhaps over one linear form in t; null if u has no such shape.
   */
  public static @Nullable Term of(Term term) {
    Angle angle =
        term.factors().all(factor -> factor.exponent().isInteger()) ? null : Angle.common(term);
    if (angle == null || angle.hyperbolic() || TrigMonomial.of(term) != null) {
      return null;
    }
    for (Trig function : List.of(Trig.COS, Trig.SIN)) {
      Substitution change = TrigSubstitution.best(term, List.of(function), true);
      Term radical = change == null ? null : radical(change.integrand().times(PARTNER));
      if (change != null && radical != null) {
        return new SinusoidReduction(change, radical).reduce();
      }
    }
    return null;
  }

  /** The one factor that is not rational, if it is a power of a linear form. */
  private static @Nullable Term radical(Term function) {
    Term radical = Transcendentals.factors(function, factor -> !Expansion.isRational(factor));
    if (!(radical instanceof Power)
        || radical.exponent().hasX()
        || Transcendentals.slope(radical.base()) == null) {
      return null;
    }
    return isWorthReducing(function.varyingFactor().over(radical), radical) ? radical : null;
  }

  private static boolean isWorthReducing(Term rational, Term radical) {
    boolean turning = vanishesAtTurningPoint(radical.base());
    if (isSquareRoot(radical)) {
      return !turning; // the square root of 1 + t or 1 - t makes the integral elementary
    }
    // Without a polynomial to remove, one hypergeometric function would only become two.
    NavigableMap<Integer, Term> polynomial = Expansion.coefficients(rational);
    if (polynomial == null || polynomial.isEmpty()) {
      return turning || radical.base().equals(Sym.X);
    }
    int degree = polynomial.lastKey();
    return degree > 0
        && (turning || !rational.base().equals(PARTNER_SQUARED))
        && (radical.exponent() instanceof Num || degree <= MAX_SYMBOLIC_DEGREE);
  }

  private static boolean isSquareRoot(Term power) {
    return power.exponent().times(Num.TWO).isInteger();
  }

  private static boolean vanishesAtTurningPoint(Term linear) {
    return ZeroTest.isZero(linear.replace(Sym.X, Num.ONE))
        || ZeroTest.isZero(linear.replace(Sym.X, Num.MINUS_ONE));
  }

  private @Nullable Term reduce() {
    Term pair = Reduction.reduce(change.integrand());
    Term done = pair == null ? Num.ZERO : pair.arg(0);
    Term rest = baseIntegrands((pair == null ? change.integrand() : pair.arg(1)).times(PARTNER));
    if (rest == null) {
      return null;
    }
    Term t = change.variable();
    Term slope = Derivative.of(t);
    Term partner = slope.varyingFactor();
    Term root = PARTNER.replace(Sym.X, t);
    Term k = change.factor().times(slope).over(root);
    k = k.replace(Map.of(root.base(), partner.pow(2)));
    k = TrigMonomial.respell(k);
    List<Term> terms = new ArrayList<>();
    for (Term term : done.terms()) {
      Term inAngle = term.over(PARTNER).replace(Sym.X, t).replace(root.base(), partner.pow(2));
      terms.add(TrigMonomial.respell(k.times(inAngle).times(partner.pow(2)).over(slope)));
    }
    return Terms.list(Terms.sum(terms), k, rest.replace(Sym.X, t));
  }

  /** The function as a sum of powers of the radicand, and of its root over simple poles. */
  private @Nullable Term baseIntegrands(Term function) {
    Term linear = radical.base();
    Term power = isSquareRoot(radical) ? linear.pow(Num.HALF.negate()) : lowestPower(function);
    Term rational = Simplify.together(function.over(power));
    Term fractions = rational.isZero() ? rational : LinearFractions.of(rational);
    if (fractions == null || fractions.isZero()) {
      return fractions;
    }
    List<Term> polynomial = new ArrayList<>();
    List<Term> terms = new ArrayList<>();
    for (Term fraction : fractions.terms()) {
      Term pole = fraction.varyingFactor();
      Term ratio = Simplify.together(pole.base().over(linear));
      if (Expansion.isPolynomial(fraction)) {
        polynomial.add(fraction);
      } else if (!ratio.hasX()) {
        Term merged = ratio.pow(pole.exponent()).times(linear.pow(pole.exponent()));
        terms.add(fraction.constantFactor().times(merged).times(power));
      } else if (isSquareRoot(radical)) {
        terms.add(fraction.times(power));
      } else {
        return null;
      }
    }
    terms.add(
        Objects.requireNonNull(Transcendentals.inPowersOf(Terms.sum(polynomial), linear, power)));
    return Terms.sum(terms);
  }

  private Term lowestPower(Term function) {
    return Transcendentals.factors(function, factor -> factor.base().equals(radical.base()));
  }
}

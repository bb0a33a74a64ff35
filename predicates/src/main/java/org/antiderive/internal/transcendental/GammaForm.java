package org.antiderive.internal.transcendental;

import java.util.List;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.calculus.Derivative;
import org.antiderive.internal.elementary.Transcendentals;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * Reads a factor beside a function of v as z^(order - 1) * z', up to a piecewise constant, where z
 * is v less a constant. The integral of that times E^z is an incomplete gamma function of z.
 */
public record GammaForm(Term order, Term argument) {
  /** Null unless the factor is 1 or a power of a linear form w, and v is p + q*w^n. */
  public static @Nullable GammaForm of(Term factor, Term v) {
    Term linear = factor.hasX() ? factor.base() : innerLinear(v);
    Term power = factor.hasX() ? factor.exponent() : Num.ZERO;
    if (linear == null || power.hasX() || Transcendentals.slope(linear) == null) {
      return null;
    }
    Term argument = varyingPart(v, linear);
    if (argument == null && Expansion.isPolynomial(v)) {
      Term shifted = Transcendentals.inPowersOf(v, linear, Num.ONE);
      argument = shifted == null ? null : varyingPart(shifted, linear);
    }
    if (argument == null) {
      return null;
    }
    Term degree =
        Transcendentals.slope(argument) != null ? Num.ONE : argument.varyingFactor().exponent();
    return new GammaForm(Simplify.simplify(power.plus(Num.ONE).over(degree)), argument);
  }

  /** The q*w^n of p + q*w^n. */
  private static @Nullable Term varyingPart(Term v, Term linear) {
    Term slope = Transcendentals.slope(v);
    if (slope != null) {
      return Simplify.simplify(slope.over(Derivative.of(linear))).times(linear);
    }
    Term only = onlyVaryingTerm(v);
    if (only == null || only.varyingFactor().exponent().hasX()) {
      return null;
    }
    Term base = only.varyingFactor().base();
    return Transcendentals.slope(base) != null && !Simplify.together(base.over(linear)).hasX()
        ? only
        : null;
  }

  private static @Nullable Term onlyVaryingTerm(Term v) {
    List<Term> varying = Expansion.collect(v).terms().stream().filter(Term::hasX).toList();
    return varying.size() == 1 ? varying.get(0) : null;
  }

  private static @Nullable Term innerLinear(Term v) {
    Term only = onlyVaryingTerm(v);
    if (only != null && Transcendentals.slope(only.varyingFactor().base()) != null) {
      return only.varyingFactor().base();
    }
    return Expansion.isPolynomial(v) ? Expansion.expand(Derivative.of(v)) : null;
  }
}

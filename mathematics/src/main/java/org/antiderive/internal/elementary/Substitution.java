package org.antiderive.internal.elementary;

import java.util.ArrayList;
import java.util.List;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * A change of variable: the original integrand is factor * f(variable) * variable', where f is the
 * new integrand and the factor is piecewise constant.
 */
public record Substitution(Term variable, Term factor, Term integrand) {
  /** The list {variable, factor, integrand}, for a rule to take apart. */
  public static @Nullable Term asList(@Nullable Substitution change) {
    return change == null ? null : Terms.list(change.variable, change.factor, change.integrand);
  }

  /** The term with each rational factor over one denominator. */
  public static Term normalised(Term term) {
    List<Term> factors = new ArrayList<>();
    for (Term factor : term.factors()) {
      boolean rational = factor.base() instanceof Sum && Expansion.isRational(factor);
      factors.add(
          !rational || !factor.hasX()
              ? factor
              : (Expansion.isPolynomial(factor.base())
                      ? Expansion.expand(factor.base())
                      : Simplify.together(factor.base()))
                  .pow(factor.exponent()));
    }
    return Terms.product(factors);
  }
}

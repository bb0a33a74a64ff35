package org.antiderive.internal.transcendental;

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
}

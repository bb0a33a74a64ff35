package org.antiderive.internal.transcendental;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import org.antiderive.internal.calculus.Derivative;
import org.antiderive.internal.elementary.Substitution;
import org.antiderive.internal.numeric.Numeric;
import org.antiderive.internal.syntax.Parser;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.jspecify.annotations.Nullable;

/** Assertions that the tests of this package share. */
final class Claims {
  private Claims() {}

  static Term term(String text) {
    return Parser.formula(text).toTerm();
  }

  /** Compares at points of both signs. */
  static void assertSameValue(@Nullable Term actual, Term expected) {
    Term difference = Objects.requireNonNull(actual).minus(expected);
    assertThat(difference.isZero() || Numeric.vanishes(difference))
        .as("%s equals %s", actual, expected)
        .isTrue();
  }

  static void assertRestores(@Nullable Substitution change, Term integrand, String variable) {
    Term v = Objects.requireNonNull(change).variable();
    assertThat(v).isEqualTo(term(variable));
    assertSameValue(
        change.factor().times(change.integrand().replace(Sym.X, v)).times(Derivative.of(v)),
        integrand);
    assertSameValue(Derivative.of(change.factor()).plus(Num.ONE), Num.ONE);
  }
}

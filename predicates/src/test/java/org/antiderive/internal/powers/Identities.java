package org.antiderive.internal.powers;

import static org.assertj.core.api.Assertions.assertThat;

import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Term;

/** What the tests of this package assert about the identities that its methods return. */
final class Identities {
  private Identities() {}

  /** Compares as rational functions of the radicals, which does not depend on any branch. */
  static void assertEqual(Term actual, Term expected) {
    assertThat(Simplify.together(actual.minus(expected).over(expected)))
        .as("%s = %s", actual, expected)
        .isEqualTo(Num.ZERO);
  }
}

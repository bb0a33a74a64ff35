package org.antiderive.internal.elliptic;

import java.util.NavigableMap;
import java.util.Set;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Term;
import org.jspecify.annotations.Nullable;

/** The polynomial constant + slope*z, where z is x or a power of x. */
record Linear(Term term, Term constant, Term slope) {
  static final Linear ONE = new Linear(Num.ONE, Num.ONE, Num.ZERO);

  /** Reads a polynomial of degree at most 1 in x^power; null for any other term. */
  static @Nullable Linear of(Term term, int power) {
    NavigableMap<Integer, Term> coefficients = Expansion.coefficients(term);
    if (coefficients == null || !Set.of(0, power).containsAll(coefficients.keySet())) {
      return null;
    }
    return new Linear(
        term, coefficients.getOrDefault(0, Num.ZERO), coefficients.getOrDefault(power, Num.ZERO));
  }

  /** The value of z at which the form vanishes. */
  Term zero() {
    return constant.over(slope).negate();
  }

  /** The resultant, which is 0 exactly when the two are proportional. */
  Term resultant(Linear other) {
    return constant.times(other.slope).minus(slope.times(other.constant));
  }
}

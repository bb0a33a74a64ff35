package org.antiderive.internal.risch;

import org.antiderive.internal.algebra.Ratio;

/**
 * One generator t of a {@link Tower}.
 *
 * @param variable its number in the tower's field
 * @param argument the u of exp(u), tan(u), log(u), atan(u) or u^(1/n); otherwise t itself
 * @param rate u' for an exponential or a tangent, t'/t for a radical, and otherwise t'
 * @param order the n of a radical, and otherwise 0
 */
record Monomial(Kind kind, int variable, Ratio argument, Ratio rate, int order) {
  /** Where there is a choice, the later kinds stand higher in a tower. */
  enum Kind {
    /** The variable of differentiation. */
    BASE,
    /** No monomial in the textbook's sense, since it is algebraic. */
    RADICAL,
    LOGARITHM,
    ARCTANGENT,
    /** Any other function whose derivative is in the field below, such as asin or erf. */
    PRIMITIVE,
    EXPONENTIAL,
    TANGENT
  }

  long mask() {
    return 1L << variable;
  }

  boolean is(Kind other) {
    return kind == other;
  }

  /** Whether t' is in the field below. */
  boolean isPrimitive() {
    return kind != Kind.RADICAL && kind != Kind.EXPONENTIAL && kind != Kind.TANGENT;
  }
}

package org.antiderive.internal.powers;

import org.antiderive.internal.algebra.Poly;
import org.antiderive.internal.term.Term;

/**
 * One of the coprime polynomials that the bases of a {@link PowerProduct} are made of.
 *
 * @param spelling the polynomial as a term in x
 * @param exponent its exponent in the whole product, with respect to d(x^step)
 * @param shift the part of that exponent that comes from integer powers
 * @param written whether it stands in the integrand as a base of its own
 */
record Piece(Poly polynomial, Term spelling, Term exponent, int shift, boolean written) {
  int degree() {
    return polynomial.degree();
  }

  boolean isBranch() {
    return !exponent.isInteger();
  }

  boolean isPole() {
    return exponent.isInteger() && exponent.coefficient().signum() < 0;
  }

  /** The exponent where that is an integer, else 0. */
  int integerExponent() {
    return exponent.isInteger() ? exponent.coefficient().intValue() : 0;
  }
}

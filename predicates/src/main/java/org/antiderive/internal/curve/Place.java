package org.antiderive.internal.curve;

import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Term;

/**
 * The zeros of one irreducible polynomial, or the point at infinity.
 *
 * @param polynomial 1 for the point at infinity
 * @param order the s for which a differential is z^s*dz/z in a local coordinate z: 1 at an ordinary
 *     point, 0 at a simple pole, and a fraction at a branch point. A map that ramifies to order e
 *     multiplies it by e.
 */
record Place(Term polynomial, int degree, Num order) {
  boolean isInfinite() {
    return !polynomial.hasX();
  }

  boolean isBranch() {
    return !order.isInteger();
  }

  boolean isSimplePole() {
    return order.isZero();
  }
}

package org.antiderive.internal.algebra;

import java.util.Map;
import org.antiderive.internal.term.Num;

/** A variable of a field whose power of the given order is the radicand. */
record Radical(int variable, int order, Ratio radicand) {
  /** The reciprocal of a polynomial in this root, with the root cleared from the denominator. */
  Ratio reciprocal(Factor factor) {
    Field field = radicand.field;
    Ratio root = Indeterminates.variable(field, variable);
    Poly divisor =
        Indeterminates.coefficients(
            field.ratio(Num.ONE, field.noPowers, Map.of(factor, 1)), variable);
    Poly equation = Poly.monomial(field.one(), order).subtract(Poly.constant(radicand));
    return divisor.inverseModulo(equation).at(root);
  }
}

package org.antiderive.internal.risch;

import java.util.ArrayList;
import java.util.List;
import org.antiderive.internal.algebra.Indeterminates;
import org.antiderive.internal.algebra.Poly;
import org.antiderive.internal.algebra.Ratio;

/** Finds the c for which a rational function less c has a repeated factor: completes a power. */
final class CriticalValues {
  /** The derivative of a larger function is too slow to factor. */
  private static final int MAX_TERMS = 40;

  private CriticalValues() {}

  /** Those c that are free of a variable, where the factor holds it. */
  static List<Ratio> of(Indeterminates ring, Ratio value, int variable) {
    List<Ratio> values = new ArrayList<>();
    Ratio denominator = ring.denominator(List.of(value), 1L << variable);
    Ratio numerator = value.multiply(denominator);
    int degree = Math.max(ring.degree(denominator, variable), ring.degree(numerator, variable));
    if (degree < 2 || ring.size(value) > MAX_TERMS) {
      return values;
    }
    ring.factors(ring.derivative(value, variable).factored())
        .forEach(
            (p, count) -> {
              int own = ring.degree(p, variable);
              if (count > 0 && own > 0 && own * (count + 1) <= degree) {
                Poly modulus = ring.polynomial(p, variable);
                Poly above = ring.polynomial(numerator, variable).remainder(modulus);
                Poly below = ring.polynomial(denominator, variable).remainder(modulus);
                if (!below.isZero() && (above.isZero() || above.degree() == below.degree())) {
                  Ratio c = above.leading().divide(below.leading());
                  if (above.subtract(below.multiply(c)).isZero()) {
                    values.add(c);
                  }
                }
              }
            });
    return values;
  }
}

package org.antiderive.internal.risch;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.antiderive.internal.algebra.Poly;
import org.antiderive.internal.algebra.Ratio;
import org.jspecify.annotations.Nullable;

/**
 * The b for which an element is b*Dp/p^n plus a milder pole at p. It is kept as a quotient modulo
 * p, since an inverse is costly and seldom needed.
 */
record Residue(Tower tower, Poly above, Poly below, Poly modulus) {
  /** An element of more terms is slow to invert, since that factors it. */
  private static final int LARGE = 12;

  static Residue of(Tower tower, Ratio value, Ratio p, int order, Monomial t) {
    Poly modulus = tower.polynomial(p, t);
    Ratio regular = value.multiply(p.power(order));
    Poly slope = tower.modulo(tower.derive(p), modulus, t);
    if (modulus.degree() == 1) {
      return new Residue(tower, tower.modulo(regular, modulus, t), slope, modulus);
    }
    Ratio others = tower.ring.denominator(List.of(regular), t.mask());
    return new Residue(
        tower,
        tower.modulo(regular.multiply(others), modulus, t),
        tower.modulo(others, modulus, t).multiply(slope).remainder(modulus),
        modulus);
  }

  /** The same b as a polynomial of lower degree than p. */
  static Poly polynomial(Tower tower, Ratio value, Ratio p, int order, Monomial t) {
    Residue residue = of(tower, value, p, order, t);
    Poly simple = residue.withoutInverse();
    // The inverse of a product has the resultants of all its factors in it, so take them apart.
    return simple != null
        ? simple
        : residue.times(
            tower.modulo(value.multiply(p.power(order)), residue.modulus, t),
            tower.modulo(tower.derive(p), residue.modulus, t).inverseModulo(residue.modulus));
  }

  /** The value, if it is free of t. */
  @Nullable Ratio asCoefficient() {
    if (above.degree() != below.degree()) {
      return above.isZero() ? above.leading() : null;
    }
    if (above.degree() > 0 && !isProportional()) {
      return null;
    }
    Ratio constant =
        isLarge() ? Relations.constantQuotient(tower, above.leading(), below.leading()) : null;
    return constant != null ? constant : above.leading().divide(below.leading());
  }

  /** Cross-multiplying needs no inverse, which would factor a coefficient. */
  private boolean isProportional() {
    return IntStream.range(0, above.degree())
        .allMatch(
            k ->
                above
                    .coefficient(k)
                    .multiply(below.leading())
                    .subtract(below.coefficient(k).multiply(above.leading()))
                    .isZero());
  }

  private boolean isLarge() {
    return tower.ring.size(below.leading()) > LARGE;
  }

  /** The value as a polynomial of lower degree than p. */
  Poly asPolynomial() {
    Poly simple = withoutInverse();
    return simple != null ? simple : times(above, below.inverseModulo(modulus));
  }

  /** The value, if it is free of t or has constant coefficients. */
  private @Nullable Poly withoutInverse() {
    if (modulus.degree() > 1 && isLarge()) {
      List<Poly> multiples = new ArrayList<>();
      for (int k = 0; k < modulus.degree(); k++) {
        multiples.add(below.shift(k).remainder(modulus));
      }
      List<Ratio> constants = Relations.combination(tower, multiples, above);
      if (constants != null) {
        return Poly.of(tower.field, modulus.degree() - 1, constants::get);
      }
    }
    Ratio coefficient = asCoefficient();
    return coefficient == null ? null : Poly.constant(coefficient);
  }

  Residue minus(Ratio constant) {
    return new Residue(tower, above.subtract(below.multiply(constant)), below, modulus);
  }

  Poly times(Poly first, Poly second) {
    return first.multiply(second).remainder(modulus);
  }

  /** The monic minimal polynomial over the constants, if there is one. */
  @Nullable Poly minimalPolynomial() {
    List<Poly> powers = new ArrayList<>(List.of(Poly.constant(tower.field.one())));
    while (powers.size() <= modulus.degree()) {
      int degree = powers.size();
      Poly next = times(powers.get(degree - 1), above);
      powers.replaceAll(power -> times(power, below));
      List<Ratio> weights = Relations.combination(tower, powers, next);
      if (weights != null) {
        return Poly.of(
            tower.field, degree, k -> k == degree ? tower.field.one() : weights.get(k).negate());
      }
      powers.add(next);
    }
    return null;
  }
}

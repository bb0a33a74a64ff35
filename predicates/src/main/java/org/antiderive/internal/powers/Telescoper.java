package org.antiderive.internal.powers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.antiderive.internal.algebra.Field;
import org.antiderive.internal.algebra.Poly;
import org.antiderive.internal.algebra.Ratio;
import org.antiderive.internal.term.Num;
import org.jspecify.annotations.Nullable;

/**
 * The map that takes a polynomial T to the derivative of T*D*W, divided by W, where W is a product
 * of powers Q^e and D is the product of the Q. That is T'*D + T*M, with M the sum of (e+1)*Q'*D/Q.
 */
final class Telescoper {
  /** An exact antiderivative with more terms than this is no shorter than other answers. */
  private static final int MAX_RESONANCE = 12;

  private final Field field;
  private final Poly product;
  private final Poly weight;

  /** The leading coefficient of M over that of D. */
  private final Ratio growth;

  /** A numerator as the image of a multiplier, plus a rest. */
  record Split(Poly multiplier, Poly rest) {}

  Telescoper(Field field, List<Poly> bases, List<Ratio> exponents) {
    this.field = field;
    Poly all = Poly.constant(field.one());
    Poly sum = Poly.constant(field.zero());
    List<Ratio> rates = new ArrayList<>();
    for (int at = 0; at < bases.size(); at++) {
      Poly base = bases.get(at);
      Ratio raised = exponents.get(at).add(field.one());
      sum = sum.multiply(base).add(base.derivative().multiply(all).multiply(raised));
      all = all.multiply(base);
      rates.add(raised.multiply(Num.of(base.degree())));
    }
    product = all;
    weight = sum;
    growth = field.sum(rates);
  }

  /** The numerator less the image of a multiplier. */
  Poly rest(Poly numerator, Poly multiplier) {
    Poly negated = multiplier.multiply(field.of(-1));
    Poly slope = negated.derivative();
    return Poly.of(
        field,
        Math.max(numerator.degree(), multiplier.degree() + product.degree() - 1),
        k -> {
          List<Ratio> summands = negated.products(weight, k);
          summands.addAll(slope.products(product, k));
          summands.add(numerator.coefficient(k));
          return field.sum(summands);
        });
  }

  /** Cancels a numerator's terms from the top, down to the degree of D less two. */
  Split lowerDegree(Poly numerator) {
    int offset = product.degree() - 1;
    int top = numerator.degree() - offset;
    if (top < 0) {
      return new Split(Poly.constant(field.zero()), numerator);
    }
    Ratio[] multiplier = new Ratio[top + 1];
    Arrays.fill(multiplier, field.zero());
    Ratio[] rest = new Ratio[numerator.degree() + 1];
    for (int k = numerator.degree(); k >= 0; k--) {
      List<Ratio> summands = new ArrayList<>(List.of(numerator.coefficient(k)));
      for (int j = Math.max(0, k - offset + 1); j <= Math.min(top, k + 1); j++) {
        if (!multiplier[j].isZero()) {
          Ratio image =
              weight.coefficient(k - j).add(product.coefficient(k - j + 1).multiply(Num.of(j)));
          summands.add(image.multiply(multiplier[j]).negate());
        }
      }
      rest[k] = field.sum(summands);
      Ratio pivot =
          k < offset || rest[k].isZero() ? field.zero() : growth.add(field.of(k - offset));
      if (!pivot.isZero()) {
        multiplier[k - offset] = rest[k].divide(pivot).divide(product.leading());
        rest[k] = field.zero();
      }
    }
    return new Split(
        Poly.of(field, top, k -> multiplier[k]), Poly.of(field, rest.length - 1, k -> rest[k]));
  }

  /** The degree of the one power whose image loses its leading term, or -1. */
  private int resonance() {
    return growth.isNumber() && growth.scalar().isInt()
        ? Math.max(-1, -growth.scalar().intValue())
        : -1;
  }

  /** The multiplier whose image is the numerator, if there is one. */
  @Nullable Poly solve(Poly numerator) {
    Split split = lowerDegree(numerator);
    if (split.rest.isZero() || resonance() < 0 || resonance() > MAX_RESONANCE) {
      return split.rest.isZero() ? split.multiplier : null;
    }
    // The coefficient of the resonant power is still free, and may cancel what is left.
    Poly power = Poly.monomial(field.one(), resonance());
    Split spare = lowerDegree(rest(Poly.constant(field.zero()), power));
    if (spare.rest.degree() != split.rest.degree()) {
      return null;
    }
    Ratio scale = split.rest.leading().divide(spare.rest.leading());
    return split.rest.subtract(spare.rest.multiply(scale)).isZero()
        ? split.multiplier.subtract(spare.multiplier.add(power).multiply(scale))
        : null;
  }
}

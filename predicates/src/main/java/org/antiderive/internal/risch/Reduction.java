package org.antiderive.internal.risch;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.antiderive.internal.algebra.Ratio;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Term;

/**
 * An integrand as the derivative of what is known of its integral, plus a rest.
 *
 * @param rational the part of the integral that is in the tower
 * @param logarithms the constant coefficient of each logarithm, by its argument
 * @param others arctangents and sums over roots
 */
record Reduction(Ratio rational, Map<Ratio, Ratio> logarithms, List<Term> others, Ratio rest) {
  /** An integrand of which nothing is known yet. */
  static Reduction of(Tower tower, Ratio integrand) {
    return new Reduction(tower.field.zero(), Map.of(), List.of(), integrand);
  }

  boolean isEmpty() {
    return rational.isZero() && logarithms.isEmpty() && others.isEmpty();
  }

  /** Moves an element's derivative out of the rest. */
  Reduction plus(Tower tower, Ratio element) {
    return plus(element, tower.derive(element));
  }

  /** The same, where the derivative is at hand. */
  Reduction plus(Ratio element, Ratio derivative) {
    return new Reduction(rational.add(element), logarithms, others, rest.subtract(derivative));
  }

  Reduction plus(Term other, Ratio derivative) {
    List<Term> more = new ArrayList<>(others);
    more.add(other);
    return new Reduction(rational, logarithms, more, rest.subtract(derivative));
  }

  Reduction plusLogarithm(Tower tower, Ratio coefficient, Ratio argument) {
    if (coefficient.isZero()) {
      return this;
    }
    Map<Ratio, Ratio> more = new LinkedHashMap<>(logarithms);
    tower
        .ring
        .factors(argument)
        .forEach(
            (base, count) -> {
              if (!tower.isConstant(base)
                  && more.merge(base, coefficient.multiply(Num.of(count)), Ratio::add).isZero()) {
                more.remove(base);
              }
            });
    return new Reduction(
        rational, more, others, rest.subtract(tower.logDerivative(argument).multiply(coefficient)));
  }
}

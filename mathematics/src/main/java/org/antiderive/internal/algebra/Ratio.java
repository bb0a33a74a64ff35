package org.antiderive.internal.algebra;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * A rational function, kept as a number times powers of variables and of polynomials.
 *
 * <p>Denominators are always split into irreducible factors, so cancelling takes trial divisions
 * and never a greatest common divisor, and a power such as (b*c - a*d)^5 is never multiplied out.
 */
public final class Ratio {
  final Field field;
  final Num scalar;
  final int[] powers;
  final Map<Factor, Integer> factors;

  Ratio(Field field, Num scalar, int[] powers, Map<Factor, Integer> factors) {
    this.field = field;
    this.scalar = scalar;
    this.powers = powers;
    this.factors = factors;
  }

  public boolean isZero() {
    return scalar.isZero();
  }

  @SuppressWarnings("ReferenceEquality")
  public boolean isNumber() {
    return powers == field.noPowers && factors.isEmpty();
  }

  /** The rational factor, which is the whole value where this is a number. */
  public Num scalar() {
    return scalar;
  }

  public Ratio add(Ratio other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    return field.sum(List.of(this, other));
  }

  public Ratio subtract(Ratio other) {
    return add(other.negate());
  }

  public Ratio negate() {
    return multiply(Num.MINUS_ONE);
  }

  public Ratio multiply(Num factor) {
    return factor.isZero()
        ? field.zero()
        : new Ratio(field, scalar.multiply(factor), powers, factors);
  }

  public Ratio multiply(Ratio other) {
    if (isNumber() || other.isNumber()) {
      return isNumber() ? other.multiply(scalar) : multiply(other.scalar);
    }
    int[] sums = powers.clone();
    for (int at = 0; at < sums.length; at++) {
      sums[at] = Math.addExact(sums[at], other.powers[at]);
    }
    if (factors.isEmpty() || other.factors.isEmpty()) {
      return field.ratio(
          scalar.multiply(other.scalar), sums, factors.isEmpty() ? other.factors : factors);
    }
    Map<Factor, Integer> merged = new LinkedHashMap<>(factors);
    other.factors.forEach(
        (factor, count) -> merged.merge(factor, count, (a, b) -> a + b == 0 ? null : a + b));
    Ratio product = field.ratio(scalar.multiply(other.scalar), sums, merged);
    Ratio cancelled = product.cancel(factors, other.factors);
    cancelled = cancelled != null ? cancelled : product.cancel(other.factors, factors);
    return cancelled != null ? cancelled : product;
  }

  /** This value with one of the numerators divided by one of the denominators, if any divides. */
  private @Nullable Ratio cancel(
      Map<Factor, Integer> numerators, Map<Factor, Integer> denominators) {
    for (Factor above : numerators.keySet()) {
      int count = factors.getOrDefault(above, 0);
      if (count <= 0 || above.isKnownIrreducible()) {
        continue;
      }
      for (Factor below : denominators.keySet()) {
        MultivariatePolynomial<BigInteger> quotient =
            factors.getOrDefault(below, 0) < 0 ? above.over(below) : null;
        if (quotient != null) {
          Map<Factor, Integer> rest = new LinkedHashMap<>(factors);
          rest.remove(above);
          rest.merge(below, count, (a, b) -> a + b == 0 ? null : a + b);
          Ratio next =
              field.ratio(scalar, powers, rest).multiply(field.unreduced(quotient).power(count));
          Ratio further = next.cancel(next.factors, next.factors);
          return further != null ? further : next;
        }
      }
    }
    return null;
  }

  public Ratio divide(Ratio other) {
    return multiply(other.inverse());
  }

  /** The reciprocal; throws {@link ArithmeticException} on zero. */
  public Ratio inverse() {

    Ratio result = field.ratio(scalar, powers, Map.of()).raised(-1);
    for (Map.Entry<Factor, Integer> entry : factors.entrySet()) {
      Ratio factor = field.ratio(Num.ONE, field.noPowers, Map.of(entry.getKey(), 1));
      int count = entry.getValue();
      result =
          result.multiply(
              count < 0 ? factor.raised(-count) : field.reciprocal(entry.getKey()).raised(count));
    }
    return result;
  }

  public Ratio power(int exponent) {
    return exponent < 0 ? inverse().raised(-exponent) : raised(exponent);
  }

  /** A power taken factor by factor; a negative one needs irreducible factors. */
  Ratio raised(int exponent) {
    if (exponent == 0 || exponent == 1) {
      return exponent == 0 ? field.one() : this;
    }
    if (isNumber()) {
      return field.one().multiply(scalar.power(exponent));
    }
    int[] scaled = powers.clone();
    for (int at = 0; at < scaled.length; at++) {
      scaled[at] = Math.multiplyExact(scaled[at], exponent);
    }
    if (factors.isEmpty()) {
      return field.ratio(scalar.power(exponent), scaled, factors);
    }
    Map<Factor, Integer> raised = new LinkedHashMap<>();
    factors.forEach((factor, count) -> raised.put(factor, Math.multiplyExact(count, exponent)));
    return field.ratio(scalar.power(exponent), scaled, raised);
  }

  /** The same value with its numerator in irreducible factors too. */
  public Ratio factored() {
    if (isKnownFactored()) {
      return this;
    }
    Ratio result = field.ratio(scalar, powers, Map.of());
    for (Map.Entry<Factor, Integer> entry : factors.entrySet()) {
      result = result.multiply(entry.getKey().factored().raised(entry.getValue()));
    }
    return result;
  }

  /** Whether the value is a monomial times one irreducible polynomial. */
  public boolean hasOneFactor() {
    Map<Factor, Integer> all = factored().factors;
    return all.size() == 1 && all.containsValue(1);
  }

  private boolean isKnownFactored() {
    if (factors.isEmpty()) {
      return true;
    }
    for (Factor factor : factors.keySet()) {
      if (!factor.isKnownIrreducible()) {
        return false;
      }
    }
    return true;
  }

  /** The value as a product of powers. */
  public Term toTerm() {
    return isNumber() ? scalar : field.toTerm(this);
  }

  @Override
  public String toString() {
    return toTerm().toString();
  }
}

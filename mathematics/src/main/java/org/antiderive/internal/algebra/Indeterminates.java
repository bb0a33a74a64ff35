package org.antiderive.internal.algebra;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.antiderive.internal.term.LimitException;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Field} in numbered variables, for algorithms that look into its elements: at their
 * factors, degrees and coefficients. A set of variables is a mask of bits.
 *
 * <p>A variable may be made a root of an element in the others. Denominators are then kept free of
 * it.
 */
public final class Indeterminates {
  private final Field field;
  private final Ratio[] variables;
  private final Map<Factor, Ratio> bases = new HashMap<>();
  private long roots;

  /** The field of rational functions in at most 63 variables. */
  public Indeterminates(int count) {
    List<Term> symbols = new ArrayList<>();
    for (int at = 0; at < count; at++) {
      symbols.add(Sym.of("t" + at));
    }
    field = new Field(symbols);
    variables = new Ratio[count];
    for (int at = 0; at < count; at++) {
      variables[at] = variable(field, at);
    }
  }

  static Ratio variable(Field field, int index) {
    int[] powers = field.noPowers.clone();
    powers[index] = 1;
    return field.ratio(Num.ONE, powers, Map.of());
  }

  public Field field() {
    return field;
  }

  /** From now on, throws {@link LimitException} once the sums have had so many terms in all. */
  public void allow(long terms) {
    field.allowance = terms;
  }

  /** The result of some work, or null if its sums pass so many terms or another limit. */
  public <T> @Nullable T within(long terms, Supplier<T> work) {
    long before = field.allowance;
    long granted = Math.min(before, terms);
    field.allowance = granted;
    try {
      return work.get();
    } catch (LimitException tooLong) {
      return null;
    } finally {
      field.allowance = before - Math.min(granted, granted - field.allowance);
    }
  }

  public int count() {
    return variables.length;
  }

  public Ratio variable(int index) {
    return variables[index];
  }

  /** Makes a variable that is not yet in use a root of the given order. */
  public void adjoin(int variable, int order, Ratio radicand) {
    field.adjoined.add(new Radical(variable, order, normal(radicand)));
    roots |= 1L << variable;
  }

  /** The variables that are roots. */
  public long roots() {
    return roots;
  }

  /** Whether every factor of a denominator so far is known to be irreducible over the rationals. */
  public boolean isFullyFactored() {
    return !field.hasUnfactored;
  }

  /** The variables on which the value depends. */
  public long variables(Ratio value) {
    return written(normal(value));
  }

  private static long written(Ratio value) {
    long mask = mask(value.powers);
    for (Factor factor : value.factors.keySet()) {
      mask |= mask(factor.polynomial.degrees());
    }
    return mask;
  }

  private static long mask(int[] degrees) {
    long mask = 0;
    for (int at = 0; at < degrees.length; at++) {
      mask |= degrees[at] != 0 ? 1L << at : 0;
    }
    return mask;
  }

  /** The same value as a polynomial in the roots, each to a power below its order. */
  public Ratio normal(Ratio value) {
    Ratio result = value;
    for (int at = field.adjoined.size() - 1; at >= 0; at--) {
      Radical radical = field.adjoined.get(at);
      int variable = radical.variable();
      int whole = Math.floorDiv(result.powers[variable], radical.order());
      if (whole != 0) {
        result =
            result
                .multiply(variables[variable].raised(-whole * radical.order()))
                .multiply(radical.radicand().power(whole));
      }
      if (degreeAsWritten(result, variable) >= radical.order()) {
        Split split = Split.of(result, 1L << variable);
        result = split.rest.multiply(field.reduced(split.polynomial));
      }
    }
    return result;
  }

  /** The degree in a variable of the numerator, less that of the denominator. */
  public int degree(Ratio value, int variable) {
    return degreeAsWritten(normal(value), variable);
  }

  private static int degreeAsWritten(Ratio value, int variable) {
    int degree = value.powers[variable];
    for (Map.Entry<Factor, Integer> entry : value.factors.entrySet()) {
      degree += entry.getValue() * entry.getKey().polynomial.degree(variable);
    }
    return degree;
  }

  /**
   * The variables and polynomials whose powers make up the value, beside its {@link Ratio#scalar}.
   * Those with negative exponents are irreducible. Each has one instance, so it can serve as a key.
   */
  public Map<Ratio, Integer> factors(Ratio value) {
    Map<Ratio, Integer> factors = new LinkedHashMap<>();
    for (int at = 0; at < variables.length; at++) {
      if (value.powers[at] != 0) {
        factors.put(variables[at], value.powers[at]);
      }
    }
    value.factors.forEach((factor, count) -> factors.put(base(factor), count));
    return factors;
  }

  private Ratio base(Factor factor) {
    return bases.computeIfAbsent(
        factor, key -> field.ratio(Num.ONE, field.noPowers, Map.of(key, 1)));
  }

  /** The irreducible factors of the values' common denominator, with their multiplicities. */
  public Map<Ratio, Integer> poles(List<Ratio> values) {
    Map<Ratio, Integer> poles = new LinkedHashMap<>();
    for (Ratio value : values) {
      factors(normal(value))
          .forEach(
              (base, count) -> {
                if (count < 0) {
                  poles.merge(base, -count, Math::max);
                }
              });
    }
    return poles;
  }

  /** The part of the values' common denominator that holds any of the variables. */
  public Ratio denominator(List<Ratio> values, long among) {
    Ratio product = field.one();
    for (Map.Entry<Ratio, Integer> pole : poles(values).entrySet()) {
      if ((written(pole.getKey()) & among) != 0) {
        product = product.multiply(pole.getKey().raised(pole.getValue()));
      }
    }
    return product;
  }

  /** A value as a polynomial in a variable that its denominator does not hold. */
  public Poly polynomial(Ratio value, int variable) {
    return coefficients(normal(value), variable);
  }

  static Poly coefficients(Ratio value, int variable) {
    Field field = value.field;
    if (value.isZero() || (written(value) & 1L << variable) == 0) {
      return Poly.constant(value);
    }
    Split split = Split.of(value, 1L << variable);
    Map<Integer, MultivariatePolynomial<BigInteger>> parts = new HashMap<>();
    for (Monomial<BigInteger> term : split.polynomial) {
      parts
          .computeIfAbsent(term.exponents[variable], key -> split.polynomial.createZero())
          .add(term.setZero(variable));
    }
    return Poly.of(
        field,
        split.polynomial.degree(variable),
        k -> {
          MultivariatePolynomial<BigInteger> part = parts.get(k);
          return part == null ? field.zero() : field.reduced(part).multiply(split.rest);
        });
  }

  /** The nonzero coefficients of a polynomial in some variables, by the exponents of all. */
  public Map<List<Integer>, Ratio> monomials(Ratio value, long among) {
    Map<List<Integer>, Ratio> coefficients = new LinkedHashMap<>();
    if (value.isZero()) {
      return coefficients;
    }
    Split split = Split.of(normal(value), among);
    Map<List<Integer>, MultivariatePolynomial<BigInteger>> parts = new LinkedHashMap<>();
    for (Monomial<BigInteger> term : split.polynomial) {
      int[] key = new int[variables.length];
      int[] others = term.exponents.clone();
      for (int at = 0; at < key.length; at++) {
        if ((among & 1L << at) != 0) {
          key[at] = others[at];
          others[at] = 0;
        }
      }
      parts
          .computeIfAbsent(Ints.asList(key), unused -> split.polynomial.createZero())
          .add(new Monomial<>(others, term.coefficient));
    }
    parts.forEach((key, part) -> coefficients.put(key, field.reduced(part).multiply(split.rest)));
    return coefficients;
  }

  /** The partial derivative of a variable or polynomial that {@link #factors} gave. */
  public Ratio partial(Ratio base, int variable) {
    return base.factors.isEmpty()
        ? field.of(base.powers[variable])
        : field.unreduced(base.factors.keySet().iterator().next().polynomial.derivative(variable));
  }

  /** The partial derivative. */
  public Ratio derivative(Ratio value, int variable) {
    return derivative(value, base -> partial(base, variable));
  }

  /** The product rule, given a derivation of the value's {@link #factors}. */
  public Ratio derivative(Ratio value, UnaryOperator<Ratio> derivation) {
    List<Ratio> terms = new ArrayList<>();
    factors(value)
        .forEach(
            (base, count) -> {
              Ratio slope = derivation.apply(base);
              if (!slope.isZero()) {
                terms.add(without(value, base).multiply(Num.of(count)).multiply(slope));
              }
            });
    return field.sum(terms);
  }

  /** The value over one of its own factors, which need not be irreducible. */
  private Ratio without(Ratio value, Ratio base) {
    if (base.factors.isEmpty()) {
      return value.multiply(base.raised(-1));
    }
    Map<Factor, Integer> rest = new LinkedHashMap<>(value.factors);
    rest.merge(base.factors.keySet().iterator().next(), -1, (a, b) -> a + b == 0 ? null : a + b);
    return field.ratio(value.scalar, value.powers, rest);
  }

  /** The value with another put for a variable. */
  public Ratio substituted(Ratio value, int variable, Ratio other) {
    Ratio product = field.one().multiply(value.scalar);
    for (Map.Entry<Ratio, Integer> factor : factors(value).entrySet()) {
      Ratio base = coefficients(factor.getKey(), variable).at(other);
      product = product.multiply(base.power(factor.getValue()));
    }
    return product;
  }

  /** The number of terms in the value's factors. */
  public int size(Ratio value) {
    int size = 1;
    for (Factor factor : value.factors.keySet()) {
      size += factor.polynomial.size();
    }
    return size;
  }

  /** The remainder by p of a value that has no pole there. */
  public Poly modulo(Ratio value, Poly p, int variable) {
    Ratio denominator = denominator(List.of(value), 1L << variable);
    Poly result = polynomial(value.multiply(denominator), variable).remainder(p);
    // One factor at a time, so that each resultant cancels as early as it can.
    for (Map.Entry<Ratio, Integer> pole : factors(denominator).entrySet()) {
      Poly inverse = polynomial(pole.getKey(), variable).inverseModulo(p);
      for (int k = 0; k < pole.getValue(); k++) {
        result = result.multiply(inverse).remainder(p);
      }
    }
    return result;
  }

  /** A value as the expanded product of its factors that hold some variables, and the rest. */
  private record Split(MultivariatePolynomial<BigInteger> polynomial, Ratio rest) {
    static Split of(Ratio value, long among) {
      int[] kept = value.powers.clone();
      int[] taken = new int[kept.length];
      for (int at = 0; at < kept.length; at++) {
        if ((among & 1L << at) != 0) {
          taken[at] = requireNumerator(kept[at]);
          kept[at] = 0;
        }
      }
      MultivariatePolynomial<BigInteger> product = value.field.monomial(taken);
      Map<Factor, Integer> others = new LinkedHashMap<>();
      for (Map.Entry<Factor, Integer> entry : value.factors.entrySet()) {
        if ((mask(entry.getKey().polynomial.degrees()) & among) == 0) {
          others.put(entry.getKey(), entry.getValue());
        } else {
          MultivariatePolynomial<BigInteger> power =
              entry.getKey().power(requireNumerator(entry.getValue()));
          product = product.isOne() ? power : value.field.product(power, product);
        }
      }
      return new Split(product, value.field.ratio(value.scalar, kept, others));
    }

    private static int requireNumerator(int exponent) {
      if (exponent < 0) {
        throw new ArithmeticException("not a polynomial");
      }
      return exponent;
    }
  }
}

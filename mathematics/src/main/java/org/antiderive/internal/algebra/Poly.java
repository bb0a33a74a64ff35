package org.antiderive.internal.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.function.IntFunction;
import org.antiderive.internal.term.LimitException;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.ReadingOrder;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/** An immutable dense polynomial in one variable, with coefficients in a {@link Field}. */
public final class Poly {
  /** The highest degree that a dense polynomial may have. */
  public static final int MAX_DEGREE = 5000;

  private final Field field;
  private final Ratio[] coefficients;

  /** A quotient and its remainder. */
  public record Division(Poly quotient, Poly remainder) {}

  private Poly(Field field, Ratio[] coefficients) {
    int length = coefficients.length;
    while (length > 0 && coefficients[length - 1].isZero()) {
      length--;
    }
    this.field = field;
    this.coefficients =
        length == coefficients.length ? coefficients : Arrays.copyOf(coefficients, length);
  }

  /** The polynomial of at most the given degree with these coefficients. */
  public static Poly of(Field field, int degree, IntFunction<Ratio> coefficient) {
    if (degree > MAX_DEGREE) {
      throw new LimitException("a polynomial has a degree above " + MAX_DEGREE);
    }
    Ratio[] coefficients = new Ratio[Math.max(0, degree + 1)];
    for (int k = 0; k <= degree; k++) {
      coefficients[k] = coefficient.apply(k);
    }
    return new Poly(field, coefficients);
  }

  /** A polynomial in x whose constants the field holds; null for any other term. */
  public static @Nullable Poly of(Field field, Term term) {
    NavigableMap<Integer, Term> byDegree = Expansion.coefficients(term);
    return byDegree == null
        ? null
        : of(
            field,
            byDegree.isEmpty() ? -1 : byDegree.lastKey(),
            k -> field.of(byDegree.getOrDefault(k, Num.ZERO)));
  }

  public static Poly monomial(Ratio coefficient, int degree) {
    return of(coefficient.field, degree, k -> k == degree ? coefficient : coefficient.field.zero());
  }

  public static Poly constant(Ratio value) {
    return monomial(value, 0);
  }

  public Field field() {
    return field;
  }

  /** The degree, which is -1 for zero. */
  public int degree() {
    return coefficients.length - 1;
  }

  public boolean isZero() {
    return coefficients.length == 0;
  }

  /** The coefficient of the k-th power, for any integer k. */
  public Ratio coefficient(int k) {
    return k >= 0 && k < coefficients.length ? coefficients[k] : field.zero();
  }

  public Ratio leading() {
    return coefficient(degree());
  }

  public Poly add(Poly other) {
    return of(
        field, Math.max(degree(), other.degree()), k -> coefficient(k).add(other.coefficient(k)));
  }

  public Poly subtract(Poly other) {
    return of(
        field,
        Math.max(degree(), other.degree()),
        k -> coefficient(k).subtract(other.coefficient(k)));
  }

  public Poly multiply(Ratio factor) {
    return of(
        field,
        degree(),
        k -> coefficients[k].isZero() ? coefficients[k] : coefficients[k].multiply(factor));
  }

  public Poly multiply(Poly other) {
    return multiply(other, degree() + other.degree() + 1);
  }

  /** The terms of a product that have a degree below the order. */
  public Poly multiply(Poly other, int order) {
    return of(
        field, Math.min(order - 1, degree() + other.degree()), k -> field.sum(products(other, k)));
  }

  /**
   * The summands of the k-th coefficient of a product. Adding them at once multiplies out least.
   */
  public List<Ratio> products(Poly other, int k) {
    List<Ratio> products = new ArrayList<>();
    for (int at = Math.max(0, k - other.degree()); at <= Math.min(k, degree()); at++) {
      if (!coefficients[at].isZero() && !other.coefficients[k - at].isZero()) {
        products.add(coefficients[at].multiply(other.coefficients[k - at]));
      }
    }
    return products;
  }

  public Poly power(int exponent) {
    return exponent == 1 ? this : power(exponent, Math.multiplyExact(degree(), exponent) + 1);
  }

  /**
   * The power series of an integer power, below the order. A negative power needs a constant term.
   * J. C. P. Miller's recurrence follows from comparing coefficients in f*(f^n)' = n*f'*f^n.
   */
  public Poly power(int exponent, int order) {
    if (exponent == 0 || isZero()) {
      return exponent == 0 ? constant(field.one()) : this;
    }
    if (exponent > 0 && coefficients[0].isZero()) {
      return shift(-1).power(exponent, order - exponent).shift(exponent);
    }
    Ratio inverse = coefficients[0].inverse();
    List<Ratio> series = new ArrayList<>();
    return of(
        field,
        order - 1,
        k -> {
          List<Ratio> summands = new ArrayList<>();
          for (int at = 1; at <= Math.min(k, degree()); at++) {
            summands.add(
                coefficients[at]
                    .multiply(series.get(k - at))
                    .multiply(Num.of((exponent + 1L) * at - k, k)));
          }
          series.add(k == 0 ? inverse.power(-exponent) : field.sum(summands).multiply(inverse));
          return series.get(k);
        });
  }

  /** The product with the variable to a power; terms of negative degree are dropped. */
  public Poly shift(int power) {
    return of(field, degree() + power, k -> coefficient(k - power));
  }

  /** The coefficients in the opposite order. */
  public Poly reversed() {
    return of(field, degree(), k -> coefficients[degree() - k]);
  }

  public Poly derivative() {
    return of(field, degree() - 1, k -> coefficients[k + 1].multiply(Num.of(k + 1L)));
  }

  /** The value at an element of the field. */
  public Ratio at(Ratio value) {
    List<Ratio> summands = new ArrayList<>();
    for (int k = 0; k <= degree(); k++) {
      if (!coefficients[k].isZero()) {
        summands.add(coefficients[k].multiply(value.power(k)));
      }
    }
    return field.sum(summands);
  }

  public Poly monic() {
    return isZero() ? this : multiply(leading().inverse());
  }

  /** The same polynomial written in powers of a linear one, as far as the order. */
  public Poly inPowersOf(Poly linear, int order) {
    Ratio scale = linear.leading().inverse();
    Ratio root = linear.coefficient(0).multiply(scale).negate();
    return of(
        field,
        Math.min(degree(), order - 1),
        k -> {
          List<Ratio> summands = new ArrayList<>();
          Num choose = Num.ONE;
          for (int at = k; at <= (root.isZero() ? k : degree()); at++) {
            summands.add(coefficients[at].multiply(root.power(at - k)).multiply(choose));
            choose = choose.multiply(Num.of(at + 1L, at + 1L - k));
          }
          return field.sum(summands).multiply(scale.power(k));
        });
  }

  public Division divide(Poly divisor) {
    Poly quotient = quotient(divisor);
    Poly negated = quotient.multiply(field.of(-1));
    return new Division(
        quotient,
        of(
            field,
            divisor.degree() - 1,
            k -> {
              List<Ratio> summands = negated.products(divisor, k);
              summands.add(coefficient(k));
              return field.sum(summands);
            }));
  }

  /** The quotient alone, which spares the remainder's cost. */
  public Poly quotient(Poly divisor) {
    Ratio inverse = divisor.leading().inverse();
    int top = degree() - divisor.degree();
    Ratio[] quotient = new Ratio[Math.max(0, top + 1)];
    for (int k = top; k >= 0; k--) {
      List<Ratio> summands = new ArrayList<>(List.of(coefficients[k + divisor.degree()]));
      for (int back = 1; back <= Math.min(divisor.degree(), top - k); back++) {
        Ratio factor = divisor.coefficients[divisor.degree() - back];
        if (!factor.isZero() && !quotient[k + back].isZero()) {
          summands.add(quotient[k + back].multiply(factor).negate());
        }
      }
      quotient[k] = field.sum(summands).multiply(inverse);
    }
    return new Poly(field, quotient);
  }

  public Poly remainder(Poly divisor) {
    if (degree() < divisor.degree()) {
      return this;
    }
    return divisor.degree() == 1 ? inPowersOf(divisor, 1) : divide(divisor).remainder();
  }

  /** The monic greatest common divisor. */
  public Poly gcd(Poly other) {
    Poly first = this;
    Poly second = other;
    while (!second.isZero()) {
      Poly next = first.remainder(second).monic();
      first = second;
      second = next;
    }
    return first.monic();
  }

  /** The resultant up to its sign, by Euclid's algorithm. It is 0 where the two share a zero. */
  public Ratio resultant(Poly other) {
    if (other.degree() < 1) {
      return other.coefficient(0).power(degree());
    }
    Poly rest = remainder(other);
    return rest.isZero()
        ? field.zero()
        : other.leading().power(degree() - rest.degree()).multiply(other.resultant(rest));
  }

  /** The inverse modulo a polynomial; throws {@link ArithmeticException} if they share a factor. */
  public Poly inverseModulo(Poly modulus) {
    Poly reduced = remainder(modulus);
    if (reduced.degree() == 1) {
      // This way only the resultant is inverted, and no leading coefficient has to cancel again.
      Ratio slope = reduced.leading();
      Ratio negated = reduced.coefficient(0).negate();
      int top = modulus.degree();
      List<Ratio> horner = new ArrayList<>(List.of(modulus.leading()));
      for (int k = 1; k <= top; k++) {
        horner.add(
            horner
                .get(k - 1)
                .multiply(negated)
                .add(modulus.coefficient(top - k).multiply(slope.power(k))));
      }
      Ratio scale = horner.get(top).inverse().negate();
      return of(
          field, top - 1, k -> horner.get(top - 1 - k).multiply(slope.power(k)).multiply(scale));
    }
    Division fraction = reduced.asFractionModulo(modulus, 0);
    return fraction.quotient().multiply(fraction.remainder().coefficient(0).inverse());
  }

  /**
   * Euclid's algorithm, stopped early: a multiplier, as the quotient, whose product with this
   * polynomial leaves a remainder of at most the given degree.
   */
  public Division asFractionModulo(Poly modulus, int degree) {
    Division before = new Division(constant(field.zero()), modulus);
    Division now = new Division(constant(field.one()), this);
    while (now.remainder.degree() > degree) {
      Division step = before.remainder.divide(now.remainder);
      Division next =
          new Division(
              before.quotient.subtract(step.quotient.multiply(now.quotient)), step.remainder);
      before = now;
      now = next;
    }
    return now;
  }

  /** What the coefficients share, as they stand; 1 for the zero polynomial. */
  public Ratio content() {
    List<Ratio> nonzero = new ArrayList<>(coefficients.length);
    for (Ratio coefficient : coefficients) {
      if (!coefficient.isZero()) {
        nonzero.add(coefficient);
      }
    }
    if (nonzero.size() < 2) {
      return nonzero.isEmpty() ? field.one() : nonzero.get(0);
    }
    return field.shared(nonzero);
  }

  /** The sum of the coefficients times powers of a term. */
  public Term toSum(Term variable) {
    List<Term> terms = new ArrayList<>();
    for (int k = 0; k <= degree(); k++) {
      if (!coefficients[k].isZero()) {
        terms.add(coefficients[k].toTerm().times(variable.pow(k)));
      }
    }
    return Terms.sum(terms);
  }

  /** The content times a sum with factored coefficients, whose first term has no minus sign. */
  public Term toTerm(Term variable) {
    Poly factored = of(field, degree(), k -> coefficients[k].factored());
    Ratio content = factored.content();
    Term sum = factored.multiply(content.inverse()).toSum(variable);
    boolean negative = sum instanceof Sum && ReadingOrder.firstTerm(sum).coefficient().signum() < 0;
    return (negative ? content.negate() : content).toTerm().times(negative ? sum.negate() : sum);
  }

  @Override
  public String toString() {
    return toSum(Sym.X).toString();
  }
}

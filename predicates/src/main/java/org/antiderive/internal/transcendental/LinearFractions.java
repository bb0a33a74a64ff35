package org.antiderive.internal.transcendental;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.Field;
import org.antiderive.internal.algebra.Poly;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.algebra.ZeroTest;
import org.antiderive.internal.assume.Roots;
import org.antiderive.internal.assume.Signs;
import org.antiderive.internal.calculus.Derivative;
import org.antiderive.internal.elementary.Transcendentals;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Scope;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/** Partial fractions whose denominators are all linear, with radicals where they are needed. */
public final class LinearFractions {
  private static final int MAX_BINOMIAL_DEGREE = 6;

  /** Stands for any zero of a polynomial. */
  private static final Sym ZERO = Sym.of("#zero");

  private LinearFractions() {}

  /** A rational function as a polynomial plus constants over powers of linear forms, or null. */
  public static @Nullable Term of(Term rational) {
    if (!Expansion.isRational(rational)) {
      return null;
    }
    List<Term> terms = new ArrayList<>();
    for (Term summand : rational.terms()) {
      Term split = split(summand);
      if (split == null) {
        return null;
      }
      terms.add(split);
    }
    return Expansion.collect(Terms.sum(terms));
  }

  private static @Nullable Term split(Term term) {
    if (Expansion.isPolynomial(term)) {
      return Expansion.expand(term);
    }
    Term factored = Simplify.factor(term);
    Term below = Simplify.denominator(factored).varyingFactor();
    Term above = factored.times(below);
    Field field = new Field(List.of(above, below));
    Poly numerator = polynomial(field, above);
    Poly denominator = polynomial(field, below);
    List<Term> terms = new ArrayList<>(List.of(numerator.quotient(denominator).toSum(Sym.X)));
    Term merged = below.contains(Terms.I) ? withZerosMerged(below) : null;
    if (merged != null) {
      for (Term factor : merged.varyingFactor().factors()) {
        int order = factor.exponent().coefficient().intValue();
        terms.add(principalPart(above.times(factor).over(merged), factor.base(), order));
      }
      return Terms.sum(terms);
    }
    for (Term factor : below.hasX() ? below.factors() : List.<Term>of()) {
      List<Term> linears = linearFactors(factor.base());
      if (linears == null) {
        return null;
      }
      int order = factor.exponent().coefficient().intValue();
      Term regular = factored.times(factor);
      terms.add(
          linears.size() == 1
              ? principalPart(regular, factor.base(), order)
              : conjugatePoles(regular, factor.base(), order, linears));
    }
    return Terms.sum(terms);
  }

  /**
   * Factors that are irreducible over the rationals can still share a complex zero. If some do,
   * this is their product with one linear form for each zero; otherwise null.
   */
  private static @Nullable Term withZerosMerged(Term product) {
    List<Term> distinct = new ArrayList<>();
    List<Term> factors = new ArrayList<>();
    int count = 0;
    for (Term factor : product.factors()) {
      List<Term> linears = linearFactors(factor.base());
      if (linears == null) {
        return null;
      }
      Term leading =
          Objects.requireNonNull(Expansion.coefficients(factor.base())).lastEntry().getValue();
      factors.add(leading.pow(factor.exponent()));
      for (Term linear : linears) {
        Term monic = Sym.X.minus(Objects.requireNonNull(Transcendentals.zeroOf(linear)));
        Term same =
            distinct.stream().filter(each -> ZeroTest.areEqual(each, monic)).findAny().orElse(null);
        if (same == null) {
          distinct.add(monic);
        }
        factors.add((same == null ? monic : same).pow(factor.exponent()));
        count++;
      }
    }
    return count > distinct.size() ? Terms.product(factors) : null;
  }

  /** The quotient of a rational function by a polynomial, less its partial fraction over that. */
  public static @Nullable Term withoutPoles(Term rational, Term divisor) {
    Term fraction = Simplify.together(rational);
    if (!Expansion.isRational(fraction) || !Expansion.isPolynomial(divisor)) {
      return null;
    }
    Term below = Simplify.denominator(fraction).varyingFactor();
    Term above = fraction.times(below);
    Field field = new Field(List.of(above, below, divisor));
    Poly numerator = polynomial(field, above);
    Poly denominator = polynomial(field, below);
    Poly modulus = polynomial(field, divisor);
    Poly residue = modulo(numerator, denominator, modulus);
    Poly rest = numerator.subtract(residue.multiply(denominator)).quotient(modulus);
    return rest.isZero() ? Num.ZERO : rest.toTerm(Sym.X).over(below);
  }

  private static Poly polynomial(Field field, Term term) {
    return Objects.requireNonNull(Poly.of(field, term));
  }

  /**
   * The principal parts of regular/polynomial^order at all the zeros of the polynomial. They are
   * found once, at a generic zero and modulo the polynomial, which keeps radicals out of the
   * denominators.
   */
  private static Term conjugatePoles(Term regular, Term polynomial, int order, List<Term> linears) {
    Term generic = Sym.X.minus(ZERO);
    Term part =
        principalPart(regular.over(cofactor(polynomial, generic).pow(order)), generic, order);
    List<Term> terms = new ArrayList<>();
    Expansion.linearParts(part.replace(generic, Sym.X))
        .forEach(
            (pole, coefficient) -> {
              Term reduced = modulo(coefficient.replace(ZERO, Sym.X), polynomial);
              for (Term linear : linears) {
                Term root = Objects.requireNonNull(Transcendentals.zeroOf(linear));
                Term scale = Derivative.of(linear).pow(pole.exponent().negate());
                terms.add(
                    Simplify.simplify(reduced.replace(Sym.X, root).times(scale))
                        .times(linear.pow(pole.exponent())));
              }
            });
    return Terms.sum(terms);
  }

  /**
   * The polynomial of lower degree than the modulus that equals a rational function at its zeros.
   */
  private static Term modulo(Term rational, Term modulus) {
    Term fraction = Simplify.together(rational);
    Term below = Simplify.denominator(fraction).varyingFactor();
    Term above = fraction.times(below);
    Field field = new Field(List.of(above, below, modulus));
    return modulo(polynomial(field, above), polynomial(field, below), polynomial(field, modulus))
        .toSum(Sym.X);
  }

  private static Poly modulo(Poly above, Poly below, Poly modulus) {
    Poly inverse = below.remainder(modulus).inverseModulo(modulus);
    return above.remainder(modulus).multiply(inverse).remainder(modulus);
  }

  /** A polynomial over one of its linear factors: its Taylor series there, shifted by one. */
  private static Term cofactor(Term polynomial, Term linear) {
    List<Term> series = Objects.requireNonNull(Transcendentals.taylor(polynomial, linear));
    return Transcendentals.series(series.subList(1, series.size()), linear, Num.ONE);
  }

  /** The terms of regular/linear^order that have a pole where the linear form vanishes. */
  private static Term principalPart(Term regular, Term linear, int order) {
    Term root = Objects.requireNonNull(Transcendentals.zeroOf(linear));
    Term slope = Derivative.of(linear);
    List<Term> terms = new ArrayList<>();
    Term derivative = regular;
    for (int k = 0; k < order; k++) {
      Scope.check();
      terms.add(Simplify.simplify(derivative.replace(Sym.X, root)).times(linear.pow(k - order)));
      if (k + 1 < order) {
        derivative = Derivative.of(derivative).over(slope.times(Num.of(k + 1L)));
      }
    }
    return Terms.sum(terms);
  }

  /** The linear factors of a quadratic, a binomial or a quadratic in x^2; null for others. */
  private static @Nullable List<Term> linearFactors(Term polynomial) {
    NavigableMap<Integer, Term> terms = Objects.requireNonNull(Expansion.coefficients(polynomial));
    int degree = terms.lastKey();
    Term a = terms.getOrDefault(0, Num.ZERO);
    Term c = terms.lastEntry().getValue();
    Term b = terms.get(degree / 2);
    if (degree == 1) {
      return List.of(polynomial);
    }
    if (terms.size() == 2 && degree <= MAX_BINOMIAL_DEGREE) {
      return binomialFactors(a, c, degree);
    }
    if (terms.size() != 3 || b == null || (degree != 2 && degree != 4)) {
      return null;
    }
    Term root = Roots.root(Simplify.factor(b.pow(2).minus(a.times(c).times(Num.of(4)))), 2);
    List<Term> linears = new ArrayList<>();
    for (Term constant : List.of(b.minus(root), b.plus(root))) {
      Term leading = c.times(Num.TWO);
      linears.addAll(
          degree == 2
              ? List.of(Simplify.factor(constant.plus(leading.times(Sym.X))).varyingFactor())
              : binomialFactors(constant, leading, 2));
    }
    return linears;
  }

  private static List<Term> binomialFactors(Term constant, Term leading, int degree) {
    Term left = Roots.root(Signs.looksPositive(constant) ? constant : constant.negate(), degree);
    Term right = Roots.root(Signs.looksPositive(constant) ? leading.negate() : leading, degree);
    List<Term> linears = new ArrayList<>();
    for (int k = 0; k < degree; k++) {
      linears.add(left.minus(Num.MINUS_ONE.pow(Num.of(2L * k, degree)).times(right).times(Sym.X)));
    }
    return linears;
  }
}

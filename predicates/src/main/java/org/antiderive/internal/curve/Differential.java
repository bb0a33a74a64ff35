package org.antiderive.internal.curve;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.Field;
import org.antiderive.internal.algebra.Ratio;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * The differential R*y*dx on the curve y^n = F, where R and F are rational in x.
 *
 * @param places its zeros, poles and branch points, together with 0 and, last, infinity
 */
record Differential(Term rational, Term radicand, int sheets, ImmutableList<Place> places) {
  /** The most zeros, poles and branch points that are looked at. */
  static final int MAX_POINTS = 80;

  static final int MAX_SHEETS = 24;

  /** Null where the curve falls apart, as that of sqrt(x^2) does, or a limit is passed. */
  static @Nullable Differential of(Term rational, Term radicand, int sheets) {
    Field field = new Field(List.of(rational, radicand));
    Map<Term, Num> exponents = new LinkedHashMap<>(Map.of(Sym.X, Num.ZERO));
    Ratio above = field.of(rational);
    if (sheets > MAX_SHEETS || above.isZero()) {
      return null;
    }
    addFactors(field.of(radicand), Num.of(1, sheets), exponents);
    addFactors(above, Num.ONE, exponents);
    ImmutableList.Builder<Place> places = ImmutableList.builder();
    Num atInfinity = Num.MINUS_ONE;
    Num step = Num.ONE;
    long points = 0;
    for (Map.Entry<Term, Num> entry : exponents.entrySet()) {
      int degree = degree(entry.getKey());
      points += degree;
      if (degree < 1 || points > MAX_POINTS) {
        return null;
      }
      places.add(new Place(entry.getKey(), degree, entry.getValue().add(Num.ONE)));
      atInfinity = atInfinity.subtract(entry.getValue().multiply(Num.of(degree)));
      step = step.gcd(entry.getValue());
    }
    places.add(new Place(Num.ONE, 1, atInfinity));
    return step.equals(Num.of(1, sheets))
        ? new Differential(rational, radicand, sheets, places.build())
        : null;
  }

  private static void addFactors(Ratio value, Num power, Map<Term, Num> exponents) {
    for (Term factor : value.factored().toTerm().factors()) {
      if (factor.hasX()) {
        exponents.merge(factor.base(), factor.exponent().coefficient().multiply(power), Num::add);
      }
    }
  }

  /** The degree of a polynomial, and -1 for 0 or for any other term. */
  static int degree(Term polynomial) {
    NavigableMap<Integer, Term> coefficients = Expansion.coefficients(polynomial);
    return coefficients == null || coefficients.isEmpty() ? -1 : coefficients.lastKey();
  }

  /** On two sheets, the rational S for which F*S^2 is a square-free polynomial. */
  Term squareFreeScale() {
    List<Term> factors = new ArrayList<>();
    for (Term factor : Simplify.factor(radicand).varyingFactor().factors()) {
      factors.add(
          factor.base().pow(factor.exponent().coefficient().divide(Num.TWO).floor().negate()));
    }
    return Terms.product(factors);
  }

  int branchPoints() {
    return places.stream().filter(Place::isBranch).mapToInt(Place::degree).sum();
  }

  /** Without a pole there is no residue, and so no logarithm in the integral. */
  boolean hasPole() {
    return places.stream().anyMatch(place -> !place.isBranch() && place.order().signum() <= 0);
  }
}

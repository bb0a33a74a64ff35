package org.antiderive.internal.curve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.curve.FunctionField.Element;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Scope;
import org.antiderive.internal.term.Term;
import org.jspecify.annotations.Nullable;

/** The part of an integral that lies in the integrand's own function field. */
final class AlgebraicPart {
  /** The most undetermined coefficients. */
  static final int MAX_UNKNOWNS = 240;

  private AlgebraicPart() {}

  /** Hermite's reduction: a g such that u - g' has simple poles, except at the special points. */
  static Element hermite(FunctionField field, Element u) {
    Element g = field.of(Num.ZERO);
    Element rest = u;
    while (true) {
      ModPoly v = rest.below().without(field.special());
      int order = 1;
      for (ModPoly next = v.gcd(v.derivative()); next.degree() > 0; next = v.gcd(v.derivative())) {
        v = next;
        order++;
      }
      if (order == 1) {
        return g;
      }
      // Here u is A/(U*V^m), and the leading pole of (B/V^(m - 1))' is (1 - m)*B*V'/V^m.
      ModPoly pole = v;
      ModPoly others = rest.below().quotient(v.power(order));
      ModPoly scale = others.times(v.derivative()).times(1L - order).inverseModulo(v);
      Element step =
          field.fraction(
              FunctionField.map(rest.above(), a -> a.times(scale).remainder(pole)),
              v.power(order - 1));
      g = field.add(g, step);
      rest = field.subtract(rest, field.derivative(step));
    }
  }

  /**
   * A g with g' = u, by undetermined coefficients, for a u whose poles are at the special points
   * and at infinity. Null if there is none with u's denominator and at most two degrees more.
   */
  static @Nullable Element primitive(FunctionField field, Element u) {
    int top = field.weight(u.above()) + 2 * FunctionField.WEIGHT_OF_X;
    top = Math.max(top, u.below().degree() * FunctionField.WEIGHT_OF_X);
    List<Element> candidates = new ArrayList<>();
    for (int at = 0; at < field.size(); at++) {
      for (int k = 0; k * FunctionField.WEIGHT_OF_X + field.weight(at) <= top; k++) {
        int power = k;
        candidates.add(
            new Element(FunctionField.map(field.unit(at).above(), a -> a.shift(power)), u.below()));
      }
    }
    if (candidates.size() > MAX_UNKNOWNS) {
      return null;
    }
    ModPoly below = u.below().power(2).times(field.special());
    Combinations combinations = new Combinations(field.constants);
    for (Element candidate : candidates) {
      combinations.add(field.over(field.derivative(candidate), below));
    }
    ModPoly weights = combinations.express(field.over(u, below));
    if (weights == null) {
      return null;
    }
    Element g = field.of(Num.ZERO);
    for (int at = 0; at <= weights.degree(); at++) {
      g = field.add(g, field.scale(candidates.get(at), weights.coefficient(at)));
    }
    return g;
  }

  /**
   * The shortest of three spellings, up to a constant: the sum over the basis, a quotient of two
   * small functions, and a polynomial plus a smaller quotient.
   */
  static Term spell(FunctionField field, Element g) {
    List<ModPoly> h = Ideal.denominators(field, g).basis().get(0);
    Element above = field.multiply(g, field.of(h));
    List<Supplier<Term>> spellings =
        List.of(
            () -> field.spell(g),
            () -> quotient(field, withoutConstant(field, above, h), h),
            () -> withWholePart(field, above, h));
    List<Term> found = new ArrayList<>();
    for (Supplier<Term> spelling : spellings) {
      try {
        found.add(spelling.get());
      } catch (FunctionField.UnsupportedException numbersTooLarge) {
        Scope.tick();
      }
    }
    return found.stream()
        .min(Comparator.comparing(Term::size))
        .orElseThrow(FunctionField.UnsupportedException::new);
  }

  /** A numerator less the multiple of the denominator that cancels the term with its last root. */
  private static Element withoutConstant(FunctionField field, Element above, List<ModPoly> h) {
    int last = h.size() - 1;
    while (h.get(last).isZero()) {
      last--;
    }
    long term = above.above().get(last).coefficient(h.get(last).degree());
    long multiple = field.constants.ring.divide(term, h.get(last).leading());
    return field.subtract(above, field.scale(field.of(h), multiple));
  }

  private static Term withWholePart(FunctionField field, Element above, List<ModPoly> h) {
    Element rest = field.of(Ideal.generatedBy(field, List.of(h)).reduce(above.above()));
    Element whole = field.multiply(field.subtract(above, rest), field.inverse(field.of(h)));
    return field.spell(whole).plus(quotient(field, rest, h));
  }

  private static Term quotient(FunctionField field, Element above, List<ModPoly> h) {
    long scale = field.constants.value(content(field.spell(field.of(h))).reciprocal());
    return field
        .spell(field.scale(above, scale))
        .over(field.spell(field.scale(field.of(h), scale)));
  }

  /** The greatest rational number that divides all the coefficients of a sum. */
  static Num content(Term sum) {
    return Expansion.expand(sum).terms().stream().map(Term::coefficient).reduce(Num.ZERO, Num::gcd);
  }
}

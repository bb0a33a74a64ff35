package org.antiderive.internal.vocabulary;

import java.util.NavigableMap;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.Signs;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.elliptic.CrossRatios;
import org.antiderive.internal.elliptic.LegendreBasis;
import org.antiderive.internal.elliptic.Radical;
import org.antiderive.internal.elliptic.RootProducts;
import org.antiderive.internal.formula.Vocabulary;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/** What it takes to bring an elliptic integral to Legendre's form. */
final class EllipticWords {
  private EllipticWords() {}

  static void addTo(Vocabulary words) {
    words.method(
        "overRoots(u)",
        "{v, w} with u = v/w, v rational and w a product of square roots of polynomials",
        a -> {
          Radical radical = Radical.of(a.get(0));
          return radical == null ? null : Terms.list(radical.numerator(), radical.denominator());
        });
    words.method(
        "crossRatios(u)",
        "{s, 1 - s, 1 - m*s, m, L}: multiples of three linear factors under the square roots of u,"
            + " each divided by L, which is the fourth factor or 1",
        a -> {
          Radical radical = Radical.of(a.get(0));
          return radical == null ? null : CrossRatios.of(radical);
        });
    words.method(
        "legendreCoefficients(v, s, m)",
        "{A, B, C, n} with v = A + B*(1 - m*s) + C/(1 - n*s), for s fractional linear in x or x^2",
        a -> LegendreBasis.coefficients(a.get(0), a.get(1), a.get(2)));
    words.method(
        "cancelRoots(u)",
        "a product with positive constants taken out of its square roots, and like roots cancelled",
        a -> RootProducts.cancel(a.get(0)));
    words.method(
        "anySqrt(u)",
        "a square root of a product, of either sign, taken factor by factor",
        a -> RootProducts.anySqrt(a.get(0)));
    words.method(
        "discriminant(P)",
        "b^2 - 4*a*c, for a quadratic a + b*x + c*x^2",
        a -> discriminant(a.get(0)));
    words.helper(
        "positivePart(u)",
        "whichever of u and -u looks positive",
        a -> Signs.looksPositive(a.get(0)) ? a.get(0) : a.get(0).negate());
  }

  private static @Nullable Term discriminant(Term quadratic) {
    NavigableMap<Integer, Term> coefficients = Expansion.coefficients(quadratic);
    if (coefficients == null || coefficients.isEmpty() || coefficients.lastKey() != 2) {
      return null;
    }
    Term outer = coefficients.getOrDefault(0, Num.ZERO).times(coefficients.lastEntry().getValue());
    return Simplify.simplify(
        coefficients.getOrDefault(1, Num.ZERO).pow(2).minus(Num.of(4).times(outer)));
  }
}

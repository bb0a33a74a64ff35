package org.antiderive.internal.vocabulary;

import java.util.NavigableMap;
import java.util.function.Function;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.assume.Signs;
import org.antiderive.internal.elliptic.CrossRatios;
import org.antiderive.internal.elliptic.CubicModel;
import org.antiderive.internal.elliptic.EvenQuartic;
import org.antiderive.internal.elliptic.LegendreBasis;
import org.antiderive.internal.elliptic.Radical;
import org.antiderive.internal.elliptic.RootProducts;
import org.antiderive.internal.formula.Vocabulary;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/** What it takes to bring an elliptic integral to Legendre's form. */
final class EllipticWords {
  private EllipticWords() {}

  static void addTo(Vocabulary words) {
    words.method(
        "cubicModel(u, P)",
        "{t, Q, w, f, g} for a quartic P and a rational u: the cubic Q has Q(t) = w^2, and u/sqrt(P) is (f(t)/w + g(t))*t'",
        a -> CubicModel.of(a.get(0), a.get(1)));
    words.method(
        "overRoots(u)",
        "{v, w} with u = v/w, v rational and w a product of square roots of polynomials",
        ofRadical(radical -> Terms.list(radical.numerator(), radical.denominator())));
    words.method(
        "radicandDegree(u)",
        "the degree of w^2, where u is a rational function over a product w of square roots",
        ofRadical(radical -> Num.of(radical.degree())));
    words.predicate(
        "evenRadicands(u)",
        "u is a rational function over square roots of polynomials in x^2",
        a -> {
          Radical radical = Radical.of(a.get(0));
          return radical != null && radical.isEven();
        });
    words.method(
        "crossRatios(u)",
        "{s, 1 - s, 1 - m*s, m, L}: multiples of three linear factors under the square roots of u,"
            + " each divided by L, which is the fourth factor or 1",
        ofRadical(CrossRatios::of));
    words.method(
        "evenQuartic(u)",
        "{t, y, P}: a fractional linear t, its inverse y, and the even quartic P(t) into which t"
            + " turns the quartic under the square roots of u",
        ofRadical(radical -> EvenQuartic.of(radical.radicand())));
    words.method(
        "inSquares(P)",
        "the polynomial Q with P(x) = Q(x^2), for an even polynomial P",
        a -> inSquares(a.get(0)));
    words.method(
        "linearFactor(P)", "a factor of degree 1 of a polynomial", a -> linearFactor(a.get(0)));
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
    words.predicate(
        "hasOpenSign(u)",
        "u has a difference of symbolic terms as a factor, so that its spelling suggests no sign",
        a -> a.get(0).factors().some(EllipticWords::isOpenDifference));
    words.helper(
        "positivePart(u)",
        "whichever of u and -u looks positive",
        a -> Signs.looksPositive(a.get(0)) ? a.get(0) : a.get(0).negate());
  }

  private static Vocabulary.Body ofRadical(Function<Radical, @Nullable Term> function) {
    return args -> {
      Radical radical = Radical.of(args.get(0));
      return radical == null ? null : function.apply(radical);
    };
  }

  private static boolean isOpenDifference(Term factor) {
    Term base = factor.base();
    return factor.exponent().pow(2).isOne()
        && base.terms().stream().map(Signs::looksPositive).distinct().count() == 2
        && !Signs.isPositive(base)
        && !Signs.isPositive(base.negate());
  }

  private static @Nullable Term degree(Term polynomial) {
    NavigableMap<Integer, Term> coefficients = Expansion.coefficients(polynomial);
    return coefficients == null || coefficients.isEmpty() ? null : Num.of(coefficients.lastKey());
  }

  private static @Nullable Term inSquares(Term polynomial) {
    Term halved = polynomial.replace(Sym.X, Sym.X.sqrt());
    return Expansion.isPolynomial(polynomial) && Expansion.isPolynomial(halved) ? halved : null;
  }

  private static @Nullable Term linearFactor(Term polynomial) {
    return Simplify.factor(polynomial).factors().stream()
        .filter(factor -> Num.ONE.equals(degree(factor)))
        .findFirst()
        .orElse(null);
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

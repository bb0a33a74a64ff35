package org.antiderive.internal.vocabulary;

import org.antiderive.internal.curve.Liouville;
import org.antiderive.internal.curve.LogarithmicPart;
import org.antiderive.internal.curve.MovablePoles;
import org.antiderive.internal.curve.Quotients;
import org.antiderive.internal.formula.Vocabulary;
import org.antiderive.internal.rational.RootSums;

/** Integrands as differentials on an algebraic curve. */
final class CurveWords {
  private CurveWords() {}

  static void addTo(Vocabulary words) {
    words.method(
        "quotientCurve(u)",
        "{f, v, P, w} with u = f(v)*v', where f is rational in x and sqrt(P), P is 1 or a quadratic, and w is the root of P(v) that is meant",
        a -> Quotients.of(a.get(0)));
    words.predicate(
        "hasMovablePole(u)",
        "the product u is a function of x^n but for a power of x, and a symbol that occurs nowhere else places a pole a + b*x^n",
        a -> MovablePoles.exist(a.get(0)));
    words.helper(
        "atPoint(u, v, P, w)",
        "the antiderivative u with v put for x and w for sqrt(P), where w^2 is P(v)",
        a -> Quotients.atPoint(a.get(0), a.get(1), a.get(2), a.get(3)));
    words.method(
        "torsionSubstitution(u, P)",
        "{w, k} for which t = w/sqrt(P) gives a multiple of t'/(k - t^2) the poles of u/sqrt(P)",
        a -> LogarithmicPart.substitution(a.get(0), a.get(1)));
    words.method(
        "logarithmicPart(u)",
        "{g, h} with u = g' + h, where g is logarithms and h has no finite pole; u has simple poles and the square root of a polynomial above degree 2",
        a -> LogarithmicPart.of(a.get(0)));
    words.method(
        "liouvilleParts(u)",
        "{g, v, h} with u = g' + v' + h, for u rational in x and roots, with numbers for coefficients: g is algebraic, v is logarithms, and h has poles only at zeros of radicands",
        a -> Liouville.split(a.get(0)));
    words.method(
        "rootSums(u)",
        "{g, h} with u = g' + h, where g sums logarithms over the roots of each irreducible denominator above degree 4 that is no binomial; g is 0 unless u is rational",
        a -> RootSums.split(a.get(0)));
  }
}

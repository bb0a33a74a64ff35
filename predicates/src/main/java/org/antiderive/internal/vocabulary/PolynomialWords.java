package org.antiderive.internal.vocabulary;

import java.util.List;
import java.util.function.Function;
import org.antiderive.internal.algebra.Collecting;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.formula.Vocabulary;
import org.antiderive.internal.rational.Quartics;
import org.antiderive.internal.rational.Residues;
import org.antiderive.internal.rational.SquareFree;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/** What rules ask about single polynomials, and about fractions over an irreducible one. */
final class PolynomialWords {
  private PolynomialWords() {}

  static void addTo(Vocabulary words) {
    words.helper(
        "collected(u)",
        "u with like terms collected in its bases, where that changes it",
        a -> Collecting.changed(a.get(0)));
    words.helper(
        "item(list, k)",
        "the k-th item of a list, counted from 1",
        a ->
            a.get(1) instanceof Num k && k.signum() > 0 && k.intValue() <= a.get(0).args().size()
                ? a.get(0).arg(k.intValue() - 1)
                : null);
    words.method(
        "coefficients(P)",
        "the list of a polynomial's coefficients, from the constant term up",
        a -> measure(a.get(0), Terms::list));
    words.method(
        "centre(P)",
        "the mean of a polynomial's roots",
        a -> measure(a.get(0), PolynomialWords::centre));
    words.method(
        "squareFree(P)",
        "a polynomial with roots in its coefficients as powers of square-free ones, unless it is square-free",
        a -> SquareFree.decompose(a.get(0)));
    words.helper("anyRoot()", "the symbol that a root_sum runs over", a -> Sym.ROOT);
    words.method(
        "twoResidues(P, Q)",
        "{s, k, v, w}, where P/Q has the residues s + sqrt(k) at the roots of v + sqrt(k)*w and s - sqrt(k) at the others",
        a -> Residues.conjugatePair(a.get(0), a.get(1)));
    words.method(
        "continuousAtan(P, Q)",
        "a sum of arctangents of polynomials with the derivative of 2*atan(P/Q)",
        a -> Residues.continuousAtan(a.get(0), a.get(1)));
    words.method(
        "quadraticFactors(Q)",
        "{v, w}: two quadratics whose product is the quartic Q, where square roots suffice",
        a -> Quartics.split(a.get(0)));
  }

  private static @Nullable Term centre(List<Term> coefficients) {
    int degree = coefficients.size() - 1;
    return degree < 1
        ? null
        : Simplify.simplify(
            coefficients.get(degree - 1).over(coefficients.get(degree).times(Num.of(-degree))));
  }

  private static @Nullable Term measure(
      Term polynomial, Function<List<Term>, @Nullable Term> measure) {
    List<Term> coefficients = Expansion.denseCoefficients(polynomial);
    return coefficients == null ? null : measure.apply(coefficients);
  }
}

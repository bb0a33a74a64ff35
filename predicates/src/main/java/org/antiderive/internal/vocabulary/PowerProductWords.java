package org.antiderive.internal.vocabulary;

import org.antiderive.internal.formula.Vocabulary;
import org.antiderive.internal.powers.PartialFractions;
import org.antiderive.internal.powers.Reduction;
import org.antiderive.internal.powers.ResidueClasses;
import org.antiderive.internal.powers.Singularities;
import org.antiderive.internal.powers.Uniformizer;

/** Methods for products of constant powers of polynomials in x^n, rational functions among them. */
final class PowerProductWords {
  private PowerProductWords() {}

  static void addTo(Vocabulary words) {
    words.method(
        "genus(u)",
        "the genus of the Riemann surface of a product of powers, taken over x^n",
        a -> Singularities.genus(a.get(0)));
    words.helper(
        "sheets(u)", "the number of sheets of that surface", a -> Singularities.sheets(a.get(0)));
    words.helper(
        "branchPoints(u)",
        "the number of finite branch points of a product of powers, in x^n",
        a -> Singularities.branchPoints(a.get(0)));
    words.helper(
        "zeros(u)",
        "the degree in x^n of the polynomial factor of a product of powers",
        a -> Singularities.zeros(a.get(0)));
    words.helper(
        "poles(u)",
        "the number of distinct finite poles of a product of powers, in x^n",
        a -> Singularities.poles(a.get(0)));
    words.helper(
        "denominators(u)",
        "the number of irreducible polynomials in x^n that hold those poles",
        a -> Singularities.denominators(a.get(0)));
    words.method(
        "partialFractions(u)",
        "a product of powers as a sum with one denominator in each term, unless it is such a term",
        a -> PartialFractions.of(a.get(0)));
    words.method(
        "reduced(u)",
        "{g, h} with u = g' + h, where h has exponents in [-1, 0] and the least degree, unless u has",
        a -> Reduction.reduce(a.get(0)));
    words.method(
        "reducedDegree(u)",
        "{g, h} with u = g' + h, where h has the same powers as u and a polynomial of lower degree",
        a -> Reduction.reduceDegree(a.get(0)));
    words.method(
        "primitive(u)",
        "an antiderivative that is a polynomial times the powers in u, each raised by 1",
        a -> Reduction.primitive(a.get(0)));
    words.method(
        "rationalised(u)",
        "{f, t} with u dx = f(t) dt and f rational, for a product of powers with two branch points",
        a -> Uniformizer.of(a.get(0)));
    words.method(
        "residueClasses(u)",
        "a polynomial times a function of x^n, split by the polynomial's degrees modulo n",
        a -> ResidueClasses.of(a.get(0)));
  }
}

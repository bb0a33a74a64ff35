package org.antiderive.internal.vocabulary;

import org.antiderive.internal.formula.Vocabulary;
import org.antiderive.internal.risch.Entanglement;
import org.antiderive.internal.risch.Regrouping;
import org.antiderive.internal.risch.Risch;
import org.antiderive.internal.risch.Special;
import org.antiderive.internal.risch.Special.Family;

/** The steps of the Risch algorithm. */
final class RischWords {
  private RischWords() {}

  static void addTo(Vocabulary words) {
    words.predicate(
        "entangled(u)",
        "u has a sum above the line whose terms look as if they belong to one derivative",
        a -> Entanglement.isEntangled(a.get(0)));
    words.method(
        "regrouped(u)",
        "{g, h} with the sum u = g' + h, where fewer terms of h than of u lack an elementary integral",
        a -> Regrouping.of(a.get(0)));
    words.method(
        "risch(u)",
        "{g, h} with u = g' + h and h algebraic, where the Risch algorithm finds such a g",
        a -> Risch.integrate(a.get(0)));
    words.method(
        "hermiteReduction(u)",
        "{g, h} with u = g' + h, where h has only simple poles in the outermost function of u",
        a -> Risch.hermiteReduction(a.get(0)));
    words.method(
        "residueReduction(u)",
        "{g, h} with u = g' + h, where g has the logarithms for the constant residues in that function",
        a -> Risch.residueReduction(a.get(0)));
    words.method(
        "polynomialReduction(u)",
        "{g, h} with u = g' + h, where g integrates what it can of the polynomial part in that function",
        a -> Risch.polynomialReduction(a.get(0)));
    words.method(
        "eiPart(u)",
        "{g, k, r, v, h} with u = g' + k*r(v)*exp(v)*v' + h, for a rational function r",
        a -> Special.part(a.get(0), Family.EI));
    words.method(
        "gammaPart(u)",
        "{g, k, r, v, h} with u = g' + k*r(v)*v' + h, for r of the kind x^m*exp(a + b*x^n)",
        a -> Special.part(a.get(0), Family.GAMMA));
    words.method(
        "polylogPart(u)",
        "{g, k, r, v, h} with u = g' + k*r(v)*v' + h, for an r whose integral is in polylogarithms",
        a -> Special.part(a.get(0), Family.POLYLOG));
  }
}

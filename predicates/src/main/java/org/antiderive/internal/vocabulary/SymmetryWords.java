package org.antiderive.internal.vocabulary;

import org.antiderive.internal.formula.Vocabulary;
import org.antiderive.internal.symmetry.Symmetry;
import org.antiderive.internal.term.Num;

/** Reflections and periods of integrands. */
final class SymmetryWords {
  private SymmetryWords() {}

  static void addTo(Vocabulary words) {
    words.method(
        "parity(u, v)",
        "1 if u is unchanged when v is put for x, -1 if it is negated, and otherwise 0",
        a -> Num.of(Symmetry.parity(a.get(0), a.get(1))));
    words.method(
        "period(u)",
        "a period of a function of trigonometric functions",
        a -> Symmetry.period(a.get(0)));
    words.method(
        "symmetrised(u, v, lo, hi)",
        "u - u(v)*v' for a falling involution v of the interval, if that is constant or smaller than u",
        a -> Symmetry.symmetrised(a.get(0), a.get(1), a.get(2), a.get(3)));
    words.method(
        "quarterTurns(u, lo, hi)",
        "the sum of the pieces of u between multiples of Pi/2, each moved to lie between 0 and Pi/2",
        a -> Symmetry.folded(a.get(0), a.get(1), a.get(2)));
    words.method(
        "withoutBooleMap(u)",
        "f(v), where u is f(v - a1/(x - b1) - ...), v is linear, and each a has the sign of its slope",
        a -> Symmetry.withoutBooleMap(a.get(0)));
  }
}

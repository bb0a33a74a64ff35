package org.antiderive.internal.vocabulary;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.antiderive.internal.driver.Subgoals;
import org.antiderive.internal.formula.Vocabulary;
import org.antiderive.internal.holonomic.Holonomic;
import org.antiderive.internal.holonomic.HypergeometricSeries;
import org.antiderive.internal.holonomic.Jets;
import org.antiderive.internal.holonomic.Respelling;
import org.antiderive.internal.holonomic.Wronskians;
import org.antiderive.internal.language.DeclaredFormulas;
import org.antiderive.internal.substitution.RealRoots;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;

/** What the rules for special and undefined functions call. */
final class SpecialFunctionWords {
  private SpecialFunctionWords() {}

  static void addTo(Vocabulary words) {
    words.predicate(
        "holonomic(u)",
        "u holds a function of x that solves a linear differential equation and is not a mere"
            + " integral, as bessel_j does and erf does not",
        a -> a.get(0).any(Holonomic::isSolution));
    words.predicate(
        "hasUndefinedFunction(u)",
        "u holds an undefined function of x",
        a -> a.get(0).any(part -> part.hasX() && part.isUndefinedCall()));
    words.method(
        "holonomicReduction(u, list)",
        "{g, h} with u = g' + h, where h is a combination of the list's items plus terms that are"
            + " not holonomic",
        a -> Holonomic.reduce(a.get(0), a.get(1).args()));
    words.method(
        "wronskianSubstitution(u)",
        "{t, k, f} for a quotient t of two solutions of one equation, with u = k*f(t)*t' and k piecewise constant",
        a -> Wronskians.substitution(a.get(0)));
    words.method(
        "linearInDerivative(u)",
        "{v, w, r} with u = w*v' + r, where v' is the highest derivative of an undefined or holonomic"
            + " function",
        a -> Jets.linearInDerivative(a.get(0)));
    words.helper(
        "antiderivativeIn(u, t)",
        "the integral of u over the symbol t, found at once, with x held constant",
        a -> {
          Map<Term, Term> exchange = Map.of(a.get(1), Sym.X, Sym.X, a.get(1));
          Term value = Subgoals.valueOf(Terms.call("int", a.get(0).replace(exchange)));
          return value == null ? null : value.replace(exchange);
        });
    words.method(
        "writtenOut(u)",
        "u with its functions of x in simpler ones, by their @rewrite and @recurrence",
        a -> Respelling.writtenOut(a.get(0)));
    words.method(
        "byValue(u)",
        "u with its functions of x replaced by their @value, but for those that the rules know better",
        a -> Respelling.byValue(a.get(0)));
    words.method(
        "powerTimesSeries(u)",
        "{w, a, b, v}: u is w*hyp_pfq(a, b, v) under any of its names, and w and v are powers of x",
        a -> HypergeometricSeries.timesPower(a.get(0)));
    words.method(
        "seriesFactor(u)",
        "{w, v, s}: u is w times a function of v, and s is that function in hypergeometric series",
        a -> HypergeometricSeries.factorOf(a.get(0)));
    words.method(
        "realRootSubstitution(u)",
        "{t, f} for the real odd root t of a linear form, with u = f(t)*t'",
        a -> RealRoots.substitution(a.get(0)));
    Vocabulary basic = DeclaredFormulas.basicWords();
    List.of("productOf", "shifted")
        .forEach(name -> words.add(Objects.requireNonNull(basic.find(name))));
    words.helper(
        "hypergeometric(a, b, z)",
        "pFq under its shortest name, for lists of upper and lower parameters that may be nested",
        a -> HypergeometricSeries.hypergeometric(a.get(0), a.get(1), a.get(2)));
  }
}

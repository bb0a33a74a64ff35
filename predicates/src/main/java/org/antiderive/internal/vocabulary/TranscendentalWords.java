package org.antiderive.internal.vocabulary;

import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.elementary.Arguments;
import org.antiderive.internal.elementary.Exponentials;
import org.antiderive.internal.elementary.Inverses;
import org.antiderive.internal.elementary.LogSubstitution;
import org.antiderive.internal.elementary.Substitution;
import org.antiderive.internal.elementary.Transcendentals;
import org.antiderive.internal.elementary.Trig;
import org.antiderive.internal.formula.Vocabulary;
import org.antiderive.internal.risch.Risch;
import org.antiderive.internal.tidy.Tidy;
import org.antiderive.internal.transcendental.GammaForm;
import org.antiderive.internal.transcendental.LinearFractions;

/** What the rules for exponentials, logarithms and inverse functions ask about a term. */
final class TranscendentalWords {
  private TranscendentalWords() {}

  static void addTo(Vocabulary words) {
    addParts(words);
    addSpellings(words);
    addSubstitutions(words);
  }

  private static void addParts(Vocabulary words) {
    words.predicate(
        "transcendental(u)",
        "x stands inside a function or in an exponent",
        a -> Transcendentals.isTranscendental(a.get(0)));
    words.predicate(
        "logLike(F)",
        "F is an integral of simpler functions, as log, atan and erf are",
        a -> Transcendentals.isPrimitive(a.get(0).toString()));
    words.predicate(
        "inverseTangent(F)",
        "F is atan, acot, atanh or acoth",
        a -> {
          Trig function = Trig.invertedBy(a.get(0).toString());
          return function != null && function.isTangent();
        });
    words.predicate(
        "hasExponential(u)",
        "x stands in an exponent somewhere in u",
        a -> a.get(0).any(Transcendentals::isExponential));
    words.predicate(
        "pureExponential(u)",
        "u is a product of powers of exponentials with linear exponents",
        a -> Exponentials.isPure(a.get(0)));
    words.predicate(
        "linear(u)",
        "u is a + b*x, however it is written",
        a -> Transcendentals.slope(a.get(0)) != null);
    words.helper(
        "zeroOf(u)", "the x at which a linear u is 0", a -> Transcendentals.zeroOf(a.get(0)));
    words.helper(
        "rationalFactor(u)",
        "the product of the factors of u that are rational functions of x",
        a -> Transcendentals.factors(a.get(0), Expansion::isRational));
    words.helper(
        "absArgument(u)",
        "the argument of an innermost abs or sign of x in u",
        a -> Transcendentals.absArgument(a.get(0)));
    words.method(
        "familiarTerms(u, v)",
        "the terms of u that hold no logarithm, inverse or special function but those in v",
        a -> Transcendentals.familiarTerms(a.get(0), a.get(1)));
    words.helper(
        "poweredExponential(u)",
        "{a, v, p} for a part (a^v)^p of u with x in v alone",
        a -> Exponentials.powered(a.get(0)));

    words.method(
        "disguisedLinear(u)",
        "{v, b} for a call v in u, such as atanh(tanh(x)), whose derivative is a constant b",
        a -> Transcendentals.disguisedLinear(a.get(0)));
    words.method(
        "linearRatio(u)",
        "the ratio of linear forms of which u is a power, up to a piecewise constant factor",
        a -> LogSubstitution.linearRatio(a.get(0)));

    words.method(
        "logDerivative(u)",
        "the derivative of u over u, factored",
        a -> LogSubstitution.logarithmicDerivative(a.get(0)));
    words.method(
        "gammaOrder(u, v)",
        "the s for which u is z^(s - 1)*z' times a piecewise constant, z being v less a constant",
        a -> {
          GammaForm form = GammaForm.of(a.get(0), a.get(1));
          return form == null ? null : form.order();
        });
    words.method(
        "gammaArgument(u, v)",
        "the z of gammaOrder(u, v)",
        a -> {
          GammaForm form = GammaForm.of(a.get(0), a.get(1));
          return form == null ? null : form.argument();
        });
  }

  private static void addSpellings(Vocabulary words) {
    words.helper(
        "replaced(u, v, w)",
        "u with w put wherever v stands",
        a -> a.get(0).replace(a.get(1), a.get(2)));

    words.helper(
        "onSide(u, v, s)",
        "u where sign(v) is s, so that abs(v) is s*v",
        a -> Transcendentals.onSide(a.get(0), a.get(1), a.get(2)));
    words.method(
        "byFunctions(u)",
        "u as a sum with one algebraic coefficient for each product of transcendental factors",
        a -> Transcendentals.spread(a.get(0)));
    words.method(
        "inPowersOf(P, v, w)",
        "the polynomial P as a sum of powers of the linear form v, each multiplied by w",
        a -> Transcendentals.inPowersOf(a.get(0), a.get(1), a.get(2)));
    words.method(
        "linearFractions(u)",
        "a rational function as a polynomial plus constants over powers of linear forms",
        a -> LinearFractions.of(a.get(0)));
    words.method(
        "exponentials(u)",
        "u with its trigonometric and hyperbolic functions written by Euler's formulas",
        a -> Exponentials.euler(a.get(0)));
    words.method(
        "inOneExponential(u)",
        "{v, f} for an exponential v and a function f with u = f(v)",
        a -> Exponentials.inOneExponential(a.get(0)));
    words.method(
        "inOneArgument(u)",
        "{v, f} with u = f(v), for the algebraic v of which all the functions in u take multiples",
        a -> Arguments.inOneArgument(a.get(0)));
    words.method(
        "withoutPoles(u, Q)",
        "the rational function u/Q less its partial fraction over the polynomial Q, which is prime to u",
        a -> LinearFractions.withoutPoles(a.get(0), a.get(1)));
    words.method(
        "evaluateInverses(u)",
        "u with functions of their inverses, such as cos(2*asin(x)), written algebraically",
        a -> Inverses.evaluate(a.get(0)));
    words.method(
        "guessIntegral(u)",
        "an antiderivative of u, if one is a fraction in the functions of u plus logarithms",
        a -> Risch.guess(a.get(0)));

    words.method(
        "tidy(u)",
        "a short spelling of an antiderivative, which may differ from it by a constant",
        a -> Tidy.termByTerm(a.get(0)));
  }

  private static void addSubstitutions(Vocabulary words) {
    words.method(
        "exponentialSubstitution(u)",
        "{v, k, f} for an exponential v with u = k*f(v)*v' and k piecewise constant",
        a -> Substitution.asList(Exponentials.substitution(a.get(0))));
    words.method(
        "logSubstitution(u)",
        "{v, k, f} for a logarithm v with u = k*f(v)*v' and k piecewise constant",
        a -> Substitution.asList(LogSubstitution.of(a.get(0))));
    words.method(
        "lambertSubstitution(u)",
        "{v, k, f} for a call v of lambert_w with u = k*f(v)*v' and k piecewise constant",
        a -> Substitution.asList(LogSubstitution.ofLambert(a.get(0))));

    words.method(
        "inverseSubstitution(u)",
        "{v, k, f} for an inverse function v with u = k*f(v)*v' and k piecewise constant",
        a -> Substitution.asList(Inverses.substitution(a.get(0))));
  }
}

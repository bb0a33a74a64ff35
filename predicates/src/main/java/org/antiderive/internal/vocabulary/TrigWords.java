package org.antiderive.internal.vocabulary;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.antiderive.internal.calculus.Derivative;
import org.antiderive.internal.elementary.Angle;
import org.antiderive.internal.elementary.Pythagoras;
import org.antiderive.internal.elementary.Substitution;
import org.antiderive.internal.elementary.Transcendentals;
import org.antiderive.internal.elementary.Trig;
import org.antiderive.internal.elementary.TrigMonomial;
import org.antiderive.internal.formula.Vocabulary;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.antiderive.internal.transcendental.Harmonic;
import org.antiderive.internal.transcendental.ProductToSum;
import org.antiderive.internal.transcendental.SinusoidReduction;
import org.antiderive.internal.transcendental.TrigSubstitution;
import org.jspecify.annotations.Nullable;

/** Words that let one rule serve a trigonometric function and its hyperbolic twin. */
final class TrigWords {
  private TrigWords() {}

  static void addTo(Vocabulary words) {
    addTwins(words);
    addForms(words);
    addSpellings(words);
  }

  private static void addTwins(Vocabulary words) {
    words.predicate(
        "sinusoid(F)",
        "F is sin, cos, sinh or cosh",
        a -> {
          Trig function = Trig.named(a.get(0).toString());
          return function == Trig.SIN || function == Trig.COS;
        });
    words.helper(
        "signature(u)",
        "1 if the trigonometric functions of x in u are all circular, -1 if all are hyperbolic",
        a -> signature(a.get(0)));
    twin(words, "sine", Trig.SIN);
    twin(words, "cosine", Trig.COS);
    twin(words, "tangent", Trig.TAN);
    words.helper(
        "prime(F, v)",
        "the derivative of the function F, taken at v",
        a -> Derivative.of(Terms.call(a.get(0).toString(), Sym.X)).replace(Sym.X, a.get(1)));
  }

  private static void twin(Vocabulary words, String name, Trig function) {
    words.helper(
        name + "(k, v)",
        "the " + name + " of v, circular for k = 1 and hyperbolic for k = -1",
        a -> function.at(a.get(1), !a.get(0).isOne()));
  }

  private static @Nullable Term signature(Term term) {
    Set<Num> signatures = new HashSet<>();
    for (Term call : Transcendentals.find(term, part -> Trig.of(part) != null)) {
      signatures.add(Angle.ofCall(call).signature());
    }
    return signatures.size() == 1 ? signatures.iterator().next() : null;
  }

  private static void addForms(Vocabulary words) {
    words.predicate(
        "wavesOnly(u)",
        "the only functions of x in u are whole powers of trigonometric functions among its factors",
        a -> ProductToSum.hasWavesOnly(a.get(0)));
    words.predicate(
        "rationalInTrig(u)",
        "u is a rational function of trigonometric functions",
        a -> TrigSubstitution.isRational(a.get(0)));
    words.method(
        "trigFactor(u)",
        "the product of the factors of u that hold x only in trigonometric functions of linear angles",
        a -> Transcendentals.factors(a.get(0).varyingFactor(), TrigSubstitution::isPeriodic));
    words.method(
        "angle(u)",
        "the largest linear v of whose multiples u takes trigonometric functions",
        a -> read(Angle.common(a.get(0)), Angle::value));
    words.method(
        "sinePower(u)",
        "the m for which u is sin(v)^m*cos(v)^n, or its twin, times a piecewise constant; v linear",
        a -> read(monomial(a.get(0)), TrigMonomial::sines));
    words.method(
        "cosinePower(u)",
        "the n of sinePower(u)",
        a -> read(monomial(a.get(0)), TrigMonomial::cosines));
    words.method(
        "harmonic(u)",
        "{a, b, c, v} for u = a + b*cos(v) + c*sin(v), or its twin, with v linear",
        a ->
            read(
                Harmonic.of(a.get(0)),
                sum ->
                    Terms.list(sum.constant(), sum.cosines(), sum.sines(), sum.angle().value())));
    words.method(
        "squaredAmplitude(u)",
        "b^2 + c^2 for u = a + b*cos(v) + c*sin(v), and b^2 - c^2 for its twin",
        a -> read(Harmonic.of(a.get(0)), Harmonic::squaredAmplitude));
    words.method(
        "polar(u)",
        "{r, z} for which a + b*cos(v) + c*sin(v), or its twin, is a + r*cos(z)",
        a -> read(Harmonic.of(a.get(0)), Harmonic::polar));
  }

  /** The function that is sin^m*cos^n, and its reciprocal. */
  private static List<Trig> spelledBy(Term m, Term n) {
    return Arrays.stream(Trig.values())
        .filter(
            f ->
                (m.equals(Num.of(f.sines)) && n.equals(Num.of(f.cosines)))
                    || (m.equals(Num.of(-f.sines)) && n.equals(Num.of(-f.cosines))))
        .toList();
  }

  private static @Nullable TrigMonomial monomial(Term term) {
    TrigMonomial monomial = TrigMonomial.of(term);
    return monomial != null && Transcendentals.slope(monomial.angle().value()) != null
        ? monomial
        : null;
  }

  private static <T> @Nullable Term read(@Nullable T form, Function<T, Term> part) {
    return form == null ? null : part.apply(form);
  }

  private static void addSpellings(Vocabulary words) {
    words.helper(
        "shortestTrig(u)",
        "the product u with its trigonometric factors in the shortest spelling, as tan for sin/cos",
        a -> TrigMonomial.respell(a.get(0)));
    words.helper(
        "pythagoras(u)",
        "a + b*F(v)^2 as a multiple of the square of another trigonometric function, if it is one",
        a -> Pythagoras.asSquare(a.get(0)));
    words.method(
        "sinusoidReduction(u)",
        "{g, k, h} with u = g' + k*h for a rational function of a sine or cosine t times (a + b*t)^p;"
            + " k is piecewise constant, and h a sum of powers of a + b*t, some over a simple pole",
        a -> SinusoidReduction.of(a.get(0)));
    words.method(
        "productToSum(u)",
        "a product of several sines and cosines as a sum with at most one in each term",
        a -> ProductToSum.of(a.get(0)));
    words.method(
        "inSineAndCosine(u)",
        "u with all its trigonometric functions written in the sine and cosine of angle(u)",
        a -> Angle.inCommonAngle(a.get(0)));
    words.method(
        "sinusoidFractions(u)",
        "a rational function of one sine, or of one cosine, in partial fractions",
        a -> TrigSubstitution.fractions(a.get(0)));
    words.method(
        "trigSubstitution(u)",
        "{v, k, f} for the trigonometric v that gives the simplest f in u = k*f(v)*v', with k"
            + " piecewise constant and no root in f that u lacks",
        a -> Substitution.asList(TrigSubstitution.best(a.get(0), false)));
    words.method(
        "biocheSubstitution(u, m, n)",
        "like trigSubstitution(u), but v is sin^m*cos^n or its reciprocal, whichever leaves fewer poles",
        a ->
            Substitution.asList(
                TrigSubstitution.best(a.get(0), spelledBy(a.get(1), a.get(2)), false)));
    words.method(
        "trigRootSubstitution(u)",
        "like trigSubstitution(u), but f may hold a root such as the sqrt(1 - x^2) of a cosine",
        a -> Substitution.asList(TrigSubstitution.best(a.get(0), true)));
    words.method(
        "halfAngleSubstitution(u)",
        "{v, k, f} for the tangent v of half of angle(u), with u = k*f(v)*v'",
        a -> Substitution.asList(TrigSubstitution.halfAngle(a.get(0))));
  }
}

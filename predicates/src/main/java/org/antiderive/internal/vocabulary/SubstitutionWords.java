package org.antiderive.internal.vocabulary;

import org.antiderive.internal.formula.Vocabulary;
import org.antiderive.internal.substitution.ChangeOfVariable;
import org.antiderive.internal.substitution.InnerTerms;
import org.antiderive.internal.substitution.PowersOfX;
import org.antiderive.internal.substitution.Radicals;
import org.antiderive.internal.substitution.Radicands;
import org.antiderive.internal.substitution.RootVariables;

/** Changes of variable, and the respellings that prepare for them. */
final class SubstitutionWords {
  private SubstitutionWords() {}

  static void addTo(Vocabulary words) {
    addInnerTerms(words);
    addFactors(words);
  }

  private static void addInnerTerms(Vocabulary words) {
    words.method(
        "changeVariable(u, v)",
        "the g for which u is g(v) times the derivative of v",
        a -> ChangeOfVariable.of(a.get(0), a.get(1)));
    words.method(
        "commonExponent(u)",
        "the greatest n, other than 1, for which x*u is a function of x^n",
        a -> PowersOfX.commonExponent(a.get(0)));
    words.method(
        "innerLinear(u)",
        "the linear form, or ratio of two, of which u is a function but for rational factors",
        a -> InnerTerms.linear(a.get(0)));
    words.method(
        "innerRoot(u)",
        "the root of a linear form, or of a ratio of two, on which the radicals of u are built",
        a -> RootVariables.linearRoot(a.get(0)));
    words.method(
        "rootRatio(u)",
        "the ratio of the two roots on which the radicals of u are built, if it is a root of a ratio of linears",
        a -> RootVariables.rootRatio(a.get(0)));
    words.method(
        "leastRoot(u)",
        "the smallest root of a linear form in u",
        a -> RootVariables.leastRoot(a.get(0)));
    words.method(
        "eulerSum(u)",
        "a multiple of x plus the root of a quadratic, in which both are rational; u has no other root inside",
        a -> RootVariables.eulerSum(a.get(0)));
    words.method(
        "factorOverRoot(u)",
        "x or a linear factor of the only radicand of u, over its root, if u is rational in that",
        a -> RootVariables.factorOverRoot(a.get(0)));
    words.method(
        "innerFunction(u)",
        "a part v of u for which u over the derivative of v is a function of v",
        a -> InnerTerms.dividing(a.get(0)));
    words.predicate(
        "symmetric(u, k)",
        "the even rational function u is unchanged when k/x^2 is put for x^2",
        a -> PowersOfX.isSymmetric(a.get(0), a.get(1)));
    words.predicate(
        "nestsRoot(u)",
        "some sum in u holds a root of something with x",
        a -> Radicals.isNested(a.get(0)));
    words.predicate(
        "nestsLinear(u)",
        "a power of a linear form other than x is a term of some sum in u",
        a -> InnerTerms.hasPoweredLinear(a.get(0)));
  }

  private static void addFactors(Vocabulary words) {
    words.helper(
        "varyingFactor(u)",
        "the product of the factors of u that hold x",
        a -> a.get(0).varyingFactor());
    words.helper(
        "powerOfFactors(u, p)",
        "the product of the p-th powers of the factors of u, as if all were positive",
        a -> Radicands.spread(a.get(0), a.get(1)));
    words.helper(
        "distributeByRoots(u, v)",
        "the sum of u times each group of terms of v that have the same irrational factors",
        a -> Radicals.distributed(a.get(0), a.get(1)));
    words.method(
        "constantRatio(u, v)",
        "u/v, where that is free of x",
        a -> Radicands.ratio(a.get(0), a.get(1)));
    words.method(
        "separated(u, p)",
        "u as a product with its repeated factors and denominators apart, ready for a p-th power",
        a -> Radicands.separated(a.get(0), a.get(1)));
    words.method(
        "proportionalFactors(u)",
        "{v, m, w, n} for factors v^m and w^n of u with v/w constant; m is an integer if either is",
        a -> Radicands.proportionalFactors(a.get(0)));
    words.method(
        "dividingFactors(u)",
        "{v, m, w, n} for factors v^m and w^n of u, where the polynomial v divides w",
        a -> Radicands.dividingFactors(a.get(0)));
    words.method(
        "conjugate(u)",
        "the sum u with the sign of one square root changed",
        a -> Radicals.conjugate(a.get(0)));
  }
}

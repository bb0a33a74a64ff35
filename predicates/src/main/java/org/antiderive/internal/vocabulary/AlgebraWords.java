package org.antiderive.internal.vocabulary;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.algebra.Symbols;
import org.antiderive.internal.assume.Roots;
import org.antiderive.internal.formula.Vocabulary;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;

/** Tests and functions of expressions and polynomials. */
final class AlgebraWords {
  private AlgebraWords() {}

  static void addTo(Vocabulary words) {
    words.predicate("free(u)", "u is free of x", a -> !a.get(0).hasX());
    words.predicate("isSum(u)", "u is written as a sum", a -> a.get(0) instanceof Sum);
    words.predicate("identical(u, v)", "u and v are written alike", a -> a.get(0).equals(a.get(1)));
    words.predicate(
        "polynomial(u)", "u is a polynomial in x", a -> Expansion.isPolynomial(a.get(0)));
    words.predicate(
        "rationalFunction(u)",
        "u is a rational function of x",
        a -> Expansion.isRational(a.get(0)));
    words.helper("size(u)", "the number of atoms and operators in u", a -> Num.of(a.get(0).size()));
    words.helper("at(u, v)", "u with v put for x", a -> a.get(0).replace(Sym.X, a.get(1)));
    words.helper("fresh(u)", "a symbol that does not occur in u", a -> Symbols.fresh(a.get(0)));
    words.helper(
        "termwise(u)",
        "the sum of the integrals of the terms of u, each with its constant factor outside",
        a -> termwise(a.get(0)));
    words.helper("numer(u)", "the factors of u above the line", a -> Simplify.numerator(a.get(0)));
    words.helper(
        "denom(u)", "the factors of u below the line", a -> Simplify.denominator(a.get(0)));
    words.method(
        "root(u, n)",
        "the simplest n-th root of u, which need not be the principal one",
        a ->
            a.get(1) instanceof Num n && n.signum() > 0
                ? Roots.root(a.get(0), n.intValue())
                : null);
    words.method(
        "simplify(u)",
        "the smallest of u, u over one denominator, and u factored",
        a -> Simplify.simplify(a.get(0)));
    words.method("together(u)", "u over one denominator", a -> Simplify.together(a.get(0)));
    words.method(
        "factor(u)", "u as a product of irreducible factors", a -> Simplify.factor(a.get(0)));
    words.method(
        "expand(u)",
        "u multiplied out over its sums with x, with like terms collected",
        a -> Expansion.expand(a.get(0)));
    words.method(
        "degree(P)",
        "the degree of a polynomial in x",
        a -> {
          NavigableMap<Integer, Term> coefficients = Expansion.coefficients(a.get(0));
          return coefficients == null
              ? null
              : Num.of(coefficients.isEmpty() ? 0 : coefficients.lastKey());
        });
    words.method(
        "coeff(P, k)",
        "the coefficient of x^k in a polynomial",
        a -> {
          NavigableMap<Integer, Term> coefficients = Expansion.coefficients(a.get(0));
          return coefficients != null && a.get(1) instanceof Num k
              ? coefficients.getOrDefault(k.intValue(), Num.ZERO)
              : null;
        });
  }

  private static Term termwise(Term sum) {
    List<Term> integrals = new ArrayList<>();
    for (Term term : sum.terms()) {
      integrals.add(term.constantFactor().times(Terms.call("int", term.varyingFactor())));
    }
    return Terms.sum(integrals);
  }
}

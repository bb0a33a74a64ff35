package org.antiderive.internal.vocabulary;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.algebra.ZeroTest;
import org.antiderive.internal.assume.Signs;
import org.antiderive.internal.formula.Vocabulary;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/** What the rules for products of powers of linear forms and binomials ask. */
final class BinomialWords {
  private BinomialWords() {}

  static void addTo(Vocabulary words) {
    words.predicate(
        "reducibleBinomial(n, m, p)",
        "x^m*(a + b*x^n)^p reduces to elementary or elliptic integrals",
        a -> isReducibleBinomial(a.get(0), a.get(1), a.get(2)));
    words.predicate(
        "reducibleLinear(m, n)",
        "(a + b*x)^m*(c + d*x)^n reduces to elementary or elliptic integrals",
        a -> isReducibleLinear(a.get(0), a.get(1)) || isReducibleLinear(a.get(1), a.get(0)));
    words.predicate(
        "isSquare(u)",
        "u has a square root without new radicals, as 0 and 4*a^2 have",
        a -> isSquare(a.get(0)));
    words.predicate(
        "simplerAfter(m, k)",
        "adding k brings a term of m nearer to 0 for each term of k, so that repeating it ends",
        a -> a.get(1).terms().all(step -> shrinks(a.get(0), step)));
    words.predicate(
        "hasSumFactor(u)",
        "some factor of u is a sum or a power of a sum",
        a -> a.get(0).factors().some(factor -> factor.base() instanceof Sum));
    words.predicate(
        "algebraic(u)",
        "x occurs in u only in sums, products and the bases of powers",
        a -> !a.get(0).any(part -> part instanceof Call ? part.hasX() : part.exponent().hasX()));
    words.helper(
        "distribute(u, v)",
        "the sum of u times each term of v",
        a -> Terms.sum(a.get(1).terms().stream().map(a.get(0)::times).toList()));
    words.helper(
        "powerRatio(u, v, p)",
        "the piecewise constant u^p/v^p, where u is a constant multiple of v",
        a -> powerRatio(a.get(0), a.get(1), a.get(2)));
    words.predicate(
        "sumOfPowers(u)",
        "u multiplies out to a sum of constant powers of x",
        a -> Expansion.isSumOfPowers(a.get(0)));
    words.method(
        "polynomialFactor(u, n)",
        "the product of the factors of u that are polynomials in x^n",
        a ->
            Terms.product(
                a.get(0).factors().stream()
                    .filter(factor -> polynomialIn(factor, a.get(1)) != null)
                    .toList()));
    words.method(
        "polynomialIn(u, n)",
        "the polynomial Q for which u is Q at x^n",
        a -> polynomialIn(a.get(0), a.get(1)));
  }

  private static boolean isReducibleBinomial(Term n, Term m, Term p) {
    if (!(p instanceof Num power && m instanceof Num)) {
      return (p.isInteger() && Signs.isPositive(p)) || isInteger(m.plus(Num.ONE).over(n).plus(p));
    }
    boolean quadratic = n.equals(Num.TWO);
    return (power.isInteger() && power.signum() > 0)
        || (n.isInteger() && isMultiple(p, 2))
        || ((quadratic || n.equals(Num.of(4))) && isMultiple(m, 2) && isMultiple(p, 4))
        || (quadratic && isMultiple(p, 6) && (m.isInteger() || m.minus(p).isInteger()))
        || isInteger(m.plus(Num.ONE).over(n).plus(p));
  }

  private static boolean isReducibleLinear(Term m, Term n) {
    Term total = m.plus(n);
    if (!(m instanceof Num first && n instanceof Num)) {
      return (m.isInteger() && Signs.isPositive(m))
          || (isInteger(total) && Signs.isPositive(Num.MINUS_ONE.minus(total)));
    }
    return first.isInteger()
        || total.isInteger()
        || (isMultiple(m, 3) && isMultiple(n, 3))
        || (isMultiple(m, 4) && isMultiple(n, 4))
        || (isMultiple(m, 2) && isMultiple(n, 6));
  }

  private static boolean isSquare(Term term) {
    Term factored = Simplify.factor(term);
    return factored.coefficient().signum() >= 0
        && factored.coefficient().sqrt() instanceof Num
        && factored
            .factors()
            .all(f -> f instanceof Num || f.exponent().times(Num.HALF).isInteger());
  }

  /** Whether the number is a multiple of 1/denominator. */
  private static boolean isMultiple(Term number, int denominator) {
    return number.times(Num.of(denominator)).isInteger();
  }

  private static boolean isInteger(Term term) {
    Num number = ZeroTest.asNumber(term);
    return number != null && number.isInteger();
  }

  /** Of two coefficients equally far from 0 the positive one counts as nearer. */
  private static boolean shrinks(Term sum, Term step) {
    for (Term term : sum.terms()) {
      if (term.monomial().equals(step.monomial())) {
        Num before = term.coefficient();
        int change = before.add(step.coefficient()).abs().compareValue(before.abs());
        return change < 0 || (change == 0 && before.signum() < 0);
      }
    }
    return false;
  }

  private static Term powerRatio(Term u, Term v, Term p) {
    Term ratio = Simplify.simplify(u.over(v));
    return p.isInteger() || Signs.isPositive(ratio) ? ratio.pow(p) : u.pow(p).over(v.pow(p));
  }

  private static @Nullable Term polynomialIn(Term term, Term n) {
    if (!Expansion.isSumOfPowers(term)) {
      return null;
    }
    List<Term> terms = new ArrayList<>();
    for (Map.Entry<Term, Term> part : Expansion.parts(term).entrySet()) {
      Num degree =
          part.getKey().hasX() ? ZeroTest.asNumber(part.getKey().exponent().over(n)) : Num.ZERO;
      if (degree == null || !degree.isInteger() || degree.signum() < 0) {
        return null;
      }
      terms.add(part.getValue().times(Sym.X.pow(degree)));
    }
    return Terms.sum(terms);
  }
}

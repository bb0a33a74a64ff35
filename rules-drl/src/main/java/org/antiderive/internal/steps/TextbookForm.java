package org.antiderive.internal.steps;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.elementary.Inverses;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.antiderive.internal.tidy.Tidy;

/** An antiderivative as a calculus course leaves it: a sum of the terms that its steps gave. */
public final class TextbookForm {
  private static final int LONG = 80;

  private TextbookForm() {}

  /** The usual tidying is taken only where it halves a long answer. */
  public static Term of(Term raw) {
    List<Term> terms = new ArrayList<>();
    Expansion.linearParts(raw)
        .forEach((part, coefficient) -> terms.add(coefficient.times(cleared(algebraic(part)))));
    Map<Term, Term> parts = new LinkedHashMap<>(Expansion.linearParts(Terms.sum(terms)));
    parts.remove(Num.ONE);
    parts.replaceAll((part, coefficient) -> Simplify.simplify(coefficient));
    Term plain = Expansion.join(parts);
    Term tidied = plain.size() < LONG ? plain : Tidy.antiderivative(raw);
    return 2 * tidied.size() < plain.size() ? tidied : plain;
  }

  /**
   * Reads functions of an angle off the triangle of a trigonometric substitution, and atan(tan(x))
   * as x.
   */
  private static Term algebraic(Term part) {
    Term evaluated = Inverses.evaluate(part);
    boolean undoes =
        evaluated.any(
            call -> isInverse(call) && call.arg(0).any(inner -> inner.is("trigonometric")));
    return evaluated.equals(part) && !undoes ? part : Tidy.antiderivative(evaluated);
  }

  /** Multiplies out the polynomials that a substitution left, and takes fractions out of them. */
  private static Term cleared(Term term) {
    if (!term.hasX() || term.isCall("root_sum")) {
      return term;
    }
    if (!(term.base() instanceof Sum sum) || !Expansion.isPolynomial(sum) || sum.size() > LONG) {
      return term.map(TextbookForm::cleared);
    }
    Term expanded = Expansion.expand(sum);
    Num below =
        Num.of(
            expanded.terms().stream()
                .map(summand -> summand.coefficient().denominator())
                .reduce(BigInteger.ONE, (a, b) -> a.multiply(b).divide(a.gcd(b))));
    return term.exponent().hasX()
        ? term
        : Terms.sum(Num.ZERO, expanded.times(below))
            .pow(term.exponent())
            .over(below.pow(term.exponent()));
  }

  private static boolean isInverse(Term term) {
    return term.is("trigonometric") && term.is("logLike");
  }
}

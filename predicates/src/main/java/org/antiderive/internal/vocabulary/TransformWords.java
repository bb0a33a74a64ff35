package org.antiderive.internal.vocabulary;

import java.util.List;
import java.util.Objects;
import org.antiderive.internal.assume.Assumptions;
import org.antiderive.internal.contour.Keyhole;
import org.antiderive.internal.contour.RealLine;
import org.antiderive.internal.contour.UnitCircle;
import org.antiderive.internal.definite.Bound;
import org.antiderive.internal.definite.Conditional;
import org.antiderive.internal.definite.Results;
import org.antiderive.internal.formula.NoValueException;
import org.antiderive.internal.formula.Vocabulary;
import org.antiderive.internal.mellin.BarnesIntegral;
import org.antiderive.internal.mellin.Parameters;
import org.antiderive.internal.mellin.TermByTerm;
import org.antiderive.internal.mellin.Transforms;
import org.antiderive.internal.series.Orthogonality;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;

/**
 * Mellin transforms, series and residues. Their values bear the conditions under which they hold.
 */
final class TransformWords {
  /** An antiderivative has about as many terms as such a power is high. */
  private static final Num HIGH_POWER = Num.of(40);

  private TransformWords() {}

  static void addTo(Vocabulary words) {
    addTransforms(words);
    addValues(words);
    words.predicate(
        "hasSpecialFactor(u)",
        "u is more than a power of x, and holds a special function of x or a power of x's functions that is high or no square root",
        a -> !a.get(0).base().equals(Sym.X) && a.get(0).any(TransformWords::isSpecial));
    words.predicate(
        "unreduced(u)",
        "u holds a hypergeometric function, or a polylogarithm of a term with I",
        a -> Results.value(a.get(0)).any(TransformWords::isUnreduced));
    words.method(
        "residueSum(u)",
        "the residues of the terms R(x)*exp(I*k*x) of u, each times sign(k) plus the sign of its pole's imaginary part, added up",
        a -> RealLine.residueSum(a.get(0)));
    words.method(
        "meanValue(u)",
        "the mean from 0 to 2*Pi of waves times the exponential, sine or cosine of a sinusoid",
        a -> UnitCircle.mean(a.get(0), n -> Assumptions.CURRENT.get().proveInteger(n)));
    words.helper(
        "orthogonality(u, lo, hi)",
        "{m, n, h, w}, where u is two orthogonal polynomials of degrees m and n times their weight w, and h its integral if m is n",
        a -> Orthogonality.of(a.get(0), a.get(1), a.get(2)));
    words.method(
        "orthogonalMoment(u, lo, hi)",
        "{m, n, h, w}, where u is a polynomial times two orthogonal ones of degrees m and n times their weight w, and h its integral",
        a -> Orthogonality.moment(a.get(0), a.get(1), a.get(2)));
    words.helper(
        "forDegrees(list, u)",
        "u, assuming that each item is an integer and not negative",
        a -> Orthogonality.forDegrees(a.get(0).args(), a.get(1)));
  }

  private static void addTransforms(Vocabulary words) {
    words.method(
        "mellin(u, lo, hi, s)",
        "the integral of x^(s - 1)*u, where it is a quotient of gamma functions; lo is 0 or hi is Infinity",
        a -> transforms(a).transform(a.get(3)));
    words.method(
        "parseval(u, lo, hi, s)",
        "the product of the Mellin transforms at s and at 1 - s of two factors that make up u",
        a -> transforms(a).parseval(symbol(a.get(3))));
    words.method(
        "zetaTransform(u, s)",
        "the Mellin transform of powers and exponentials over a cyclotomic polynomial in one exponential",
        a -> new Transforms(a.get(0), Num.ZERO, Bound.INFINITY).zetaTransform(a.get(1)));
    words.method(
        "keyhole(u, s)",
        "the Mellin transform of a power of x times a rational function, from its residues",
        a -> Keyhole.transform(a.get(0), a.get(1)));
    words.method(
        "termwiseMellin(u, lo, hi, s)",
        "the sum of the Mellin transforms of the terms of u, each continued analytically in s",
        a -> transforms(a).continued(symbol(a.get(3))));
    words.method(
        "seriesTerms(u, lo, hi, k)",
        "for each factor of u that serves, the integral of the k-th term of its power series times the rest of u",
        a -> Terms.list(transforms(a).seriesTerms(symbol(a.get(3)))));
    words.method(
        "forTransform(u, lo, hi)",
        "u respelled for x between lo and hi, if it or each of its terms has a form that the transforms take",
        a -> {
          Transforms transforms = transforms(a);
          return transforms.areKnown()
              ? Objects.requireNonNullElse(transforms.respelled(), a.get(0))
              : null;
        });
    words.method(
        "termIntegrals(u, lo, hi)",
        "the sum of the definite integrals of the terms of u, multiplied out for x between lo and hi; no value for one term",
        a -> {
          Conditional sum = Conditional.of(transforms(a).separated());
          return sum.value() instanceof Sum
              ? new Conditional(
                      sum.value().map(term -> Terms.call("definite", term, a.get(1), a.get(2))),
                      sum.conditions())
                  .toTerm()
              : null;
        });
  }

  private static void addValues(Vocabulary words) {
    words.method(
        "barnesIntegral(u, s)",
        "the integral of a quotient of gamma functions of s up a line between its poles, over 2*Pi*I, in simpler functions than meijer_g",
        a -> BarnesIntegral.of(a.get(0), symbol(a.get(1))));
    words.method(
        "asMeijerG(u, s)",
        "the same integral, written as a call of meijer_g",
        a -> BarnesIntegral.asMeijerG(a.get(0), symbol(a.get(1))));
    words.method(
        "seriesSum(list, k)",
        "the shortest sum, for k from 0 up, of one of these hypergeometric terms",
        a -> TermByTerm.sum(a.get(0).args(), symbol(a.get(1))));
    words.method(
        "derivativeAt(u, s, c, k)",
        "the k-th derivative of u in the symbol s at c, where a singularity may be removed",
        a ->
            Parameters.derivativeAt(
                a.get(0), symbol(a.get(1)), a.get(2), a.get(3).coefficient().intValue()));
    words.helper(
        "continued(u, s)",
        "u without its conditions on the symbol s",
        a -> Parameters.continued(a.get(0), symbol(a.get(1))));
  }

  private static Transforms transforms(List<Term> arguments) {
    return new Transforms(arguments.get(0), arguments.get(1), arguments.get(2));
  }

  private static Sym symbol(Term term) {
    if (term instanceof Sym symbol) {
      return symbol;
    }
    throw new NoValueException(term + " is not a symbol");
  }

  private static boolean isUnreduced(Term part) {
    return BarnesIntegral.isHypergeometric(part)
        || (part.isCall("polylog") && part.contains(Terms.I));
  }

  private static boolean isSpecial(Term part) {
    return part instanceof Call
        ? part.hasX() && !part.is("elementary") && !part.is("piecewise")
        : part.base().hasX()
            && (!part.exponent().times(Num.TWO).isInteger()
                || part.exponent().coefficient().abs().compareValue(HIGH_POWER) > 0);
  }
}

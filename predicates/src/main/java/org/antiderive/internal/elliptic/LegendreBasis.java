package org.antiderive.internal.elliptic;

import com.google.common.base.Verify;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.algebra.ZeroTest;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/** Partial fractions in the square of the sine of an amplitude. */
public final class LegendreBasis {
  /** Terms of higher degree cannot cancel down to the basis, so they are not expanded. */
  private static final int MAX_WRITTEN_DEGREE = 4;

  private LegendreBasis() {}

  /**
   * The list {A, B, C, n} for which v = A + B*(1 - m*s) + C/(1 - n*s), or null if there is none.
   *
   * @param s a quotient of two linear forms in x, or in x^2
   */
  public static @Nullable Term coefficients(Term v, Term s, Term m) {
    if (!v.hasX()) {
      return Terms.list(v, Num.ZERO, Num.ZERO, Num.ZERO);
    }
    Term halved = s.replace(Sym.X, Sym.X.sqrt());
    boolean even = Expansion.isRational(halved);
    Quotient function = Quotient.of(even ? v.replace(Sym.X, Sym.X.sqrt()) : v);
    Quotient map = Quotient.of(even ? halved : s);
    if (function == null || map == null || function.degree() > 2 || map.degree() > 1) {
      return null;
    }
    Quotient inS = function.afterInverseOf(map);
    if (inS.below.size() > 2
        || inS.above.size() > inS.below.size() + 1
        || ZeroTest.isZero(at(inS.below, 0))) {
      return null;
    }
    Term unit = at(inS.below, 0);
    Term n = at(inS.below, 1).over(unit).negate();
    Term constant = at(inS.above, 0).over(unit);
    Term slope = at(inS.above, 1).over(unit);
    Term residue = Num.ZERO;
    if (!n.isZero()) {
      Term top = at(inS.above, 2).over(at(inS.below, 1));
      Term quotient = top.minus(slope).over(n);
      residue = constant.minus(quotient);
      constant = quotient;
      slope = top;
    }
    Term second = slope.over(m).negate();
    return Terms.list(constant.minus(second), second, residue, n).map(Simplify::simplify);
  }

  private static Term at(List<Term> polynomial, int degree) {
    return degree < polynomial.size() ? polynomial.get(degree) : Num.ZERO;
  }

  /**
   * Two polynomials by their coefficients, lowest first. A leading coefficient is never zero, even
   * where that takes a relation between roots to see.
   */
  private record Quotient(List<Term> above, List<Term> below) {
    static @Nullable Quotient of(Term term) {
      if (!Expansion.isRational(term) || Radical.degree(term) > MAX_WRITTEN_DEGREE) {
        return null;
      }
      Term denominator = Simplify.denominator(term.varyingFactor());
      Term fraction = term;
      if (!Expansion.isPolynomial(term.times(denominator))
          || !Expansion.isPolynomial(denominator)) {
        fraction = Simplify.together(term);
        denominator = Simplify.denominator(fraction.varyingFactor());
      }
      return new Quotient(dense(fraction.times(denominator)), dense(denominator));
    }

    int degree() {
      return Math.max(above.size(), below.size()) - 1;
    }

    /** This function of the inverse of a fractional linear map. */
    Quotient afterInverseOf(Quotient map) {
      Term top = at(map.below, 0).times(Sym.X).minus(at(map.above, 0));
      Term bottom = at(map.above, 1).minus(at(map.below, 1).times(Sym.X));
      return new Quotient(
          homogeneous(above, top, bottom, degree()), homogeneous(below, top, bottom, degree()));
    }

    private static List<Term> homogeneous(
        List<Term> polynomial, Term top, Term bottom, int degree) {
      List<Term> terms = new ArrayList<>();
      for (int k = 0; k < polynomial.size(); k++) {
        terms.add(polynomial.get(k).times(top.pow(k)).times(bottom.pow(degree - k)));
      }
      return dense(Terms.sum(terms));
    }

    private static List<Term> dense(Term polynomial) {
      Verify.verify(Expansion.isPolynomial(polynomial));
      return Objects.requireNonNullElse(Expansion.denseCoefficients(polynomial), List.of());
    }
  }
}

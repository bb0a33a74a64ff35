package org.antiderive.internal.elliptic;

import java.util.NavigableMap;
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
    Term inverse = inverse(s);
    if (inverse == null) {
      return null;
    }
    Term inS = v.replace(Sym.X, inverse);
    if (!Expansion.isRational(inS)) {
      return null;
    }
    Term fraction = Expansion.isPolynomial(inS) ? inS : Simplify.together(inS);
    Term denominator = Simplify.denominator(fraction.varyingFactor());
    NavigableMap<Integer, Term> above = Expansion.coefficients(fraction.times(denominator));
    Linear below = Linear.of(denominator, 1);
    if (above == null || below == null || ZeroTest.isZero(below.constant())) {
      return null;
    }
    Term n = below.slope().over(below.constant()).negate();
    if (!above.tailMap(n.isZero() ? 2 : 3).values().stream().allMatch(ZeroTest::isZero)) {
      return null;
    }
    Term constant = above.getOrDefault(0, Num.ZERO).over(below.constant());
    Term slope = above.getOrDefault(1, Num.ZERO).over(below.constant());
    Term residue = Num.ZERO;
    if (!n.isZero()) {
      Term top = above.getOrDefault(2, Num.ZERO).over(below.slope());
      Term quotient = top.minus(slope).over(n);
      residue = constant.minus(quotient);
      constant = quotient;
      slope = top;
    }
    Term second = slope.over(m).negate();
    return Terms.list(constant.minus(second), second, residue, n).map(Simplify::simplify);
  }

  /** The inverse function of s. Where s is even this is a square root, which an even v undoes. */
  private static @Nullable Term inverse(Term s) {
    Term denominator = Simplify.denominator(s.varyingFactor());
    for (int power = 1; power <= 2; power++) {
      Linear above = Linear.of(s.times(denominator), power);
      Linear below = Linear.of(denominator, power);
      if (above != null && below != null) {
        Term z =
            below
                .constant()
                .times(Sym.X)
                .minus(above.constant())
                .over(above.slope().minus(below.slope().times(Sym.X)));
        return z.pow(Num.of(1, power));
      }
    }
    return null;
  }
}

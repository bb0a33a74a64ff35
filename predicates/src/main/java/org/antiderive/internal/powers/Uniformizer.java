package org.antiderive.internal.powers;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.antiderive.internal.algebra.Collecting;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.calculus.Derivative;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/** Finds the substitution that makes a product of powers with two branch points rational. */
public final class Uniformizer {
  private Uniformizer() {}

  /**
   * {f, t} such that u dx = f(t) dt with f rational, where a power of t is a ratio of linear forms
   * in x^step. Here t is built from u's own radicals, so the identity holds on every branch.
   */
  public static @Nullable Term of(Term u) {
    PowerProduct product = PowerProduct.of(u, PowerProduct.Detail.COPRIME);
    Num sheets = product == null ? null : product.sheets();
    if (product == null || sheets == null || !Num.ZERO.equals(product.genus())) {
      return null;
    }
    List<Piece> branches = product.pieces.stream().filter(Piece::isBranch).toList();
    if (branches.isEmpty() || branches.stream().anyMatch(piece -> piece.degree() > 1)) {
      return null;
    }
    int n = sheets.intValue();
    BigInteger numerator = branches.get(0).exponent().coefficient().multiply(sheets).numerator();
    int k = numerator.mod(sheets.numerator()).intValue();
    int inverse = numerator.modInverse(sheets.numerator()).intValue();
    Term t = root(product, branches, inverse, sheets);

    // Both t^n and the integrand in u over t^k are constants times integer powers of the pieces.
    Term ratio = inVariable(product, t.pow(n), piece -> side(piece, branches));
    Term rational =
        inVariable(
            product,
            u.times(product.inverseSlope()).times(t.pow(-k)),
            piece -> piece.exponent().minus(side(piece, branches).multiply(Num.of(k, n))));
    if (ratio == null || rational == null) {
      return null;
    }
    List<Term> equation =
        Objects.requireNonNull(
            Expansion.denseCoefficients(
                Simplify.numerator(ratio).minus(Simplify.denominator(ratio).times(Sym.ROOT))));
    Term solved = equation.get(0).negate().over(equation.get(1)).replace(Sym.ROOT, Sym.X.pow(n));
    Term f = rational.replace(Sym.X, solved).times(Derivative.of(solved)).times(Sym.X.pow(k));
    return Terms.list(Collecting.bases(Simplify.together(f)), t);
  }

  /** A power of the radicals, times the integer powers that leave exponents of 1/n and -1/n. */
  private static Term root(PowerProduct product, List<Piece> branches, int power, Num sheets) {
    int[] shifts = new int[product.pieces.size()];
    Term degreeInX = Num.ZERO;
    for (int at = 0; at < shifts.length; at++) {
      Piece piece = product.pieces.get(at);
      Num wanted = side(piece, branches).divide(sheets);
      if (at == 0) {
        degreeInX =
            product.step.times(wanted).minus(product.radicalDegreeInX().times(Num.of(power)));
      } else {
        Num present =
            piece.exponent().coefficient().subtract(Num.of(piece.shift())).multiply(Num.of(power));
        shifts[at] = wanted.subtract(present).intValue();
      }
    }
    return product.spell(shifts, degreeInX, power).varyingFactor();
  }

  /** The exponent of a piece in t^n. */
  private static Num side(Piece piece, List<Piece> branches) {
    return !piece.isBranch()
        ? Num.ZERO
        : piece.spelling().equals(branches.get(0).spelling()) ? Num.ONE : Num.MINUS_ONE;
  }

  /** The term with x written for x^step, if it is a constant times these powers of the pieces. */
  private static @Nullable Term inVariable(
      PowerProduct product, Term term, Function<Piece, Term> exponent) {
    Term constant = term;
    Term powers = Num.ONE;
    for (Piece piece : product.pieces) {
      constant = constant.over(piece.spelling().pow(exponent.apply(piece)));
      powers = powers.times(piece.polynomial().toSum(Sym.X).pow(exponent.apply(piece)));
    }
    constant = Simplify.together(constant);
    return constant.hasX() ? null : constant.times(powers);
  }
}

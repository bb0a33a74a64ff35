package org.antiderive.internal.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.Field;
import org.antiderive.internal.algebra.Poly;
import org.antiderive.internal.algebra.Ratio;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.algebra.ZeroTest;
import org.antiderive.internal.assume.Roots;
import org.antiderive.internal.assume.Signs;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Power;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * The term c*sqrt(k)*atanh(sqrt(k)*y*B/A) on the curve y^2 = P.
 *
 * @param slope the polynomial part of y times its derivative
 */
record Logarithm(Term c, Term k, Term a, Term b, Term slope) {
  /**
   * The logarithm that has these poles, whose residues are rational multiples of each other, and no
   * other finite ones. Null if no multiple up to the given one shows that there is one.
   */
  static @Nullable Logarithm at(List<Hyperelliptic.Pole> poles, Term radicand, int highest) {
    Term k = poles.get(0).squaredResidue();
    List<Num> ratios = new ArrayList<>();
    List<Term> terms = new ArrayList<>(List.of(radicand, k));
    for (Hyperelliptic.Pole pole : poles) {
      ratios.add(Objects.requireNonNull(residueRatio(pole, poles.get(0))));
      terms.addAll(List.of(pole.zeros(), pole.numerator()));
    }
    Num unit = ratios.stream().reduce(Num.ZERO, Num::gcd);
    Term leading = leadingRoot(radicand, k);
    terms.add(leading);
    Field field = new Field(terms);
    List<Divisor.Points> parts = new ArrayList<>();
    for (int at = 0; at < poles.size(); at++) {
      Num count = ratios.get(at).divide(unit);
      if (count.compareValue(Num.of(Divisor.MAX_DEGREE)) > 0) {
        return null;
      }
      Term height = poles.get(at).numerator().over(ratios.get(at));
      parts.add(
          new Divisor.Points(
              Pencil.polynomial(field, poles.get(at).zeros()),
              Pencil.polynomial(field, height),
              count.intValue()));
    }
    Poly curve = Pencil.polynomial(field, radicand.times(k));
    Divisor.Generator found =
        new Divisor(curve, asymptote(curve, field.of(leading)), parts).generator(highest);
    return found == null ? null : of(unit.multiply(Num.of(2, found.multiple())), k, found, curve);
  }

  /** Abel's logarithm, with poles at infinity alone, from a solution of Pell's equation. */
  static @Nullable Logarithm atInfinity(Term radicand) {
    Field field = new Field(List.of(radicand));
    Poly given = Pencil.polynomial(field, radicand);
    Poly curve = given.monic();
    Divisor.Generator found =
        new Divisor(curve, asymptote(curve, field.one()), List.of()).generator(1);
    return found == null ? null : of(Num.ONE, given.leading().inverse().toTerm(), found, curve);
  }

  /** The positive rational quotient of two residues; null if it is not rational. */
  static @Nullable Num residueRatio(Hyperelliptic.Pole first, Hyperelliptic.Pole second) {
    Num square = ZeroTest.asNumber(first.squaredResidue().over(second.squaredResidue()));
    return square != null && square.sqrt() instanceof Num ratio ? ratio : null;
  }

  /** The root of the leading coefficient of k*P, or 0 if that or the degree is no square. */
  private static Term leadingRoot(Term radicand, Term k) {
    Map.Entry<Integer, Term> top =
        Objects.requireNonNull(Expansion.coefficients(radicand)).lastEntry();
    Term square = top.getValue().times(k);
    Term root = top.getKey() % 2 == 0 ? Roots.root(square, 2) : Num.ZERO;
    boolean isNew =
        root.any(
            part ->
                part instanceof Power
                    && !part.exponent().isInteger()
                    && !square.any(
                        old -> old.base().equals(part.base()) && !old.exponent().isInteger()));
    return isNew ? Num.ZERO : root;
  }

  /** The polynomial part of the square root, coefficient by coefficient from the top. */
  private static Poly asymptote(Poly curve, Ratio leading) {
    int half = curve.degree() / 2;
    Poly root = Poly.monomial(leading, half);
    for (int k = half - 1; k >= 0 && !leading.isZero(); k--) {
      Ratio error = curve.subtract(root.multiply(root)).coefficient(half + k);
      root = root.add(Poly.monomial(error.divide(leading).multiply(Num.HALF), k));
    }
    return root;
  }

  private static Logarithm of(Num c, Term k, Divisor.Generator found, Poly curve) {
    Poly a = found.a();
    Poly b = found.b();
    Poly wronskian = a.multiply(b.derivative()).subtract(a.derivative().multiply(b));
    Poly halfSlope = curve.derivative().multiply(curve.field().of(Num.HALF));
    Poly above = wronskian.multiply(curve).add(a.multiply(b).multiply(halfSlope));
    Poly norm = a.multiply(a).subtract(b.multiply(b).multiply(curve));
    return new Logarithm(
        c, k, a.toTerm(Sym.X), b.toTerm(Sym.X), above.quotient(norm).toSum(Sym.X).times(c));
  }

  Logarithm times(Term factor) {
    return new Logarithm(c.times(factor), k, a, b, slope.times(factor));
  }

  /** With the shorter of two reciprocal arguments, and an arctangent where k is negative. */
  Term toTerm(Term radicand, Term y) {
    boolean isReal = Signs.looksPositive(k);
    Term root = Roots.root(isReal ? k : k.negate(), 2);
    Term direct = argument(root.times(b).over(a), radicand, y);
    Term inverse = argument(a.over(root.times(b).times(radicand)), radicand, y);
    Term angle =
        isReal
            ? Terms.call("atanh", Simplify.smallest(direct, inverse))
            : Terms.call("atan", Simplify.smallest(direct.negate(), inverse));
    return Simplify.simplify(c.times(root)).times(angle);
  }

  /** A multiple of y, with the root above or below the line. */
  private static Term argument(Term multiple, Term radicand, Term y) {
    return Simplify.smallest(
        shortest(multiple).times(y), shortest(multiple.times(radicand)).over(y));
  }

  private static Term shortest(Term rational) {
    Term factored = Simplify.factor(rational);
    Term varying = factored.varyingFactor();
    return Simplify.simplify(factored.constantFactor())
        .times(RadicalProduct.shortest(Simplify.numerator(varying)))
        .over(RadicalProduct.shortest(Simplify.denominator(varying)));
  }
}

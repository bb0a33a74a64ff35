package org.antiderive.internal.contour;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.Field;
import org.antiderive.internal.algebra.Poly;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.formula.NoValueException;
import org.antiderive.internal.series.ClosedForms;
import org.antiderive.internal.series.Conditions;
import org.antiderive.internal.series.Laurent;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;

/** The poles of rational functions, and their residues. */
final class Poles {
  private static final int MAX_DEGREE = 12;

  private Poles() {}

  /** A pole, by its real and imaginary parts and the sign of the latter. */
  record Pole(Term re, Term im, int side) {}

  /**
   * The residue of rest*factor*f at a zero x of the factor's base, over f(x), as a polynomial in x.
   *
   * @param change f(x + t)/f(x)
   */
  static Term residue(Term rest, Term factor, Term change, Sym t) {
    Term base = factor.base();
    Term reduced =
        ClosedForms.distribute(
            ClosedForms.distribute(base.replace(Sym.X, Sym.X.plus(t)).minus(base)).over(t));
    Term regular =
        rest.replace(Sym.X, Sym.X.plus(t)).times(reduced.pow(factor.exponent())).times(change);
    int order = -factor.exponent().coefficient().intValue();
    Term residue = Simplify.together(Laurent.coefficient(regular, t, order - 1, false));
    Field field = new Field(List.of(residue, base));
    Function<Term, Poly> poly = term -> Objects.requireNonNull(Poly.of(field, term));
    Poly modulus = poly.apply(base);
    return poly.apply(Simplify.numerator(residue))
        .multiply(poly.apply(Simplify.denominator(residue)).inverseModulo(modulus))
        .remainder(modulus)
        .toSum(Sym.X);
  }

  static List<Term> coefficients(Term polynomial) {
    List<Term> coefficients = Expansion.denseCoefficients(polynomial);
    if (coefficients == null) {
      throw new NoValueException("not a polynomial");
    }
    return coefficients;
  }

  /** The zeros of a polynomial that is linear, quadratic, biquadratic or a binomial. */
  static List<Pole> of(List<Term> coefficients, Conditions conditions) {
    int degree = coefficients.size() - 1;
    List<Term> monic =
        coefficients.stream()
            .map(c -> Simplify.together(c.over(coefficients.get(degree))))
            .toList();
    if (degree == 1 && !Simplify.denominator(monic.get(0)).contains(Terms.I)) {
      Term re = ClosedForms.realPart(monic.get(0)).negate();
      Term im = ClosedForms.distribute(monic.get(0).plus(re).times(Terms.I));
      return List.of(new Pole(re, im, im.isZero() ? 0 : conditions.settleSign(im)));
    }
    if (degree % 2 == 1
        || degree > MAX_DEGREE
        || monic.stream().anyMatch(c -> c.contains(Terms.I))) {
      throw new NoValueException("the poles are not found");
    }
    List<Pole> upper = new ArrayList<>();
    if (degree == 2) {
      upper.add(
          new Pole(
              monic.get(1).over(Num.of(-2)),
              root(monic.get(0).minus(monic.get(1).pow(2).over(Num.of(4))), 2, conditions),
              1));
    } else if (monic.subList(1, degree).stream().allMatch(Term::isZero)) {
      Term radius = root(monic.get(0), degree, conditions);
      for (int odd = 1; odd < degree; odd += 2) {
        Term angle = Sym.PI.times(Num.of(odd, degree));
        upper.add(
            new Pole(
                radius.times(Terms.call("cos", angle)), radius.times(Terms.call("sin", angle)), 1));
      }
    } else if (degree == 4 && monic.get(1).isZero() && monic.get(3).isZero()) {
      Term twice = Num.TWO.times(root(monic.get(0), 2, conditions));
      Term im = root(twice.plus(monic.get(2)), 2, conditions).over(Num.TWO);
      int sign = conditions.settleSign(twice.minus(monic.get(2)));
      Term gap = root(twice.minus(monic.get(2)).times(Num.of(sign)), 2, conditions).over(Num.TWO);
      for (Term offset : List.of(gap, gap.negate())) {
        upper.add(sign > 0 ? new Pole(offset, im, 1) : new Pole(Num.ZERO, im.plus(offset), 1));
      }
    } else {
      throw new NoValueException("the poles are not found");
    }
    return upper.stream()
        .flatMap(pole -> Stream.of(pole, new Pole(pole.re, pole.im.negate(), -1)))
        .toList();
  }

  private static Term root(Term positive, int n, Conditions conditions) {
    for (Term factor : Simplify.factor(positive).factors()) {
      if (factor.base() instanceof Sym && factor.exponent().isInteger()) {
        conditions.settleSign(factor.base());
      }
    }
    conditions.positive(positive);
    return ClosedForms.splitPowers(positive.pow(Num.of(1, n)), conditions);
  }
}

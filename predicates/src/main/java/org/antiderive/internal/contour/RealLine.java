package org.antiderive.internal.contour;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.Field;
import org.antiderive.internal.algebra.Poly;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.calculus.Derivative;
import org.antiderive.internal.elementary.Exponentials;
import org.antiderive.internal.formula.NoValueException;
import org.antiderive.internal.limit.Template;
import org.antiderive.internal.series.ClosedForms;
import org.antiderive.internal.series.Conditions;
import org.antiderive.internal.series.Laurent;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;

/** Residues for the integral over the real line of rational functions times sines and cosines. */
public final class RealLine {
  private static final int MAX_DEGREE = 12;
  private static final Sym T = Sym.of("#t");

  private RealLine() {}

  /** A pole, by its real and imaginary parts and the sign of the latter. */
  private record Pole(Term re, Term im, int side) {}

  /**
   * The sum of the residues of each term R(x)*exp(I*k*x), weighted by sign(k) plus the sign of the
   * pole's imaginary part. Throws {@link ArithmeticException} for an integrand of another form.
   */
  public static Term residueSum(Term integrand) {
    Conditions conditions = new Conditions();
    Map<Term, Term> byFrequency = new LinkedHashMap<>();
    for (Term term : Expansion.expand(Exponentials.euler(integrand)).terms()) {
      Term wave =
          Terms.product(
              term.factors().stream().filter(factor -> factor.exponent().hasX()).toList());
      Term k =
          wave.isOne()
              ? Num.ZERO
              : ClosedForms.distribute(Derivative.of(wave).over(wave).over(Terms.I));
      if (k.hasX() || k.contains(Terms.I) || !Expansion.isRational(term.over(wave))) {
        throw new NoValueException("not a rational function times a wave");
      }
      Term phase = wave.isOne() ? Num.ZERO : wave.exponent().replace(Sym.X, Num.ZERO);
      byFrequency.merge(k, term.over(wave).times(exponential(phase)), Term::plus);
    }
    Term sum = Num.ZERO;
    for (Map.Entry<Term, Term> entry : byFrequency.entrySet()) {
      sum = sum.plus(residues(Simplify.factor(entry.getValue()), entry.getKey(), conditions));
    }
    return conditions.on(ClosedForms.tidy(sum, conditions));
  }

  private static Term residues(Term rational, Term k, Conditions conditions) {
    if (rational.isZero()) {
      return rational;
    }
    if (coefficients(Simplify.numerator(rational)).size()
        >= coefficients(Simplify.denominator(rational)).size()) {
      throw new NoValueException("the arc does not vanish");
    }
    int direction = k.isZero() ? 0 : conditions.settleSign(k);
    Term sum = Num.ZERO;
    for (Term factor : rational.factors()) {
      if (factor.hasX() && factor.exponent().coefficient().signum() < 0) {
        Term residue = residue(rational.over(factor), factor, k);
        for (Pole pole : poles(coefficients(factor.base()), conditions)) {
          Term place = pole.re.plus(Terms.I.times(pole.im));
          sum =
              sum.plus(
                  Num.of(direction + pole.side)
                      .times(residue.replace(Sym.X, place))
                      .times(exponential(Terms.I.times(k).times(place))));
        }
      }
    }
    return sum;
  }

  static Term exponential(Term z) {
    Term re = ClosedForms.realPart(z);
    return Template.fill(
        "exp(a)*(cos(b) + I*sin(b))",
        List.of(re, ClosedForms.distribute(z.minus(re).over(Terms.I))));
  }

  /** The residue at a zero x of the factor's base, over exp(I*k*x), as a polynomial in x. */
  private static Term residue(Term rest, Term factor, Term k) {
    Term base = factor.base();
    Term reduced =
        ClosedForms.distribute(
            ClosedForms.distribute(base.replace(Sym.X, Sym.X.plus(T)).minus(base)).over(T));
    Term regular =
        rest.replace(Sym.X, Sym.X.plus(T))
            .times(reduced.pow(factor.exponent()))
            .times(Sym.E.pow(Terms.I.times(k).times(T)));
    int order = -factor.exponent().coefficient().intValue();
    Term residue = Simplify.together(Laurent.coefficient(regular, T, order - 1, false));
    Field field = new Field(List.of(residue, base));
    Function<Term, Poly> poly = term -> Objects.requireNonNull(Poly.of(field, term));
    Poly modulus = poly.apply(base);
    return poly.apply(Simplify.numerator(residue))
        .multiply(poly.apply(Simplify.denominator(residue)).inverseModulo(modulus))
        .remainder(modulus)
        .toSum(Sym.X);
  }

  private static List<Term> coefficients(Term polynomial) {
    List<Term> coefficients = Expansion.denseCoefficients(polynomial);
    if (coefficients == null) {
      throw new NoValueException("not a polynomial");
    }
    return coefficients;
  }

  /** The zeros of a polynomial that is linear, quadratic, biquadratic or a binomial. */
  private static List<Pole> poles(List<Term> coefficients, Conditions conditions) {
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

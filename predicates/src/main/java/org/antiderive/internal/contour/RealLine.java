package org.antiderive.internal.contour;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.calculus.Derivative;
import org.antiderive.internal.elementary.Exponentials;
import org.antiderive.internal.formula.NoValueException;
import org.antiderive.internal.limit.Template;
import org.antiderive.internal.series.ClosedForms;
import org.antiderive.internal.series.Conditions;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;

/** Residues for the integral over the real line of rational functions times sines and cosines. */
public final class RealLine {
  private static final Sym T = Sym.of("#t");

  private RealLine() {}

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
    if (Poles.coefficients(Simplify.numerator(rational)).size()
        >= Poles.coefficients(Simplify.denominator(rational)).size()) {
      throw new NoValueException("the arc does not vanish");
    }
    int direction = k.isZero() ? 0 : conditions.settleSign(k);
    Term sum = Num.ZERO;
    for (Term factor : rational.factors()) {
      if (factor.hasX() && factor.exponent().coefficient().signum() < 0) {
        Term residue =
            Poles.residue(rational.over(factor), factor, Sym.E.pow(Terms.I.times(k).times(T)), T);
        for (Poles.Pole pole : Poles.of(Poles.coefficients(factor.base()), conditions)) {
          Term place = pole.re().plus(Terms.I.times(pole.im()));
          sum =
              sum.plus(
                  Num.of(direction + pole.side())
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
}

package org.antiderive.internal.contour;

import java.util.List;
import java.util.Objects;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.calculus.Derivative;
import org.antiderive.internal.formula.NoValueException;
import org.antiderive.internal.limit.Recognition;
import org.antiderive.internal.limit.Template;
import org.antiderive.internal.numeric.Numeric;
import org.antiderive.internal.series.ClosedForms;
import org.antiderive.internal.series.Conditions;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/** The Mellin transform of a rational function, from a path round the positive axis. */
public final class Keyhole {
  private static final Sym T = Sym.of("#t");

  private Keyhole() {}

  /** Whether the term is a power of x times a rational function that has a pole off 0. */
  public static boolean fits(Term term) {
    Term rational = term.over(powerOfX(term));
    return Expansion.isRational(rational) && !Expansion.isPolynomial(rational);
  }

  private static Term powerOfX(Term term) {
    return Terms.product(
        term.factors().stream()
            .filter(factor -> factor.base().equals(Sym.X) && !factor.exponent().hasX())
            .toList());
  }

  /** For x^p*R(x) it is -pi/sin(pi*q) times the residues of (-x)^q*R(x), where q = p + s - 1. */
  public static @Nullable Term transform(Term integrand, Term s) {
    if (!fits(integrand)) {
      return null;
    }
    Conditions conditions = new Conditions();
    Term power = powerOfX(integrand);
    Term rational = Simplify.factor(integrand.over(power));
    Term q = s.minus(Num.ONE);
    for (Term part : List.of(power, powerOfX(rational))) {
      q = part.isOne() ? q : q.plus(part.exponent());
    }
    rational = rational.over(powerOfX(rational));
    int decay =
        Poles.coefficients(Simplify.denominator(rational)).size()
            - Poles.coefficients(Simplify.numerator(rational)).size();
    conditions.positiveRealPart(q.plus(Num.ONE));
    conditions.positiveRealPart(Num.of(decay - 1).minus(q));
    Term sum = Num.ZERO;
    for (Term factor : rational.factors()) {
      if (factor.hasX() && factor.exponent().coefficient().signum() < 0) {
        Term residue =
            Poles.residue(rational.over(factor), factor, Num.ONE.plus(T.over(Sym.X)).pow(q), T);
        sum = sum.plus(residues(residue, Poles.coefficients(factor.base()), q, conditions));
      }
    }
    return conditions.on(Sym.PI.negate().times(sum).over(Terms.call("sin", Sym.PI.times(q))));
  }

  /** The sum of (-x)^q times the residue over the zeros of a linear or quadratic polynomial. */
  private static Term residues(Term residue, List<Term> polynomial, Term q, Conditions conditions) {
    Term product = polynomial.get(0).over(polynomial.get(polynomial.size() - 1));
    conditions.positive(product);
    if (polynomial.size() == 2) {
      return residue.replace(Sym.X, product.negate()).times(product.pow(q));
    }
    if (polynomial.size() > 3) {
      throw new NoValueException("the poles are not found");
    }
    Term radius = ClosedForms.splitPowers(product.sqrt(), conditions);
    Term cosine =
        Simplify.together(polynomial.get(1).over(Num.TWO.times(polynomial.get(2)).times(radius)));
    Term angle = angle(cosine, conditions);
    Term constant = residue.replace(Sym.X, Num.ZERO);
    Term slope = Derivative.of(residue);
    // The zeros are -radius*exp(I*angle) and its conjugate.
    return Template.fill(
        "2*a^b*(d*cos(b*c) - e*a*cos((b + 1)*c))", List.of(radius, q, angle, constant, slope));
  }

  private static Term angle(Term cosine, Conditions conditions) {
    if (cosine.monomial().isCall("cos") && cosine.coefficient().abs().isOne()) {
      Term angle = cosine.monomial().arg(0);
      conditions.positive(angle);
      conditions.positive(Sym.PI.minus(angle));
      return cosine.coefficient().isOne() ? angle : Sym.PI.minus(angle);
    }
    conditions.positive(Num.ONE.minus(cosine));
    conditions.positive(Num.ONE.plus(cosine));
    Term angle = Terms.call("acos", cosine);
    return Numeric.isConstant(angle)
        ? Objects.requireNonNullElse(Recognition.multipleOf(Sym.PI, angle), angle)
        : angle;
  }
}

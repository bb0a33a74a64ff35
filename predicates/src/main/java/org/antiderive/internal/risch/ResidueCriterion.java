package org.antiderive.internal.risch;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.antiderive.internal.algebra.Poly;
import org.antiderive.internal.algebra.Ratio;
import org.antiderive.internal.assume.Roots;
import org.antiderive.internal.assume.Signs;
import org.antiderive.internal.risch.Monomial.Kind;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * The residue criterion of Rothstein and Trager (Bronstein's section 5.6): a simple normal pole
 * comes from a logarithm if its residue is constant, and from no elementary function otherwise.
 *
 * <p>The denominators are factored already, so no resultant is needed. The residue at an
 * irreducible p is a polynomial modulo p, and its minimal polynomial over the constants gives the
 * logarithms.
 */
final class ResidueCriterion {
  private final Element element;
  private final Tower tower;
  private final Monomial t;

  private ResidueCriterion(Element element, Monomial t) {
    this.element = element;
    this.tower = element.tower();
    this.t = t;
  }

  /**
   * Removes the simple normal poles in t that have constant residues. Irrational residues in x
   * alone are left to the rules for rational functions, which know more real forms.
   */
  static Reduction reduce(Element element, Reduction given, Monomial t) {
    Tower tower = element.tower();
    Reduction now = given;
    for (Map.Entry<Ratio, Integer> pole : tower.normalPoles(List.of(given.rest()), t).entrySet()) {
      if (pole.getValue() == 1) {
        Ratio p = pole.getKey();
        Poly residue = tower.residue(given.rest(), p, 1, t);
        if (residue.degree() == 0 && tower.isConstant(residue.leading())) {
          now = now.plusLogarithm(tower, residue.leading(), p);
        } else if (residue.degree() > 0 && !t.is(Kind.BASE)) {
          now = new ResidueCriterion(element, t).algebraic(now, p, residue);
        }
      }
    }
    return now;
  }

  private Reduction algebraic(Reduction given, Ratio p, Poly residue) {
    Poly modulus = tower.polynomial(p, t);
    boolean constant = tower.drift(residue.at(tower.value(t)), p, t).isZero();
    Poly minimal = constant ? minimal(tower, residue, modulus) : null;
    if (minimal == null) {
      return given;
    }
    Monomial x = tower.monomial(0);
    Reduction now = given;
    for (Ratio factor : tower.ring.factors(minimal.at(tower.value(x)).factored()).keySet()) {
      Poly equation = tower.polynomial(factor, x).monic();
      if (equation.degree() == minimal.degree()) {
        now = over(now, p, residue, equation);
      } else if (equation.degree() > 0) {
        Poly part = modulus.gcd(composed(equation, residue, modulus));
        now = over(now, asWritten(part), residue.remainder(part), equation);
      }
    }
    return now;
  }

  /** The minimal polynomial over the constants of a value modulo a polynomial, if it has one. */
  static @Nullable Poly minimal(Tower tower, Poly value, Poly modulus) {
    List<Poly> powers = new ArrayList<>(List.of(Poly.constant(tower.field.one())));
    while (powers.size() <= modulus.degree()) {
      Poly next = powers.get(powers.size() - 1).multiply(value).remainder(modulus);
      List<Ratio> weights = Relations.combination(tower, powers, next);
      if (weights != null) {
        int degree = powers.size();
        return Poly.of(
            tower.field, degree, k -> k == degree ? tower.field.one() : weights.get(k).negate());
      }
      powers.add(next);
    }
    return null;
  }

  private static Poly composed(Poly outer, Poly inner, Poly modulus) {
    Poly value = Poly.constant(outer.leading());
    for (int k = outer.degree() - 1; k >= 0; k--) {
      value = value.multiply(inner).add(Poly.constant(outer.coefficient(k))).remainder(modulus);
    }
    return value;
  }

  /** A monic factor in the shape that it had in the integrand, before its roots were cleared. */
  private Ratio asWritten(Poly monic) {
    for (Ratio divisor : element.divisors()) {
      if (tower.level(divisor) == tower.monomials().indexOf(t)
          && tower.polynomial(divisor, t).monic().subtract(monic).isZero()) {
        return divisor;
      }
    }
    return monic.at(tower.value(t));
  }

  /** The logarithms for a factor p whose residues are the roots of an irreducible equation. */
  private Reduction over(Reduction given, Ratio p, Poly residue, Poly equation) {
    Ratio mean =
        equation.coefficient(equation.degree() - 1).multiply(Num.of(-1, equation.degree()));
    if (equation.degree() > 2) {
      return rootSum(given, p, residue, equation, mean);
    }
    Reduction now = given.plusLogarithm(tower, mean, p);
    return equation.degree() == 1
        ? now
        : conjugates(
            now,
            tower.polynomial(p, t),
            residue.subtract(Poly.constant(mean)),
            mean.power(2).subtract(equation.coefficient(0)));
  }

  /**
   * Residues of sqrt(k) and -sqrt(k) belong to the factors v - sqrt(k)*w and v + sqrt(k)*w. With z
   * = v/w their logarithms have the derivative 2*k*Dz/(z^2 - k), and are real as atanh or atan.
   */
  private Reduction conjugates(Reduction given, Poly p, Poly residue, Ratio k) {
    Poly.Division fraction = residue.asFractionModulo(p, p.degree() / 2);
    Ratio z =
        fraction.remainder().at(tower.value(t)).divide(fraction.quotient().at(tower.value(t)));
    Ratio slope = tower.derive(z).multiply(k).multiply(Num.TWO).divide(z.power(2).subtract(k));
    Term square = Spelling.expanded(tower, k);
    boolean real = Signs.looksPositive(square);
    Term root = Roots.root(real ? square : square.negate(), 2);
    Term argument = new ShortForm(element).of(z).over(root);
    return given.plus(
        Terms.call(real ? "atanh" : "atan", argument).times(root).times(Num.of(-2)), slope);
  }

  /**
   * The factor of p with the residue r is the minimal polynomial S of t over the residue, with r
   * put for that. The sum of r*log(S) has the given poles, and a polynomial part unless t is
   * primitive.
   */
  private Reduction rootSum(Reduction given, Ratio p, Poly residue, Poly equation, Ratio mean) {
    Poly modulus = tower.polynomial(p, t);
    int degree = modulus.degree() / equation.degree();
    List<Poly> basis = new ArrayList<>();
    Poly power = Poly.constant(tower.field.one());
    for (int i = 0; i < equation.degree(); i++) {
      for (int j = 0; j < degree; j++) {
        basis.add(power.shift(j).remainder(modulus));
      }
      power = power.multiply(residue).remainder(modulus);
    }
    List<Ratio> weights =
        Relations.combination(tower, basis, Poly.monomial(tower.field.one(), degree), 0);
    if (weights == null || t.is(Kind.TANGENT)) {
      tower.doubt();
      return given;
    }
    ShortForm form = new ShortForm(element);
    List<Term> terms = new ArrayList<>(List.of(form.of(tower.value(t).power(degree))));
    for (int at = 0; at < weights.size(); at++) {
      Ratio coefficient = weights.get(at).negate().multiply(tower.value(t).power(at % degree));
      terms.add(form.of(coefficient).times(Sym.ROOT.pow(at / degree)));
    }
    List<Term> polynomial = new ArrayList<>();
    for (int k = 0; k <= equation.degree(); k++) {
      polynomial.add(Spelling.expanded(tower, equation.coefficient(k)).times(Sym.ROOT.pow(k)));
    }
    Poly above = residue.multiply(tower.polynomial(tower.derive(p), t)).remainder(modulus);
    Ratio slope = above.at(tower.value(t)).divide(p);
    if (t.is(Kind.EXPONENTIAL)) {
      slope = slope.add(t.rate().multiply(mean).multiply(Num.of(modulus.degree())));
    }
    Term summand = Sym.ROOT.times(Terms.call("log", Terms.sum(terms)));
    return given.plus(Terms.call("root_sum", Terms.sum(polynomial), summand), slope);
  }
}

package org.antiderive.internal.risch;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.antiderive.internal.algebra.Poly;
import org.antiderive.internal.algebra.Ratio;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.assume.Roots;
import org.antiderive.internal.assume.Signs;
import org.antiderive.internal.numeric.Numeric;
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
  private static final int MAX_MONOMIALS = 64;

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
        Residue residue = Residue.of(tower, given.rest(), p, 1, t);
        Ratio coefficient = residue.asCoefficient();
        if (coefficient != null && tower.isConstant(coefficient)) {
          now = now.plusLogarithm(tower, coefficient, p);
        } else if (coefficient == null && !t.is(Kind.BASE)) {
          now = new ResidueCriterion(element, t).algebraic(now, p, residue);
        }
      }
    }
    return now;
  }

  private boolean isConstant(Residue residue, Ratio p) {
    Poly above = tower.drift(residue.above().at(tower.value(t)), p, t);
    Poly below = tower.drift(residue.below().at(tower.value(t)), p, t);
    return residue
        .times(above, residue.below())
        .subtract(residue.times(below, residue.above()))
        .isZero();
  }

  /** The multiple of a written square's arctangent that has the residue, if p is its only pole. */
  private @Nullable Ratio weight(Square square, Ratio p, Residue residue) {
    if (tower.level(square.root()) != tower.level(p)) {
      return null;
    }
    Ratio slope = tower.derive(square.root()).divide(square.value());
    if (!tower.normalPoles(List.of(slope), t).equals(Map.of(p, 1))) {
      return null;
    }
    Residue own = Residue.of(tower, slope, p, 1, t);
    List<Ratio> weights =
        Relations.combination(
            tower,
            List.of(residue.times(own.above(), residue.below())),
            residue.times(residue.above(), own.below()));
    return weights == null ? null : weights.get(0);
  }

  private Reduction algebraic(Reduction given, Ratio p, Residue residue) {
    for (Square square : element.squares()) {
      Ratio weight = weight(square, p, residue);
      if (weight != null) {
        ShortForm form = new ShortForm(element);
        Ratio slope = tower.derive(square.root()).divide(square.value());
        return given.plus(square.arctangent(form).times(form.of(weight)), slope.multiply(weight));
      }
    }
    Poly minimal = isConstant(residue, p) ? residue.minimalPolynomial() : null;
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
        // Roots in the tower split p.
        Poly part = residue.modulus().gcd(composed(equation, residue));
        Residue own =
            new Residue(
                tower, residue.above().remainder(part), residue.below().remainder(part), part);
        now = over(now, asWritten(part), own, equation);
      }
    }
    return now;
  }

  /** A polynomial at the residue, times a power of its denominator. */
  private static Poly composed(Poly outer, Residue inner) {
    Poly value = Poly.constant(outer.leading());
    Poly power = inner.below();
    for (int k = outer.degree() - 1; k >= 0; k--) {
      value = inner.times(value, inner.above()).add(power.multiply(outer.coefficient(k)));
      power = inner.times(power, inner.below());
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
  private Reduction over(Reduction given, Ratio p, Residue residue, Poly equation) {
    Ratio mean =
        equation.coefficient(equation.degree() - 1).multiply(Num.of(-1, equation.degree()));
    if (equation.degree() > 2) {
      return rootSum(given, p, residue.asPolynomial(), equation);
    }
    Reduction now = given.plusLogarithm(tower, mean, p);
    return equation.degree() == 1
        ? now
        : conjugates(now, p, residue.minus(mean), mean.power(2).subtract(equation.coefficient(0)));
  }

  /**
   * Residues of sqrt(k) and -sqrt(k) belong to the factors v - sqrt(k)*w and v + sqrt(k)*w. With z
   * = v/w their logarithms have the derivative 2*k*Dz/(z^2 - k), and are real as atanh or atan.
   */
  private Reduction conjugates(Reduction given, Ratio p, Residue residue, Ratio k) {
    Ratio z = smallQuotient(p, residue);
    if (z == null) {
      Poly modulus = residue.modulus();
      Poly.Division fraction =
          residue.asPolynomial().asFractionModulo(modulus, modulus.degree() / 2);
      z = fraction.remainder().at(tower.value(t)).divide(fraction.quotient().at(tower.value(t)));
    }
    Ratio slope = tower.derive(z).multiply(k).multiply(Num.TWO).divide(z.power(2).subtract(k));
    Term square = Spelling.expanded(tower, k);
    if (!tower.isExact() && Numeric.vanishesSomewhere(square)) {
      throw new ArithmeticException("two residues are equal in disguise");
    }
    boolean real = Signs.looksPositive(square);
    Term root = Roots.root(real ? square : square.negate(), 2);
    ShortForm form = new ShortForm(element);
    Term argument = form.of(z).over(root);
    // k/z serves as well as z.
    if (!tower.ring.denominator(List.of(z), tower.varying()).isNumber()) {
      argument = Simplify.smallest(argument, form.of(k.divide(z)).over(root));
    }
    // So does (k - c*z)/(z - c), which is a polynomial in sines and cosines if z is c at their
    // pole.
    for (Monomial each : tower.monomials()) {
      Ratio c = each.is(Kind.TANGENT) ? valueOnCircle(z, each) : null;
      if (c != null && !c.power(2).subtract(k).isZero()) {
        Ratio turned = k.subtract(c.multiply(z)).divide(z.subtract(c));
        argument = Simplify.smallest(argument, form.of(turned).over(root));
        if (!tower.normalPoles(List.of(turned), each).isEmpty()) {
          argument = Simplify.smallest(argument, form.of(k.divide(turned)).over(root));
        }
      }
    }
    return given.plus(
        Terms.call(real ? "atanh" : "atan", argument).times(root).times(Num.of(-2)), slope);
  }

  /** The value of z where 1 + t^2 vanishes for a tangent t, if z holds t and that is constant. */
  private @Nullable Ratio valueOnCircle(Ratio z, Monomial tangent) {
    Ratio circle = tower.circle(tangent);
    if ((tower.ring.variables(z) & tangent.mask()) == 0 || tower.poleOrder(z, circle) > 0) {
      return null;
    }
    Poly value = tower.modulo(z, tower.polynomial(circle, tangent), tangent);
    return value.degree() <= 0 && tower.isConstant(value.coefficient(0))
        ? value.coefficient(0)
        : null;
  }

  /**
   * v/w for polynomials of half the degree of p in every variable, by linear algebra. Euclid's
   * algorithm would scale v + sqrt(k)*w by a function, whose arctangent then has to be taken away.
   */
  private @Nullable Ratio smallQuotient(Ratio p, Residue residue) {
    List<Ratio> monomials = List.of(tower.field.one());
    for (Monomial each : tower.monomials()) {
      List<Ratio> more = new ArrayList<>();
      int degree =
          each.is(Kind.RADICAL) && tower.level(tower.value(each)) < tower.level(p)
              ? each.order() - 1
              : tower.ring.degree(p, each.variable()) / 2;
      for (int n = 0; n <= degree; n++) {
        Ratio power = tower.value(each).power(n);
        monomials.forEach(monomial -> more.add(monomial.multiply(power)));
      }
      monomials = more;
    }
    if (monomials.size() > MAX_MONOMIALS) {
      return null;
    }
    List<Poly> columns = new ArrayList<>();
    for (Ratio monomial : monomials) {
      Poly polynomial = tower.polynomial(monomial, t);
      columns.add(residue.times(polynomial, residue.below()));
      columns.add(residue.times(polynomial, residue.above()));
    }
    Ratio best = null;
    for (List<Ratio> weights : Relations.among(tower, columns)) {
      List<Ratio> v = new ArrayList<>();
      List<Ratio> w = new ArrayList<>();
      for (int at = 0; at < monomials.size(); at++) {
        v.add(monomials.get(at).multiply(weights.get(2 * at)));
        w.add(monomials.get(at).multiply(weights.get(2 * at + 1)).negate());
      }
      Ratio below = tower.field.sum(w);
      if (!residue.times(tower.polynomial(below, t), residue.below()).isZero()) {
        Ratio z = tower.field.sum(v).divide(below);
        best = best == null || tower.ring.size(z) < tower.ring.size(best) ? z : best;
      }
    }
    return best;
  }

  /**
   * The factor of p with the residue r is the minimal polynomial S of t over the residue, with r
   * put for that. The sum of r*log(S) has the given poles, and a polynomial part unless t is
   * primitive.
   */
  private Reduction rootSum(Reduction given, Ratio p, Poly residue, Poly equation) {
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
    if (weights == null) {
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
      slope = slope.add(t.rate().multiply(trace(residue, modulus)));
    } else if (t.is(Kind.TANGENT)) {
      Ratio linear = tower.value(t).multiply(trace(residue, modulus));
      slope = slope.add(t.rate().multiply(linear.add(trace(residue.shift(1), modulus))));
    }
    Term summand = Sym.ROOT.times(Terms.call("log", Terms.sum(terms)));
    return given.plus(Terms.call("root_sum", Terms.sum(polynomial), summand), slope);
  }

  /** The sum of a polynomial's values at the roots of another. */
  private static Ratio trace(Poly value, Poly modulus) {
    return value
        .multiply(modulus.derivative())
        .remainder(modulus)
        .coefficient(modulus.degree() - 1)
        .divide(modulus.leading());
  }
}

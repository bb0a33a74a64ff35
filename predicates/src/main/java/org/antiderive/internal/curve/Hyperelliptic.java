package org.antiderive.internal.curve;

import java.util.ArrayList;
import java.util.List;
import org.antiderive.internal.algebra.Field;
import org.antiderive.internal.algebra.Poly;
import org.antiderive.internal.algebra.Ratio;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.assume.Roots;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * A differential r*dx/y on the curve y^2 = P, where P is square-free and r has simple poles, none
 * of them at a zero of P.
 *
 * @param scale the rational function that turns the radical of the product into y
 */
record Hyperelliptic(
    Term rational, Term radicand, List<Term> denominators, RadicalProduct product, Term scale) {
  /** Poles at which the residue is numerator/y, and its square is one constant. */
  record Pole(Term zeros, Term numerator, Term squaredResidue) {}

  /** Null for any other integrand, and for genus 0. */
  static @Nullable Hyperelliptic of(Term u) {
    RadicalProduct product = RadicalProduct.of(u);
    Differential differential = product == null ? null : product.differential();
    if (product == null
        || differential == null
        || differential.sheets() != 2
        || differential.branchPoints() <= 2
        || !differential.hasPole()) {
      return null;
    }
    List<Term> denominators = new ArrayList<>();
    for (Place place : differential.places()) {
      if (!place.isInfinite() && place.order().signum() < 0) {
        return null;
      }
      if (!place.isInfinite() && place.isSimplePole()) {
        denominators.add(place.polynomial());
      }
    }
    Term f = differential.radicand();
    Term s = differential.squareFreeScale();
    return new Hyperelliptic(
        Simplify.together(differential.rational().times(f).times(s)),
        Simplify.together(f.times(s.pow(2))),
        denominators,
        product,
        s);
  }

  /** y as a term. */
  Term root() {
    return product.spell(new Descent.Monomial(1, scale));
  }

  /** The finite poles; null if the square of some residue has a degree above 2. */
  @Nullable List<Pole> poles() {
    List<Pole> poles = new ArrayList<>();
    Field field = new Field(List.of(rational, radicand));
    Poly above = Pencil.polynomial(field, Simplify.numerator(rational));
    Poly slope = Pencil.polynomial(field, Simplify.denominator(rational)).derivative();
    Poly curve = Pencil.polynomial(field, radicand);
    for (Term denominator : denominators) {
      List<Poly> parts = List.of(above, slope, curve, Pencil.polynomial(field, denominator));
      if (PrimeField.compute(prime -> quadraticResidues(prime, parts)) == null) {
        return null;
      }
    }
    for (Term denominator : denominators) {
      Poly d = Pencil.polynomial(field, denominator);
      Poly numerator = above.remainder(d).multiply(slope.inverseModulo(d)).remainder(d);
      Poly square = numerator.multiply(numerator).multiply(curve.inverseModulo(d)).remainder(d);
      if (square.degree() == 0) {
        poles.add(new Pole(denominator, numerator.toSum(Sym.X), square.leading().toTerm()));
      } else if (!addConjugates(d, numerator, square, poles)) {
        return null;
      }
    }
    return poles;
  }

  /**
   * Modulo a prime, the equation of degree 2 or less of the squared residue; null if there is none.
   */
  private static @Nullable ModPoly quadraticResidues(PrimeField prime, List<Poly> parts) {
    List<ModPoly> images = parts.stream().map(prime::polynomial).toList();
    ModPoly d = images.get(3);
    ModPoly below = images.get(1).power(2).times(images.get(2));
    ModPoly square = images.get(0).power(2).times(below.inverseModulo(d)).remainder(d);
    Combinations powers = new Combinations(prime);
    powers.add(List.of(prime.of(1)));
    powers.add(List.of(square));
    return powers.express(List.of(square.power(2).remainder(d)));
  }

  /** Splits the poles in two, if the squared residue satisfies a quadratic equation. */
  private static boolean addConjugates(Poly d, Poly numerator, Poly square, List<Pole> poles) {
    Poly.Division relation = square.multiply(square).remainder(d).divide(square);
    Ratio mean = relation.quotient().coefficient(0).multiply(Num.HALF);
    if (relation.quotient().degree() > 0 || relation.remainder().degree() > 0) {
      return false;
    }
    Term gap = Roots.root(mean.power(2).add(relation.remainder().coefficient(0)).toTerm(), 2);
    List<Term> parts = List.of(d.toSum(Sym.X), square.toSum(Sym.X), gap);
    Field field = new Field(parts);
    for (Term offset : List.of(gap, gap.negate())) {
      Term value = mean.toTerm().plus(offset);
      Poly zeros =
          Pencil.polynomial(field, parts.get(0))
              .gcd(Pencil.polynomial(field, parts.get(1).minus(value)));
      if (2 * zeros.degree() != d.degree()) {
        return false;
      }
      poles.add(new Pole(zeros.toSum(Sym.X), numerator.toSum(Sym.X), value));
    }
    return true;
  }
}

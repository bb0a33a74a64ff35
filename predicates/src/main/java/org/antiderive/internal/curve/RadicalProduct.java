package org.antiderive.internal.curve;

import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.substitution.Radicals;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * An integrand as a differential on a cyclic cover of the line with the coordinate v.
 *
 * @param coordinate v as a term in x: x itself, unless the integrand has nested roots
 * @param radical y as a term in x
 */
record RadicalProduct(Differential differential, Term coordinate, Term radical) {
  /** Reads a rational function times rational powers of rational functions. */
  static @Nullable RadicalProduct of(Term u) {
    Term radical = radicalFactors(u);
    Term rational = u.over(radical);
    int sheets = sheets(radical);
    if (sheets == 1 || sheets > Differential.MAX_SHEETS || !Expansion.isRational(rational)) {
      return null;
    }
    Term radicand = radical.pow(sheets);
    Differential differential =
        Expansion.isRational(radicand) ? Differential.of(rational, radicand, sheets) : null;
    return differential == null ? null : new RadicalProduct(differential, Sym.X, radical);
  }

  private static Term radicalFactors(Term u) {
    return Terms.product(u.factors().stream().filter(Radicals::isRadical).toList());
  }

  /** The least common denominator of the exponents in a product. */
  static int sheets(Term product) {
    Num step = Num.ONE;
    for (Term factor : product.factors()) {
      step = step.gcd(factor.exponent().coefficient());
    }
    return step.reciprocal().isInt() ? step.reciprocal().intValue() : Integer.MAX_VALUE;
  }

  /** A function on the curve as a term in x. */
  Term spell(Descent.Monomial monomial) {
    Term value = radical.pow(monomial.power());
    Term rational = monomial.factor();
    if (!coordinate.equals(Sym.X)) {
      return QuadraticField.shortest(value.times(rational.replace(Sym.X, coordinate)));
    }
    // Each radicand keeps the fractional part of its exponent, or that less 1.
    Term roots = radicalFactors(value);
    rational = rational.times(value.over(roots));
    Term kept = Num.ONE;
    for (Term root : roots.factors()) {
      if (root.hasX()) {
        Num whole = root.exponent().coefficient().floor();
        Term down = Simplify.factor(rational.times(root.base().pow(whole)));
        Term up = Simplify.factor(down.times(root.base()));
        boolean isUp = up.size() < down.size();
        rational = isUp ? up : down;
        kept = kept.times(root.over(root.base().pow(isUp ? whole.add(Num.ONE) : whole)));
      }
    }
    Term below = Simplify.denominator(rational);
    return kept.times(shortest(Simplify.numerator(rational))).over(shortest(below));
  }

  /** A polynomial as it is or multiplied out. */
  static Term shortest(Term polynomial) {
    return Simplify.smallest(polynomial, Expansion.expand(polynomial));
  }
}

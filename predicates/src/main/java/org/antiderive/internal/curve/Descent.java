package org.antiderive.internal.curve;

import com.google.common.math.IntMath;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * A differential R*y*dx written on a curve of genus 0, as f(v)*dv. The curve is the line, where f
 * is rational, or the conic w^2 = P(v), where f is rational in x and sqrt(P).
 *
 * @param radicand P, which is 1 for the line
 * @param root w, which is 1 for the line
 */
record Descent(Term integrand, Monomial variable, Term radicand, Monomial root) {
  /** The function y^power*factor, whose factor is rational in x. */
  record Monomial(int power, Term factor) {}

  /** The ways to write it through a map that leaves two branch points; none for any other map. */
  static List<Descent> through(Pencil pencil, Differential differential) {
    Term conic = pencil.form(branchFibres(pencil, differential), 2);
    if (conic == null) {
      return List.of();
    }
    List<Term> lines = new ArrayList<>();
    for (Term factor : Simplify.factor(conic).factors()) {
      if (Differential.degree(factor) == 1) {
        lines.add(factor);
      }
    }
    if (lines.isEmpty()) {
      return differential.sheets() == 2 ? toConic(pencil, conic, differential) : List.of();
    }
    Term ratio = lines.size() == 1 ? lines.get(0) : lines.get(0).over(lines.get(1));
    Term map = Simplify.factor(ratio.replace(Sym.X, pencil.map()));
    List<Descent> ways = new ArrayList<>(toLine(map, differential));
    ways.addAll(toLine(map.pow(-1), differential));
    return ways;
  }

  /** The product of the fibres over which the differential has a fractional order. */
  private static Term branchFibres(Pencil pencil, Differential differential) {
    Term wronskian = pencil.wronskian();
    Term rest = wronskian;
    List<Term> fibres = new ArrayList<>();
    for (Place place : differential.places()) {
      int ramification = 1;
      for (Term factor : wronskian.factors()) {
        if (!place.isInfinite() && isSame(factor.base(), place)) {
          ramification += factor.exponent().coefficient().intValue();
          rest = rest.over(factor);
        }
      }
      if (!place.order().divide(Num.of(ramification)).isInteger()) {
        fibres.add(place.polynomial().pow(ramification));
      }
    }
    for (Term factor : rest.varyingFactor().factors()) {
      fibres.add(factor.times(factor.base()));
    }
    return Terms.product(fibres);
  }

  private static boolean isSame(Term polynomial, Place place) {
    return polynomial.equals(place.polynomial())
        || (Differential.degree(polynomial) == place.degree()
            && !Simplify.together(polynomial.over(place.polynomial())).hasX());
  }

  /** With t^n = T, the differential is t^k*r(T)*dT/T. */
  private static List<Descent> toLine(Term map, Differential differential) {
    int n = differential.sheets();
    Term f = differential.radicand();
    for (int j = 1; j < n; j++) {
      Term s = IntMath.gcd(j, n) == 1 ? root(map.over(f.pow(j)), n) : null;
      if (s != null) {
        int k = BigInteger.valueOf(j).modInverse(BigInteger.valueOf(n)).intValue();
        Term power = Simplify.factor(f.pow(j).times(s.pow(n)));
        Pencil pencil = new Pencil(Simplify.numerator(power), Simplify.denominator(power));
        Term slope = pencil.wronskian().over(pencil.a()).over(pencil.b());
        Term r =
            pencil.express(
                differential.rational().times(f.pow((1 - j * k) / n)).over(s.pow(k)).over(slope));
        if (r == null) {
          return List.of();
        }
        Term integrand = r.replace(Sym.X, Sym.X.pow(n)).times(Sym.X.pow(k - 1)).times(Num.of(n));
        return List.of(
            new Descent(integrand, new Monomial(j, s), Num.ONE, new Monomial(0, Num.ONE)));
      }
    }
    return List.of();
  }

  /** With w^2 = P(U), the differential is r(U)*dU/w. */
  private static List<Descent> toConic(Pencil pencil, Term conic, Differential differential) {
    Term f = differential.radicand();
    Term s = root(conic.replace(Sym.X, pencil.map()).over(f), 2);
    if (s == null) {
      return List.of();
    }
    Term radicand = pencil.express(f.times(s.pow(2)));
    Term slope = pencil.wronskian().over(pencil.b().pow(2));
    Term r = pencil.express(differential.rational().times(f).times(s).over(slope));
    if (radicand == null || r == null) {
      return List.of();
    }
    radicand = Expansion.expand(radicand);
    return List.of(
        new Descent(
            r.over(radicand.sqrt()), new Monomial(0, pencil.map()), radicand, new Monomial(1, s)));
  }

  /** A rational function whose n-th power is a constant times the given one, if there is one. */
  private static @Nullable Term root(Term rational, int n) {
    List<Term> factors = new ArrayList<>();
    for (Term factor : Simplify.factor(rational).factors()) {
      Num count = factor.exponent().coefficient().divide(Num.of(n));
      if (factor.hasX() && !count.isInteger()) {
        return null;
      }
      factors.add(factor.hasX() ? factor.base().pow(count) : Num.ONE);
    }
    return Terms.product(factors);
  }
}

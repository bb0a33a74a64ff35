package org.antiderive.internal.substitution;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.Field;
import org.antiderive.internal.algebra.Poly;
import org.antiderive.internal.algebra.Ratio;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.assume.Roots;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * Finds the logarithm in the integral of R/sqrt(F), where there is one that takes all the poles.
 *
 * <p>Let R = P/D have simple poles whose residues on the curve y^2 = F are ±sqrt(k). The integral
 * can be elementary only if a multiple m of these poles is the divisor of some A + B*sqrt(k)*y.
 * Then A/B is a Padé approximant of sqrt(k*F) modulo D^m, and A^2 - k*F*B^2 is a constant times
 * D^m.
 */
public final class Torsion {
  /** Over the rationals no point has an order above 12, and a pole at infinity doubles it. */
  private static final int MAX_ORDER = 24;

  /** The highest degree of D^m that is tried for finite poles. */
  private static final int MAX_DEGREE = 12;

  private Torsion() {}

  /** A solution of the Pell equation A^2 - k*F*B^2 = c*D^m. */
  private record Unit(Poly a, Poly b, Ratio k, Ratio c, Poly d, int m) {}

  /** The w and k for which R/sqrt(F) may be a multiple of t'/(k - t^2), with t = w/sqrt(F). */
  public static @Nullable Term substitution(Term r, Term f) {
    Term ratio = Simplify.together(r);
    int excess = degreeAtInfinity(ratio);
    int degree = Radicals.degree(f);
    if (2 * excess + 2 > degree || Radicals.degree(Simplify.numerator(ratio)) == 0) {
      return null;
    }
    // A pole at infinity moves to 0.
    boolean inverted = 2 * excess + 2 == degree;
    Term x = inverted ? Sym.X.pow(-1) : Sym.X;
    Term scale = inverted ? Sym.X.pow(degree / 2) : Num.ONE;
    Term poles =
        inverted
            ? Simplify.together(ratio.replace(Sym.X, x).times(scale).over(Sym.X.pow(2)))
            : ratio;
    Term curve = Expansion.expand(f.replace(Sym.X, x).times(scale.pow(2)));
    // Numbers for the symbols find the order m at little cost, or show that there is none.
    Unit sample =
        unit(withNumbers(poles), withNumbers(curve), 1, inverted ? MAX_ORDER : MAX_DEGREE);
    Unit unit = sample == null ? null : unit(poles, curve, sample.m, sample.m);
    if (unit == null) {
      return null;
    }
    Term k = unit.k.toTerm();
    List<Term> choices = new ArrayList<>();
    for (Term fraction : fractions(unit)) {
      Term w = Simplify.factor(fraction.replace(Sym.X, x).times(scale));
      choices.add(scaled(w, k));
      choices.add(scaled(Simplify.factor(k.times(f).over(w)), k));
    }
    return Collections.min(choices, Comparator.comparing(Term::size));
  }

  private static int degreeAtInfinity(Term ratio) {
    return Radicals.degree(Simplify.numerator(ratio))
        - Radicals.degree(Simplify.denominator(ratio));
  }

  private static Term scaled(Term w, Term k) {
    Term monic = w.varyingFactor();
    Term tidy = Simplify.smallest(monic, Simplify.together(Expansion.expand(monic)));
    return Terms.list(tidy, Simplify.simplify(k.over(w.constantFactor().pow(2))));
  }

  /** A/B, and for an even order the fractions of half the angle. */
  private static List<Term> fractions(Unit unit) {
    Term a = unit.a.toSum(Sym.X);
    Term b = unit.b.toSum(Sym.X);
    Term root = Roots.root(unit.c.toTerm(), 2);
    if (unit.m % 2 == 1 || root.contains(Terms.I)) {
      return List.of(a.over(b));
    }
    Term half = root.times(unit.d.toSum(Sym.X).pow(unit.m / 2));
    return List.of(a.over(b), a.plus(half).over(b));
  }

  private static Term withNumbers(Term term) {
    return term instanceof Sym symbol && !symbol.hasX() && !symbol.isNumber()
        ? Num.of(2 + Math.floorMod(symbol.name().hashCode() * 7, 23))
        : term.map(Torsion::withNumbers);
  }

  private static @Nullable Unit unit(Term r, Term f, int firstOrder, int lastOrder) {
    Field field = new Field(List.of(r, f));
    Poly p = Poly.of(field, Simplify.numerator(r));
    Poly d = Poly.of(field, Simplify.denominator(r));
    Poly curve = Poly.of(field, f);
    if (p == null || d == null || curve == null || d.degree() < 1 || d.degree() > MAX_DEGREE / 2) {
      return null;
    }
    Poly root = p.multiply(d.derivative().inverseModulo(d)).remainder(d);
    Poly square = root.multiply(root).multiply(curve.inverseModulo(d)).remainder(d);
    if (square.degree() != 0) {
      return null;
    }
    Poly radicand = curve.multiply(square);
    Poly newton = root.add(root).inverseModulo(d);
    Poly modulus = d;
    for (int m = 1; m <= lastOrder && (d.degree() == 1 || modulus.degree() <= MAX_DEGREE); m++) {
      root = root.add(radicand.subtract(root.multiply(root)).multiply(newton)).remainder(modulus);
      if (m >= firstOrder && modulus.degree() >= curve.degree()) {
        Poly.Division fraction = root.asFractionModulo(modulus, modulus.degree() / 2);
        Poly a = fraction.remainder();
        Poly b = fraction.quotient();
        if (2 * b.degree() + curve.degree() <= modulus.degree()) {
          Poly norm = a.multiply(a).subtract(b.multiply(b).multiply(radicand));
          return new Unit(a, b, square.leading(), norm.quotient(modulus).leading(), d, m);
        }
      }
      modulus = modulus.multiply(d);
    }
    return null;
  }
}

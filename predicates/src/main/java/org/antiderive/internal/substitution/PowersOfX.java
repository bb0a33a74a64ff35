package org.antiderive.internal.substitution;

import java.util.ArrayList;
import java.util.List;
import org.antiderive.internal.algebra.ZeroTest;
import org.antiderive.internal.assume.Signs;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/** Finds the power of x in which an integrand is written. */
public final class PowersOfX {
  private PowersOfX() {}

  /**
   * The greatest n for which x*u is a function of x^n, negative where the radicands and arguments
   * of u are written in negative powers. Null where n is 1, and where only a factor x^m would make
   * it a fraction 1/k, since that substitution raises every degree.
   */
  public static @Nullable Term commonExponent(Term u) {
    Term outer = Num.ONE;
    List<Term> inner = new ArrayList<>();
    List<Term> enclosed = new ArrayList<>();
    for (Term factor : u.factors()) {
      if (factor.base().equals(Sym.X) && !factor.exponent().hasX()) {
        outer = outer.plus(factor.exponent());
      } else {
        gather(factor, false, inner, enclosed);
      }
    }
    Term step = null;
    for (Term exponent : inner) {
      step = step == null ? exponent : gcd(step, exponent);
      if (step == null) {
        return null;
      }
    }
    if (step == null) {
      return null;
    }
    Term n = gcd(step, outer);
    if (step instanceof Num number && (n == null || isUnitFraction(n))) {
      Num unit = number.gcd(Num.ONE);
      n = n == null || unit.isOne() ? (outer.isInteger() || !unit.isOne() ? unit : null) : n;
    }
    if (n == null) {
      return null;
    }
    n = oriented(n, enclosed.isEmpty() ? inner : enclosed);
    return n.isOne() ? null : n;
  }

  private static boolean isUnitFraction(Term n) {
    return n instanceof Num number && number.reciprocal().isInteger();
  }

  /** Of n and -n, the one that leaves the exponents positive, or else the one that looks so. */
  private static Term oriented(Term n, List<Term> exponents) {
    Term positive = Signs.looksPositive(n) ? n : n.negate();
    boolean opposed =
        exponents.stream().allMatch(exponent -> !Signs.looksPositive(exponent.over(positive)));
    return opposed ? positive.negate() : positive;
  }

  private static @Nullable Term gcd(Term a, Term b) {
    if (a instanceof Num first && b instanceof Num second) {
      return first.gcd(second);
    }
    Num ratio = ZeroTest.asNumber(b.over(a));
    return ratio == null ? null : Terms.sum(List.of(a.times(ratio.gcd(Num.ONE))));
  }

  /** Lists the exponents of x, and apart those that stand under a root or in a function. */
  private static void gather(Term term, boolean inside, List<Term> all, List<Term> enclosed) {
    if (term.base().equals(Sym.X) && !term.exponent().hasX()) {
      all.add(term.exponent());
      if (inside) {
        enclosed.add(term.exponent());
      }
    } else if (term.hasX()) {
      boolean deeper = inside || term instanceof Call || !term.exponent().isInteger();
      term.args().forEach(operand -> gather(operand, deeper, all, enclosed));
    }
  }

  /** Whether a function of x^2 is unchanged when k/x^2 is put for x^2. */
  public static boolean isSymmetric(Term u, Term k) {
    Term square = Sym.X.pow(2);
    Term outer = Occurrences.replace(u, square, ChangeOfVariable.NEW);
    return !outer.hasX()
        && ZeroTest.isZero(outer.replace(ChangeOfVariable.NEW, k.over(square)).minus(u));
  }
}

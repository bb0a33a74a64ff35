package org.antiderive.internal.substitution;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.algebra.ZeroTest;
import org.antiderive.internal.assume.Signs;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Product;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/** Takes the bases of powers apart, and compares them. */
public final class Radicands {
  private static final int POINTS = 4;
  private static final Comparator<Term> WHOLE_AND_LARGE_FIRST =
      Comparator.<Term, Boolean>comparing(power -> !power.exponent().isInteger())
          .thenComparing(power -> -power.base().size());

  private Radicands() {}

  /** Whether no factor with x is written with an exponent. */
  static boolean isSquareFreeAsWritten(Term term) {
    return term.varyingFactor().factors().all(factor -> factor.exponent().isOne());
  }

  /** The product of the p-th powers of the factors of v, each with its exponents multiplied. */
  public static Term spread(Term v, Term p) {
    List<Term> powers = new ArrayList<>();
    for (Term factor : v.factors()) {
      powers.add(factor.base().pow(factor.exponent().times(p)));
    }
    return Terms.product(powers);
  }

  /**
   * The base of a p-th power as a product in which repeated factors, denominators and powers of x
   * stand apart; null if it has none of these. Simple factors stay together, and for a rational p
   * so do all that have a like share in the root.
   */
  public static @Nullable Term separated(Term v, Term p) {
    if (v.any(part -> part.base() instanceof Sum && part.hasX() && !part.exponent().isInteger())) {
      return null;
    }
    Term product = Expansion.isRational(v) ? factoredIfRepeated(v) : withoutPowersOfX(v);
    if (isSquareFreeAsWritten(product)) {
      return null;
    }
    int index = p instanceof Num power ? power.gcd(Num.ONE).reciprocal().intValue() : 0;
    List<Term> simple = new ArrayList<>();
    List<Term> others = new ArrayList<>(List.of(product.constantFactor()));
    for (Term factor : product.varyingFactor().factors()) {
      boolean joins =
          Expansion.isPolynomial(factor)
              && (factor.exponent().isOne()
                  || (index > 0 && factor.exponent().coefficient().intValue() % index == 1));
      if (joins) {
        simple.add(factor.base());
      }
      others.add(joins ? factor.over(factor.base()) : factor);
    }
    Term core = Expansion.expand(Terms.product(simple));
    Term rest = Terms.product(others);
    // A constant stays with the simple factors, so that a real root stays real.
    return core instanceof Sum
        ? Expansion.expand(core.times(rest.constantFactor())).times(rest.varyingFactor())
        : core.times(rest);
  }

  private static Term factoredIfRepeated(Term v) {
    if (v instanceof Sum
        && v.args().size() == 2
        && !v.arg(0).hasX()
        && v.hasX()
        && Expansion.isFlat(v)) {
      return withoutPowersOfX(v);
    }
    return Simplify.factor(v);
  }

  /** The product with the least power of x taken out of each sum of powers of x in it. */
  private static Term withoutPowersOfX(Term v) {
    if (v instanceof Product) {
      return v.map(Radicands::withoutPowersOfX);
    }
    if (!(v instanceof Sum) || !Expansion.isFlat(v)) {
      return v;
    }
    Term least = null;
    for (Term term : v.args()) {
      Term exponent = term.hasX() ? term.varyingFactor().exponent() : Num.ZERO;
      if (least == null
          || (!least.equals(exponent) && Signs.looksPositive(least.minus(exponent)))) {
        least = exponent;
      }
    }
    Term power = Sym.X.pow(Objects.requireNonNull(least));
    boolean hasConstant = v.args().some(term -> !term.hasX());
    return hasConstant && !(least instanceof Num)
        ? v
        : power.times(v.map(term -> term.over(power)));
  }

  /** The constant v/w; null where that depends on x. */
  public static @Nullable Term ratio(Term v, Term w) {
    if (v.equals(w)) {
      return Num.ONE;
    }
    if (!Probe.mayBeConstant(v.over(w))) {
      return null;
    }
    Term ratio = Simplify.together(v.over(w));
    if (!ratio.hasX()) {
      return ratio;
    }
    // Factors with roots in their coefficients do not cancel by themselves.
    for (int point = 0; point < POINTS && Expansion.isRational(ratio); point++) {
      if (!ZeroTest.isZero(Simplify.denominator(ratio).replace(Sym.X, Num.of(point)))) {
        Term value = Simplify.simplify(ratio.replace(Sym.X, Num.of(point)));
        return ZeroTest.isZero(ratio.minus(value)) ? value : null;
      }
    }
    return null;
  }

  /** Two factors of u whose bases are proportional sums; one with an integer exponent is first. */
  public static @Nullable Term proportionalFactors(Term u) {
    List<Term> powers = sumPowers(u);
    for (int second = 1; second < powers.size(); second++) {
      for (int first = 0; first < second; first++) {
        Term v = powers.get(first);
        Term w = powers.get(second);
        if (v.base().args().size() == w.base().args().size() && ratio(v.base(), w.base()) != null) {
          return Terms.list(v.base(), v.exponent(), w.base(), w.exponent());
        }
      }
    }
    return null;
  }

  /**
   * The constant powers of sums with x, those with integer exponents and then large bases first.
   */
  private static List<Term> sumPowers(Term u) {
    List<Term> powers = new ArrayList<>();
    for (Term factor : u.factors()) {
      if (factor.base() instanceof Sum && factor.base().hasX() && !factor.exponent().hasX()) {
        powers.add(factor);
      }
    }
    powers.sort(WHOLE_AND_LARGE_FIRST);
    return powers;
  }

  /**
   * A factor w^p of u, and the base v of another factor that properly divides w; as the list of v,
   * w and p. Both bases are polynomials.
   */
  public static @Nullable Term dividingFactors(Term u) {
    List<Term> powers = sumPowers(u);
    powers.removeIf(power -> !Expansion.isPolynomial(power.base()));
    for (Term multiple : powers) {
      for (Term divisor : powers) {
        Term v = divisor.base();
        Term w = multiple.base();
        if (!(multiple.exponent().isInteger() && divisor.exponent().isInteger())
            && Radicals.degree(v) < Radicals.degree(w)
            && Expansion.isPolynomial(Simplify.together(w.over(v)))) {
          return Terms.list(v, divisor.exponent(), w, multiple.exponent());
        }
      }
    }
    return null;
  }
}

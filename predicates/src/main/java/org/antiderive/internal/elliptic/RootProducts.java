package org.antiderive.internal.elliptic;

import java.util.List;
import java.util.NavigableMap;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.algebra.ZeroTest;
import org.antiderive.internal.assume.Roots;
import org.antiderive.internal.assume.Signs;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Term;
import org.jspecify.annotations.Nullable;

/** Shortens products of square roots by steps that hold for every complex x. */
public final class RootProducts {
  private RootProducts() {}

  /** The same product, with positive constants outside the roots and like roots cancelled. */
  public static Term cancel(Term product) {
    Term current = product.factors().stream().map(RootProducts::split).reduce(Num.ONE, Term::times);
    for (Term shorter = current; shorter != null; shorter = shortened(current)) {
      current = shorter;
    }
    return current;
  }

  /** A square root of a product, of either sign. A minus sign stays with a factor that varies. */
  public static Term anySqrt(Term product) {
    Term constant = product.constantFactor();
    Term below = Simplify.denominator(product.varyingFactor());
    Term above = product.varyingFactor().times(below);
    if (!Signs.looksPositive(constant)) {
      constant = constant.negate();
      if (above.hasX()) {
        above = above.negate();
      } else {
        below = below.negate();
      }
    }
    return Roots.root(constant, 2).times(above.sqrt()).over(below.sqrt());
  }

  /** Takes positive constants out of a root, and parts a quotient whose arguments subtract. */
  private static Term split(Term factor) {
    if (!factor.hasX() || factor.exponent().isInteger()) {
      return factor;
    }
    Term outside = Num.ONE;
    Term inside = Num.ONE;
    for (Term part : factor.base().factors()) {
      if (!part.hasX() && Signs.isPositive(part)) {
        outside = outside.times(part);
      } else if (!part.hasX() && Signs.isPositive(part.negate())) {
        outside = outside.times(part.negate());
        inside = inside.negate();
      } else {
        inside = inside.times(part);
      }
    }
    Term power = factor.exponent();
    Term below = Simplify.denominator(inside);
    Term above = inside.times(below);
    Term parted =
        argumentsSubtract(above, below)
            ? above.pow(power).over(below.pow(power))
            : inside.pow(power);
    return outside.pow(power).times(parted);
  }

  /** Whether the slopes have one sign, and the denominator is negative only where both are. */
  private static boolean argumentsSubtract(Term above, Term below) {
    Pair pair = Pair.of(above, below);
    return pair != null
        && Signs.isPositive(pair.first.slope().times(pair.second.slope()))
        && Signs.isPositive(pair.second.resultant(pair.first).times(pair.first.slope()));
  }

  /** Whether the slopes have opposite signs, and the two are never negative together. */
  private static boolean argumentsAdd(Term first, Term second) {
    Pair pair = Pair.of(first, second);
    return pair != null
        && Signs.isPositive(pair.first.slope().times(pair.second.slope()).negate())
        && Signs.isPositive(pair.second.resultant(pair.first).times(pair.first.slope()));
  }

  /** The product with fewer or smaller roots; null if no step applies. */
  private static @Nullable Term shortened(Term product) {
    List<Term> roots =
        product.factors().stream()
            .filter(factor -> factor.hasX() && Radical.isOddPowerOfRoot(factor))
            .toList();
    for (Term first : roots) {
      for (Term second : roots) {
        if (first.base().compareTo(second.base()) == 0) {
          continue;
        }
        Term ratio = positiveRatio(first.base(), second.base());
        if (ratio != null) {
          Term power = first.exponent();
          return product.over(first).times(ratio.pow(power)).times(second.base().pow(power));
        }
        Term joined = joined(first, second, roots);
        if (joined != null) {
          return product.over(first).over(second).times(joined);
        }
      }
    }
    return null;
  }

  /** Two roots as one, where that is allowed and a third root then cancels it. */
  private static @Nullable Term joined(Term first, Term second, List<Term> roots) {
    Term power = first.exponent();
    if (roots.size() < 3
        || !power.equals(second.exponent())
        || !argumentsAdd(first.base(), second.base())) {
      return null;
    }
    Term both = first.base().times(second.base());
    for (Term third : roots) {
      Term ratio = positiveRatio(both, third.base());
      if (ratio != null) {
        return ratio.pow(power).times(third.base().pow(power));
      }
    }
    return null;
  }

  private static @Nullable Term positiveRatio(Term first, Term second) {
    NavigableMap<Integer, Term> above = Expansion.coefficients(first);
    NavigableMap<Integer, Term> below = Expansion.coefficients(second);
    if (above == null
        || below == null
        || above.isEmpty()
        || !above.keySet().equals(below.keySet())) {
      return null;
    }
    Term ratio = above.firstEntry().getValue().over(below.firstEntry().getValue());
    return Signs.isPositive(ratio) && ZeroTest.isZero(first.minus(ratio.times(second)))
        ? Simplify.simplify(ratio)
        : null;
  }

  /** Two forms that are both linear in x, or both in x^2. */
  private record Pair(Linear first, Linear second) {
    static @Nullable Pair of(Term one, Term other) {
      for (int power = 1; power <= 2; power++) {
        Linear first = Linear.of(one, power);
        Linear second = Linear.of(other, power);
        if (first != null && second != null) {
          return new Pair(first, second);
        }
      }
      return null;
    }
  }
}

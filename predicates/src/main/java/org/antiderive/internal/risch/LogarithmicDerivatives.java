package org.antiderive.internal.risch;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.antiderive.internal.algebra.Ratio;
import org.antiderive.internal.risch.Monomial.Kind;
import org.antiderive.internal.term.Num;
import org.jspecify.annotations.Nullable;

/**
 * The parametric logarithmic derivative problem (Bronstein's section 7.3), by linear algebra.
 *
 * <p>Dz/z is a combination of the rates of the exponentials and of Dp/p for the irreducible factors
 * p of z. A factor of the highest level is a pole of Dz/z. One of a lower level is a pole too,
 * unless a leading coefficient or a rate cancels it. So the candidates are few.
 */
final class LogarithmicDerivatives {
  private LogarithmicDerivatives() {}

  /**
   * The only rational n for which f - n*rate can be Dz/z with z up to the given level, if there is
   * one. The rate is that of a higher exponential, and is real or imaginary.
   */
  static @Nullable Num multiple(Tower tower, int level, Ratio f, Ratio rate) {
    boolean imaginary = tower.isComplex(rate) && tower.realPart(rate).isZero();
    Ratio turn = imaginary ? tower.imaginaryUnit().negate() : tower.field.one();
    Ratio target = tower.realPart(f.multiply(turn));
    List<Ratio> rates = new ArrayList<>(List.of(tower.realPart(rate.multiply(turn))));
    for (Monomial t : tower.monomials().subList(0, level + 1)) {
      if (imaginary ? t.is(Kind.TANGENT) || t.is(Kind.ARCTANGENT) : t.is(Kind.EXPONENTIAL)) {
        rates.add(t.rate());
      }
    }
    List<Ratio> all = new ArrayList<>(rates);
    all.add(target);
    Set<Ratio> factors = new LinkedHashSet<>();
    tower.ring.poles(all).keySet().forEach(p -> gather(tower, p, factors));
    if (!imaginary) {
      for (Monomial t : tower.monomials().subList(0, level + 1)) {
        if (t.is(Kind.TANGENT)) {
          factors.add(tower.circle(t));
        }
      }
      factors.forEach(p -> rates.add(tower.logDerivative(p)));
    }
    List<Num> weights = Relations.rationalCombination(tower, rates, target);
    if (weights == null && imaginary && factors.stream().anyMatch(p -> maySplit(tower, p))) {
      tower.doubt(); // the argument of a complex factor of p is not among the candidates
    }
    return weights == null ? null : weights.get(0);
  }

  private static boolean maySplit(Tower tower, Ratio p) {
    Monomial t = tower.monomial(tower.level(p));
    return tower.ring.degree(p, t.variable()) % 2 == 0
        && tower.normalPoles(List.of(p.inverse()), t).containsKey(p);
  }

  /** Adds a factor, and those of its leading coefficient. */
  private static void gather(Tower tower, Ratio p, Set<Ratio> factors) {
    int level = tower.level(p);
    if (level >= 0 && factors.add(p)) {
      Ratio leading = tower.polynomial(p, tower.monomial(level)).leading();
      tower.ring.factors(leading.factored()).keySet().forEach(q -> gather(tower, q, factors));
    }
  }
}

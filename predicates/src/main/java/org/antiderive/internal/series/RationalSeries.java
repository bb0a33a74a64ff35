package org.antiderive.internal.series;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.formula.NoValueException;
import org.antiderive.internal.limit.Template;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * Sums z^k times a rational function of k by partial fractions, in polylogarithms and polygammas.
 */
public final class RationalSeries {
  private static final int MAX_DEGREE = 16;
  private static final Sym T = Sym.of("#k");

  private RationalSeries() {}

  /** Null unless the parameters pair off with whole differences and each fraction has a sum. */
  static @Nullable Term of(HypergeometricSeries series, Term z, Conditions conditions) {
    List<Term> lower = new ArrayList<>(series.lower());
    lower.add(Num.ONE);
    if (lower.size() != series.upper().size()) {
      return null;
    }
    Term rational = Num.ONE;
    Set<Term> poles = new LinkedHashSet<>();
    int degree = 0;
    for (Term a : series.upper()) {
      Term b =
          lower.stream()
              .filter(c -> ClosedForms.integer(a.minus(c)) != null)
              .findFirst()
              .orElse(null);
      int gap = b == null ? 0 : Objects.requireNonNull(ClosedForms.integer(a.minus(b)));
      if (b == null || Math.abs(gap) > MAX_DEGREE) {
        return null;
      }
      lower.remove(b);
      degree += gap;
      rational = rational.times(Gammas.rising(b.plus(T), gap)).over(Gammas.rising(b, gap));
      IntStream.range(0, -gap).forEach(j -> poles.add(a.plus(Num.of(j))));
    }
    return degree >= 0 ? null : fractions(rational, poles, series.upper().size(), z, conditions);
  }

  /** The sum for k from 0 up of z^k times a factored proper fraction in k. */
  public static Term sum(Term rational, Sym k, Term z, Conditions conditions) {
    Set<Term> poles = new LinkedHashSet<>();
    int highest = 0;
    int degree = 0;
    for (Term factor : rational.factors()) {
      if (factor.contains(k)) {
        int power = factor.exponent().coefficient().intValue();
        degree +=
            power
                * Objects.requireNonNull(Expansion.coefficients(factor.base().replace(k, Sym.X)))
                    .lastKey();
        if (power < 0) {
          poles.add(
              ClosedForms.distribute(
                  factor.base().replace(k, Num.ZERO).over(GammaQuotient.slope(factor.base(), k))));
          highest = Math.max(highest, -power);
        }
      }
    }
    if (!z.isOne()) {
      conditions.positive(Num.ONE.minus(z));
    }
    Term sum =
        degree >= (z.isOne() ? -1 : 0)
            ? null
            : fractions(rational.replace(k, T), poles, highest, z, conditions);
    if (sum == null) {
      throw new NoValueException("the series is not summed");
    }
    return sum;
  }

  private static @Nullable Term fractions(
      Term rational, Set<Term> poles, int highest, Term z, Conditions conditions) {
    Term sum = Num.ZERO;
    for (Term a : poles) {
      Term about = rational.replace(T, T.minus(a));
      for (int order = 1; order <= highest; order++) {
        Term weight = Simplify.simplify(Laurent.coefficient(about, T, -order, true));
        Term lerch = weight.isZero() ? weight : lerch(z, order, a, conditions);
        if (lerch == null) {
          return null;
        }
        sum = sum.plus(weight.times(lerch));
      }
    }
    return sum;
  }

  /** The sum of z^k/(k + a)^n. At z = 1 the infinite parts of n = 1 cancel, and are left out. */
  private static @Nullable Term lerch(Term z, int n, Term a, Conditions conditions) {
    if (z.isOne()) {
      return n == 1 ? Polygammas.psi(0, a).negate() : Terms.call("zeta", Num.of(n), a);
    }
    if (z.equals(Num.MINUS_ONE)) {
      Term even = Objects.requireNonNull(lerch(Num.ONE, n, a.over(Num.TWO), conditions));
      Term odd =
          Objects.requireNonNull(lerch(Num.ONE, n, a.plus(Num.ONE).over(Num.TWO), conditions));
      return even.minus(odd).over(Num.TWO.power(n));
    }
    if (!(a instanceof Num start)
        || !start.multiply(Num.TWO).isInt()
        || start.abs().doubleValue() > MAX_DEGREE) {
      return null;
    }
    if (start.isOne()) {
      return Template.fill(n == 1 ? "-log(1 - a)/a" : "polylog(b, a)/a", List.of(z, Num.of(n)));
    }
    if (start.equals(Num.HALF)) {
      boolean isNegative = conditions.likelySign(z) < 0;
      String formula =
          n == 1
              ? (isNegative ? "2*atan(sqrt(-a))/sqrt(-a)" : "2*atanh(sqrt(a))/sqrt(a)")
              : "2^(b - 1)*(polylog(b, sqrt(a)) - polylog(b, -sqrt(a)))/sqrt(a)";
      return Template.fill(formula, List.of(z, Num.of(n)));
    }
    Num nearer = start.subtract(Num.of(start.signum()));
    Term next = lerch(z, n, nearer, conditions);
    return next == null
        ? null
        : start.signum() > 0 ? next.minus(nearer.pow(-n)).over(z) : next.times(z).plus(a.pow(-n));
  }
}

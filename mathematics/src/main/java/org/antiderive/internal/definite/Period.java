package org.antiderive.internal.definite;

import java.util.ArrayList;
import java.util.List;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.calculus.Derivative;
import org.antiderive.internal.elementary.Trig;
import org.antiderive.internal.interval.Box;
import org.antiderive.internal.interval.Dyadic;
import org.antiderive.internal.interval.Values;
import org.antiderive.internal.numeric.Point;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/** Finds a period of a term in which x occurs only in commensurate waves. */
public final class Period {
  private Period() {}

  /** An upper bound on some period; infinite if none is seen. */
  static Dyadic of(Term term, Point point) {
    Term rate = hasXOnlyInWaves(term) ? rate(term) : null;
    Box period =
        rate == null ? Box.WHOLE : Values.at(point).rough(Sym.PI.times(Num.TWO).over(rate));
    return period.isReal() ? period.size() : Dyadic.INFINITY;
  }

  private static boolean hasXOnlyInWaves(Term term) {
    return isWave(term) || (!term.equals(Sym.X) && term.args().all(Period::hasXOnlyInWaves));
  }

  /**
   * Whether the term is a circular function of a linear form, or the exponential of I times one.
   */
  public static boolean isWave(Term term) {
    return ownRate(term) != null;
  }

  /**
   * The greatest rate of which those of all the term's waves are multiples; null if there is none.
   */
  public static @Nullable Term rate(Term term) {
    List<Term> rates = new ArrayList<>();
    gather(term, rates);
    if (rates.isEmpty()
        || !rates.stream().allMatch(rate -> rate.monomial().equals(rates.get(0).monomial()))) {
      return null;
    }
    return rates.stream()
        .map(rate -> rate.coefficient().abs())
        .reduce(Num::gcd)
        .orElseThrow()
        .times(rates.get(0).monomial());
  }

  /** A tangent, and an even power of any circular function, repeat after half a turn. */
  private static void gather(Term term, List<Term> rates) {
    boolean isEvenPower =
        Guards.isCircular(term.base()) && term.exponent().times(Num.HALF).isInteger();
    Term rate = ownRate(isEvenPower ? term.base() : term);
    if (rate == null) {
      term.args().forEach(part -> gather(part, rates));
    } else {
      Trig function = Trig.of(term);
      rates.add(
          isEvenPower || (function != null && function.isTangent()) ? rate.times(Num.TWO) : rate);
    }
  }

  private static @Nullable Term ownRate(Term term) {
    Term angle =
        Guards.isCircular(term)
            ? term.arg(0)
            : term.hasX() && term.base().equals(Sym.E) ? term.exponent().over(Terms.I) : null;
    Term rate =
        angle != null && Expansion.isPolynomial(angle)
            ? Expansion.expand(Derivative.of(angle))
            : null;
    return rate == null || rate.hasX() || rate.isZero() || rate.contains(Terms.I) ? null : rate;
  }
}

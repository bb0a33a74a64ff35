package org.antiderive.internal.transcendental;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.assume.Signs;
import org.antiderive.internal.elementary.Transcendentals;
import org.antiderive.internal.elementary.Trig;
import org.antiderive.internal.elementary.TrigMonomial;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/** Writes products of sines and cosines as sums of sines and cosines. */
public final class ProductToSum {
  private static final int MAX_DEGREE = 400;

  private ProductToSum() {}

  /**
   * The product as a sum with at most one sine or cosine in each term; null if it has fewer than
   * two, or has one below the line. Its other factors multiply each term as they are.
   */
  public static @Nullable Term of(Term product) {
    List<Term> waves = new ArrayList<>();
    Term rest = Transcendentals.factors(product, factor -> !TrigMonomial.isWholePower(factor));
    for (TrigMonomial monomial : TrigMonomial.wholePowers(product)) {
      int sines = monomial.sines().coefficient().intValue();
      int cosines = monomial.cosines().coefficient().intValue();
      if (sines < 0 || cosines < 0 || sines + cosines > MAX_DEGREE) {
        return null;
      }
      waves.addAll(Collections.nCopies(sines, monomial.angle().of(Trig.SIN)));
      waves.addAll(Collections.nCopies(cosines, monomial.angle().of(Trig.COS)));
    }
    if (waves.size() < 2 || waves.stream().map(Trig::isHyperbolic).distinct().count() > 1) {
      return null;
    }
    Term sum = Num.ONE;
    for (Term wave : waves) {
      List<Term> terms = new ArrayList<>();
      for (Term term : sum.terms()) {
        terms.add(multiply(term.varyingFactor(), wave).times(term.constantFactor()));
      }
      sum = Expansion.collect(Terms.sum(terms));
    }
    return Terms.sum(Lists.transform(sum.terms(), rest::times));
  }

  /** Whether no factor holds a function of x, apart from whole powers of the six functions. */
  public static boolean hasWavesOnly(Term product) {
    return product
        .factors()
        .all(
            factor ->
                TrigMonomial.isWholePower(factor)
                    || !factor.any(part -> part instanceof Call && part.hasX()));
  }

  private static Term multiply(Term left, Term right) {
    if (left.isOne()) {
      return right;
    }
    boolean hyperbolic = Trig.isHyperbolic(left);
    boolean leftSine = Trig.of(left) == Trig.SIN;
    boolean rightSine = Trig.of(right) == Trig.SIN;
    Trig function = leftSine == rightSine ? Trig.COS : Trig.SIN;
    Term ofSum = wave(function, left.arg(0).plus(right.arg(0)), hyperbolic);
    Term ofDifference = wave(function, left.arg(0).minus(right.arg(0)), hyperbolic);
    Term twice = rightSine ? ofSum.minus(ofDifference) : ofSum.plus(ofDifference);
    return twice.times(leftSine && rightSine && !hyperbolic ? Num.HALF.negate() : Num.HALF);
  }

  /** A sine or cosine whose argument looks increasing, so that equal ones are spelled alike. */
  private static Term wave(Trig function, Term argument, boolean hyperbolic) {
    Term collected = Expansion.collect(argument);
    Term varying = Terms.sum(collected.terms().stream().filter(Term::hasX).toList());
    if (varying.isZero() || Signs.looksPositive(varying)) {
      return function.at(collected, hyperbolic);
    }
    Term mirrored = function.at(Expansion.collect(collected.negate()), hyperbolic);
    return function == Trig.SIN ? mirrored.negate() : mirrored;
  }
}

package org.antiderive.internal.rational;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.calculus.Derivative;
import org.antiderive.internal.powers.PartialFractions;
import org.antiderive.internal.powers.Reduction;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;

/** Takes the poles of a rational function whose logarithms are shortest as a sum over roots. */
public final class RootSums {
  /** Up to this degree, and for binomials, radicals are about as short. */
  private static final int MAX_DEGREE_IN_RADICALS = 4;

  private RootSums() {}

  /** {g, h} with u = g' + h, where g takes the irreducible denominators of high degree. */
  public static Term split(Term u) {
    if (!Expansion.isRational(u) || !Simplify.factor(u).factors().some(RootSums::isHardPole)) {
      return Terms.list(Num.ZERO, u);
    }
    List<Term> sums = new ArrayList<>();
    List<Term> rest = new ArrayList<>();
    for (Term term : Objects.requireNonNullElse(PartialFractions.of(u), u).terms()) {
      if (!Simplify.factor(term).factors().some(RootSums::isHardPole)) {
        rest.add(term);
        continue;
      }
      Term reduced = Reduction.reduce(term);
      sums.add(reduced == null ? Num.ZERO : reduced.arg(0));
      Term simple = reduced == null ? term : reduced.arg(1);
      sums.add(simple.isZero() ? simple : sum(simple));
    }
    return Terms.list(Terms.sum(sums), Terms.sum(rest));
  }

  /** The residue of P/Q at a simple root r is P(r)/Q'(r). */
  private static Term sum(Term fraction) {
    Term ratio = Simplify.together(fraction);
    Term below = Expansion.expand(Simplify.denominator(ratio.varyingFactor()));
    Term residue = Simplify.factor(ratio.times(below).over(Derivative.of(below)));
    Term summand = residue.varyingFactor().replace(Sym.X, Sym.ROOT);
    return residue
        .constantFactor()
        .times(
            Terms.call(
                "root_sum",
                below.replace(Sym.X, Sym.ROOT),
                summand.times(Terms.call("log", Sym.X.minus(Sym.ROOT)))));
  }

  private static boolean isHardPole(Term factor) {
    NavigableMap<Integer, Term> terms = Expansion.coefficients(factor.base());
    return factor.exponent().coefficient().signum() < 0
        && terms != null
        && terms.size() > 2
        && terms.lastKey() > MAX_DEGREE_IN_RADICALS;
  }
}

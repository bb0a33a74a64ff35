package org.antiderive.internal.definite;

import java.util.ArrayList;
import java.util.List;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.calculus.Derivative;
import org.antiderive.internal.interval.Box;
import org.antiderive.internal.interval.Dyadic;
import org.antiderive.internal.interval.Values;
import org.antiderive.internal.numeric.Point;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;

/** Finds a period of a term in which x occurs only in commensurate waves. */
final class Period {
  private Period() {}

  /** An upper bound on some period; infinite if none is seen. */
  static Dyadic of(Term term, Point point) {
    List<Term> rates = new ArrayList<>();
    if (!gather(term, rates) || rates.isEmpty()) {
      return Dyadic.INFINITY;
    }
    Num common = Num.ONE;
    for (Term rate : rates) {
      if (!(rate.over(rates.get(0)) instanceof Num ratio)) {
        return Dyadic.INFINITY;
      }
      common = common.gcd(ratio.abs());
    }
    Box period = Values.at(point).rough(Sym.PI.times(Num.TWO).over(rates.get(0).times(common)));
    return period.isReal() ? period.size() : Dyadic.INFINITY;
  }

  private static boolean gather(Term term, List<Term> rates) {
    Term angle =
        Guards.isCircular(term)
            ? term.arg(0)
            : term.base().equals(Sym.E) ? term.exponent().over(Terms.I) : null;
    if (term.hasX() && angle != null && Expansion.isPolynomial(angle)) {
      Term rate = Expansion.expand(Derivative.of(angle));
      rates.add(rate);
      return !rate.hasX() && !rate.isZero();
    }
    return !term.hasX() || (!term.equals(Sym.X) && term.args().all(part -> gather(part, rates)));
  }
}

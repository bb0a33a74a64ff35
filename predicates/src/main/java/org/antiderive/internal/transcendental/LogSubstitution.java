package org.antiderive.internal.transcendental;

import com.google.common.collect.Lists;
import java.util.Set;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.calculus.Derivative;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Power;
import org.antiderive.internal.term.Product;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/** A logarithm as the new variable. */
public final class LogSubstitution {
  private LogSubstitution() {}

  /**
   * The substitution of t = log(v), where the factors without it are a power of v times t', up to a
   * piecewise constant. That power becomes an exponential.
   */
  public static @Nullable Substitution of(Term term) {
    for (Term log : Transcendentals.find(term, part -> part.isCall("log"))) {
      Term inside = Transcendentals.factors(term, factor -> factor.contains(log));
      if (Transcendentals.isTranscendental(log.arg(0))
          || Exponentials.hasXOutside(inside, Set.of(log))) {
        continue;
      }
      Term outside = term.over(inside);
      if (Transcendentals.isTranscendental(outside)) {
        continue;
      }
      Term slope = logarithmicDerivative(log.arg(0));
      if (slope.isZero()) {
        continue;
      }
      Term weight = outside.over(slope);
      Term rate = Simplify.simplify(logarithmicDerivative(weight).over(slope));
      if (!rate.hasX()) {
        return new Substitution(
            log,
            weight.over(log.arg(0).pow(rate)),
            inside.replace(log, Sym.X).times(Sym.E.pow(rate.times(Sym.X))));
      }
    }
    return null;
  }

  /** u'/u, taken factor by factor so that symbolic powers cancel. */
  public static Term logarithmicDerivative(Term term) {
    return Simplify.factor(unsimplified(term));
  }

  private static Term unsimplified(Term term) {
    if (term instanceof Product) {
      return Terms.sum(Lists.transform(term.args(), LogSubstitution::unsimplified));
    }
    if (term instanceof Power && !term.exponent().hasX()) {
      return term.exponent().times(unsimplified(term.base()));
    }
    return term.hasX() ? Derivative.of(term).over(term) : Num.ZERO;
  }
}

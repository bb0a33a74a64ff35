package org.antiderive.internal.elementary;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Set;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.assume.Signs;
import org.antiderive.internal.calculus.Derivative;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Power;
import org.antiderive.internal.term.Product;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/** A logarithm, or Lambert's W, as the new variable. */
public final class LogSubstitution {
  private LogSubstitution() {}

  /**
   * The substitution of t = log(v), where the factors without it are a power of v times v'/v, up to
   * a piecewise constant. That power becomes an exponential.
   */
  public static @Nullable Substitution of(Term term) {
    return of(term, "log", Sym.E.pow(Sym.X), Num.ONE);
  }

  /** The same for t = lambert_w(v), where v is t*E^t. */
  public static @Nullable Substitution ofLambert(Term term) {
    return of(term, "lambert_w", Sym.X.times(Sym.E.pow(Sym.X)), Num.ONE.plus(Sym.X).over(Sym.X));
  }

  /** The inverse is the argument v in terms of t, and the growth is v'/v in t. */
  private static @Nullable Substitution of(Term term, String function, Term inverse, Term growth) {
    for (Term call : Transcendentals.find(term, part -> part.isCall(function))) {
      Term inside = Transcendentals.factors(term, factor -> factor.contains(call));
      Term outside = term.over(inside);
      if (Transcendentals.isTranscendental(call.arg(0))
          || Transcendentals.isTranscendental(outside)
          || Exponentials.hasXOutside(inside, Set.of(call))) {
        continue;
      }
      Term slope = logarithmicDerivative(call.arg(0));
      Term weight = outside.over(slope);
      Term rate = Simplify.simplify(logarithmicDerivative(weight).over(slope));
      if (!rate.hasX()) {
        Term power =
            Terms.product(
                Lists.transform(
                    inverse.factors(), factor -> factor.base().pow(factor.exponent().times(rate))));
        return new Substitution(
            call,
            weight.over(rate.isInteger() ? call.arg(0).pow(rate) : power.replace(Sym.X, call)),
            inside.replace(call, Sym.X).times(power).times(growth));
      }
    }
    return null;
  }

  /** The ratio of linear forms of which the term is a power, up to a piecewise constant. */
  public static @Nullable Term linearRatio(Term term) {
    List<Term> poles = logarithmicDerivative(term).varyingFactor().factors();
    if (poles.size() != 2
        || !poles.stream().allMatch(pole -> Transcendentals.slope(pole.pow(-1)) != null)) {
      return null;
    }
    Term ratio = poles.get(0).over(poles.get(1));
    Term power = Simplify.simplify(logarithmicDerivative(term).over(logarithmicDerivative(ratio)));
    return Signs.looksPositive(power) ? ratio : ratio.pow(-1);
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

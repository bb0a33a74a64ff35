package org.antiderive.internal.risch;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.elementary.Angle;
import org.antiderive.internal.elementary.Transcendentals;
import org.antiderive.internal.elementary.Trig;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Product;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;

/**
 * Tells from its shape whether an integrand looks like the derivative of a product or a
 * composition, whose terms belong together. It costs no algebra.
 */
public final class Entanglement {
  /** Without parameters, an integrand of this many nodes is hardly from a table. */
  private static final int LARGE = 18;

  private Entanglement() {}

  /** Whether the textbook's rules would take the term apart where they should not. */
  public static boolean isEntangled(Term term) {
    boolean large = term.size() >= LARGE && !hasParameter(term);
    if (!Transcendentals.isTranscendental(term) || isPeriodic(term)) {
      return (term instanceof Sum && (sharesSingularity(term) || (large && mixesAngles(term))))
          || (large
              && term.size() >= 2 * LARGE
              && Expansion.isRational(term)
              && !Expansion.isPolynomial(term));
    }
    if (term instanceof Sum) {
      return large
          || (term.args().stream().filter(Transcendentals::isTranscendental).count() > 1
              && !term.args().all(Entanglement::isPlain));
    }
    if (isPlain(term)) {
      return large && term.size() >= 2 * LARGE;
    }
    return (large
            && term.factors()
                .all(factor -> factor.exponent().isInteger() || factor.exponent().hasX()))
        || (term.factors().some(Expansion::isExpandable)
            && (!hasParameter(term)
                || term.factors().some(Entanglement::isMixedSum)
                || (term.factors().some(factor -> factor instanceof Sum)
                    && term.factors().some(Transcendentals::isExponential))));
  }

  private static boolean hasParameter(Term term) {
    return term.any(part -> part instanceof Sym symbol && !symbol.hasX() && !symbol.isNumber());
  }

  /** Whether two terms have a pole or a root of one sum, which is not linear. */
  private static boolean sharesSingularity(Term sum) {
    Set<Term> seen = new HashSet<>();
    for (Term term : sum.args()) {
      for (Term factor : term.factors()) {
        if (factor.base() instanceof Sum base
            && base.hasX()
            && !Expansion.isExpandable(factor)
            && Transcendentals.slope(base) == null
            && !seen.add(base)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether some term has a function with poles beside a function of another angle. */
  private static boolean mixesAngles(Term sum) {
    return sum.args()
        .some(
            term -> {
              List<Term> calls = List.copyOf(Transcendentals.find(term, Angle::isLinearCall));
              return calls.stream().map(call -> call.arg(0)).distinct().count() > 1
                  && !isPlain(term);
            });
  }

  /** Whether x stands only in linear arguments of trigonometric and hyperbolic functions. */
  private static boolean isPeriodic(Term term) {
    if (term instanceof Call || !term.hasX()) {
      return !term.hasX() || Angle.isLinearCall(term);
    }
    return !(term instanceof Sym)
        && !term.exponent().hasX()
        && term.args().all(Entanglement::isPeriodic);
  }

  /** A polynomial times natural powers of functions of linear forms. */
  private static boolean isPlain(Term term) {
    return term.factors().all(factor -> Expansion.isPolynomial(factor) || isPlainFunction(factor));
  }

  /** A rational function times one function of a linear form, which the rules integrate alone. */
  static boolean isTabular(Term term) {
    Term function = Transcendentals.factors(term, Transcendentals::isTranscendental);
    return !(function instanceof Product)
        && isPlainFunction(function.exponent().isInteger() ? function.base() : function);
  }

  private static boolean isPlainFunction(Term factor) {
    if (factor.exponent().hasX()) {
      return !factor.base().hasX() && Transcendentals.slope(factor.exponent()) != null;
    }
    Trig function = Trig.of(factor.base());
    return factor.base() instanceof Call call
        && (function == null || function.sines + function.cosines == 1)
        && factor.exponent().isInteger()
        && factor.exponent().coefficient().signum() > 0
        && Transcendentals.slope(call.arg(call.args().size() - 1)) != null;
  }

  private static boolean isMixedSum(Term factor) {
    return factor instanceof Sum
        && Transcendentals.isTranscendental(factor)
        && !isPeriodic(factor)
        && factor.args().stream().filter(Term::hasX).count() > 1;
  }
}

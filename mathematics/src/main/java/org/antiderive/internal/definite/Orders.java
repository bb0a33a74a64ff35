package org.antiderive.internal.definite;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Map;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.calculus.Analysis;
import org.antiderive.internal.interval.Values;
import org.antiderive.internal.limit.Integrability;
import org.antiderive.internal.limit.Regime;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Power;
import org.antiderive.internal.term.Product;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;

/** The order to which a term vanishes at a place that has no closed form, and so no expansion. */
record Orders(Place place, Regime regime) {
  static Integrability integrability(Term integrand, Place place, Regime regime) {
    try {
      Term order = new Orders(place, regime).of(integrand);
      return regime.signOf(order.plus(Num.ONE)) > 0
          ? Integrability.CONVERGES
          : Integrability.DIVERGES;
    } catch (ArithmeticException noOrder) {
      return Integrability.UNKNOWN;
    }
  }

  /**
   * The p for which the term is about (x - place)^p. Throws {@link ArithmeticException} if it is
   * not found.
   */
  private Term of(Term term) {
    Values values = place.values();
    if (!term.hasX() || (values.rough(term).isFinite() && !values.rough(term).holdsZero())) {
      return Num.ZERO;
    }
    if (term instanceof Product) {
      return Terms.sum(Lists.transform(term.args(), this::of));
    }
    if (term instanceof Power && !term.exponent().hasX()) {
      return of(term.base()).times(term.exponent());
    }
    Term formula = term instanceof Call call && call.is("elementary") ? Analysis.value(call) : null;
    if (formula != null) {
      return of(formula);
    }
    if (term instanceof Sum && !values.isFinite(term)) {
      List<Term> orders =
          term.args().stream().map(this::of).sorted((a, b) -> regime.signOf(a.minus(b))).toList();
      if (regime.signOf(orders.get(1).minus(orders.get(0))) > 0) {
        return orders.get(0);
      }
      Term quotient = Simplify.together(term);
      if (quotient instanceof Sum) {
        throw new ArithmeticException("the leading terms may cancel");
      }
      return of(quotient);
    }
    RealFunction function = new RealFunction(term, false, regime.witness(), Map.of());
    for (int order = 0; function.has(order); order++) {
      if (!values.isZero(function.derivative(order))) {
        return Num.of(order);
      }
    }
    throw new ArithmeticException("a zero has too high an order");
  }
}

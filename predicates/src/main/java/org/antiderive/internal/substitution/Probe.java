package org.antiderive.internal.substitution;

import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Power;
import org.antiderive.internal.term.Product;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Term;

/** Rules out, at the cost of two evaluations, that polynomial algebra will cancel every x. */
final class Probe {
  private Probe() {}

  static boolean mayBeConstant(Term term) {
    double first = Math.abs(value(term, 1));
    double second = Math.abs(value(term, 2));
    return Math.abs(first - second) < 1e-6 * (first + second);
  }

  /** Calls count as independent variables, as they do in polynomial algebra. */
  private static double value(Term term, int point) {
    if (term instanceof Num number) {
      return number.doubleValue();
    }
    if (term instanceof Power) {
      double base = value(term.base(), point);
      return Math.pow(
          term.exponent().isInteger() ? base : Math.abs(base), value(term.exponent(), point));
    }
    if (term instanceof Sum || term instanceof Product) {
      double total = term instanceof Sum ? 0 : 1;
      for (Term operand : term.args()) {
        double value = value(operand, point);
        total = term instanceof Sum ? total + value : total * value;
      }
      return total;
    }
    return 0.3 + Math.floorMod(term.hashCode() * (term.hasX() ? 31L + point : 1L), 997) / 1500.0;
  }
}

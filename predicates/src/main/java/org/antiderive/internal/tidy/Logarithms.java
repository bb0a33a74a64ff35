package org.antiderive.internal.tidy;

import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.term.Power;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;

/** Shortens a logarithm that stands alone in an antiderivative, where constants do not count. */
final class Logarithms {
  private Logarithms() {}

  /** A term with the same derivative: log(3*x^2) becomes 2*log(x). */
  static Term upToConstant(Term term) {
    if (!term.isCall("log") || !term.hasX()) {
      return term;
    }
    Term argument = term.arg(0).varyingFactor();
    if (argument instanceof Sum) {
      argument =
          Simplify.smallest(Coefficients.withContentOutside(argument).varyingFactor(), argument);
    }
    if (argument instanceof Power && !argument.exponent().hasX()) {
      return argument.exponent().times(upToConstant(Terms.call("log", argument.base())));
    }
    return Terms.call("log", argument);
  }
}

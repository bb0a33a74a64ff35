package org.antiderive.internal.tidy;

import java.util.LinkedHashMap;
import java.util.Map;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.algebra.ZeroTest;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Power;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;

/** Shortens the logarithms that stand alone in an antiderivative, where constants do not count. */
final class Logarithms {
  private Logarithms() {}

  /**
   * The parts with each k*(log(a + u) - log(a - u)) as 2*k*atanh(u/a), which is real where it is.
   */
  static Map<Term, Term> paired(Map<Term, Term> parts) {
    Map<Term, Term> paired = new LinkedHashMap<>(parts);
    parts.forEach(
        (part, coefficient) -> {
          if (part.isCall("log") && part.arg(0) instanceof Sum sum && paired.containsKey(part)) {
            Term constant = Terms.sum(sum.args().stream().filter(term -> !term.hasX()).toList());
            Term varying = sum.minus(constant);
            Term mirrored = Terms.call("log", constant.minus(varying));
            Term other = constant.isZero() ? null : paired.get(mirrored);
            if (other != null && ZeroTest.isZero(other.plus(coefficient))) {
              paired.remove(part);
              paired.remove(mirrored);
              Term atanh = Terms.call("atanh", varying.over(constant));
              paired.merge(
                  atanh.varyingFactor(),
                  atanh.constantFactor().times(coefficient).times(Num.TWO),
                  Term::plus);
            }
          }
        });
    return paired;
  }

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

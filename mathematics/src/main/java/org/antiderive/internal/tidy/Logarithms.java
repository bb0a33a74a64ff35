package org.antiderive.internal.tidy;

import java.util.LinkedHashMap;
import java.util.Map;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.algebra.ZeroTest;
import org.antiderive.internal.elementary.Transcendentals;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Power;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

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

  /**
   * The parts with each polylog(n, z) + polylog(n, -z) as 2^(1 - n)*polylog(n, z^2), and so for
   * log(1 - z), where both have the same other factors and z is an exponential.
   */
  static Map<Term, Term> duplicated(Map<Term, Term> parts) {
    Map<Term, Term> merged = new LinkedHashMap<>(parts);
    for (Term part : parts.keySet()) {
      for (Term factor : part.factors()) {
        Term z = polylogArgument(factor);
        if (z != null && merged.containsKey(part)) {
          Term order = factor.isCall("log") ? Num.ONE : factor.arg(0);
          Term others = part.over(factor);
          Term mirrored = others.times(withArgument(factor, z.negate()));
          Term coefficient = merged.get(mirrored);
          if (coefficient != null && ZeroTest.areEqual(coefficient, merged.get(part))) {
            merged.remove(part);
            merged.remove(mirrored);
            merged.merge(
                others.times(withArgument(factor, z.pow(2))),
                coefficient.times(Num.TWO.pow(Num.ONE.minus(order))),
                Term::plus);
          }
        }
      }
    }
    return merged;
  }

  /** The z of polylog(n, z) or log(1 - z), if it is a multiple of an exponential. */
  private static @Nullable Term polylogArgument(Term call) {
    Term z =
        call.isCall("polylog")
            ? call.arg(1)
            : call.isCall("log") ? Num.ONE.minus(call.arg(0)) : null;
    return z != null && Transcendentals.isExponential(z.varyingFactor()) ? z : null;
  }

  private static Term withArgument(Term call, Term z) {
    return call.isCall("log")
        ? Terms.call("log", Num.ONE.minus(z))
        : Terms.call("polylog", call.arg(0), z);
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

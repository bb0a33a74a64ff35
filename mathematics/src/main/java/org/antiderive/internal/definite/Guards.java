package org.antiderive.internal.definite;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.elementary.Trig;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Power;
import org.antiderive.internal.term.Product;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;

/** Finds the expressions at whose zeros a term may be singular, jump, or have a corner. */
final class Guards {

  private Guards() {}

  static Set<Term> of(Term term) {
    Set<Term> guards = new LinkedHashSet<>();
    collect(term, guards);
    return guards;
  }

  /** Whether the term is a trigonometric function of x. */
  static boolean isCircular(Term term) {
    return term.hasX() && Trig.of(term) != null && !Trig.isHyperbolic(term);
  }

  private static void collect(Term term, Set<Term> guards) {
    if (!term.hasX()) {
      return;
    }
    if (term.isCall("root_sum")) {
      return; // its singular points are poles of the integrand
    }
    term.args().forEach(part -> collect(part, guards));
    if (term instanceof Power
        && !(term.exponent().isInteger() && term.exponent().coefficient().signum() > 0)) {
      add(term.base(), guards);
    } else if (term instanceof Call call) {
      ofCall(call).forEach(guard -> add(guard, guards));
    }
  }

  private static List<Term> ofCall(Call call) {
    Term u = call.arg(call.args().size() - 1);
    // Each guard is negative on the function's cut.
    Term below = Num.ONE.minus(u);
    Term above = u.plus(Num.ONE);
    return switch (call.name()) {
      case "log", "abs", "sign", "coth", "csch", "ei", "ci", "chi", "expint", "acot", "acsch" ->
          List.of(u);
      case "gamma" ->
          call.args().size() == 2 ? List.of(u) : List.of(Terms.call("sin", Sym.PI.times(u)));
      case "tan", "sec" -> List.of(Terms.call("cos", u));
      case "cot", "csc" -> List.of(Terms.call("sin", u));
      case "floor" -> List.of(Terms.call("sin", Sym.PI.times(u)));
      case "acosh" -> List.of(below.negate(), above);
      case "asin", "acos", "atanh" -> List.of(below, above);
      case "asec", "acsc", "asech", "acoth", "li" -> List.of(u, below, above);
      case "atan", "asinh" ->
          call.args().size() == 2
              ? List.of(u)
              : u.contains(Terms.I) ? List.of(u.pow(2).plus(Num.ONE)) : List.of();
      case "polylog", "zeta", "hyp2f1", "elliptic_k" -> List.of(below);
      case "appell_f1" -> List.of(below, Num.ONE.minus(call.arg(4)));
      default -> List.of();
    };
  }

  /** Adds the guard factor by factor, so that its zeros are simple where they can be. */
  private static void add(Term guard, Set<Term> guards) {
    if (!guard.hasX() || guard.base().equals(Sym.E)) {
      return;
    }
    Term factored =
        guard instanceof Sum && Expansion.isRational(guard) && !isBinomial(guard)
            ? Simplify.factor(guard)
            : guard;
    if (factored instanceof Product || factored instanceof Power) {
      factored.factors().forEach(factor -> add(factor.base(), guards));
    } else if (factored.contains(Terms.I) || !guards.contains(factored.negate())) {
      guards.add(factored);
    }
    if (guard instanceof Product && guard.contains(Terms.I)) {
      guards.add(guard); // a complex product can cross a cut where none of its factors does
    }
  }

  private static boolean isBinomial(Term sum) {
    return sum.args().stream().filter(Term::hasX).count() == 1 && Expansion.isFlat(sum);
  }
}

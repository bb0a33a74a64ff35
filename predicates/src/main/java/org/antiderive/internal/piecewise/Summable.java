package org.antiderive.internal.piecewise;

import java.util.List;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;

/** Writes definite integrals so that quadrature reads them rightly, or not at all. */
public final class Summable {
  private Summable() {}

  /** The term with signs for the cases of each integrand. */
  public static Term of(Term term) {
    if (!term.isCall("definite")) {
      return term.map(Summable::of);
    }
    Term integrand = hidden(term.arg(0));
    try {
      integrand = Switches.withSigns(integrand);
    } catch (ArithmeticException undecidable) {
      // Quadrature then has nothing to say.
    }
    return term.with(List.of(integrand, term.arg(1), term.arg(2)));
  }

  /** An impulse or an inner integral becomes an undefined function, which gets no number. */
  private static Term hidden(Term term) {
    return term.is("impulse") || term.isCall("integral_over")
        ? Terms.call("unevaluated", Sym.X)
        : term.map(Summable::hidden);
  }
}

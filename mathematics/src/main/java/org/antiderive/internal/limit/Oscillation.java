package org.antiderive.internal.limit;

import java.util.LinkedHashMap;
import java.util.Map;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.calculus.Derivative;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a term of an expansion whose coefficient oscillates has an integral to infinity.
 */
record Oscillation(SeriesAlgebra algebra) {
  /**
   * By Dirichlet's test, each harmonic converges just if its size, over the rate at which its phase
   * turns, tends to zero. The scale itself must have no integral.
   */
  Integrability of(Series.Part part) {
    Regime regime = algebra.regime();
    Map<Term, Term> harmonics = harmonics(part.coefficient());
    if (harmonics == null) {
      boolean neverSettles =
          isPeriodic(part.coefficient())
              && (part.scale().compare(Scale.ONE, regime) >= 0
                  || regime.keepsItsSign(part.coefficient()));
      return neverSettles ? Integrability.DIVERGES : Integrability.UNKNOWN;
    }
    for (Map.Entry<Term, Term> harmonic : harmonics.entrySet()) {
      if (regime.isZero(harmonic.getValue())) {
        continue;
      }
      Series rate = new Expander(algebra).of(Derivative.of(harmonic.getKey()));
      if (rate.isZero() || part.scale().compare(rate.lead().scale(), regime) >= 0) {
        regime.noteNonzero(harmonic.getValue());
        return Integrability.DIVERGES;
      }
      regime.noteNonzero(rate.lead().coefficient());
    }
    return Integrability.CONVERGES;
  }

  /** The amplitude of each exp(phase) in a trigonometric polynomial; null for any other term. */
  private static @Nullable Map<Term, Term> harmonics(Term coefficient) {
    Map<Term, Term> amplitudes = new LinkedHashMap<>();
    for (Term term : Expansion.expand(exponential(coefficient)).terms()) {
      Term phase = Num.ZERO;
      for (Term wave : term.varyingFactor().factors()) {
        // The canonical form writes exp(I*log(x)) as x^I.
        if (wave.hasX()
            && (!wave.exponent().contains(Terms.I)
                || wave.exponent().any(part -> part.hasX() && part.exponent().contains(Terms.I))
                || !(wave.base().equals(Sym.E) || wave.base().equals(Sym.X)))) {
          return null;
        }
        phase =
            wave.hasX()
                ? phase.plus(
                    Expansion.expand(wave.exponent().times(Terms.call("log", wave.base()))))
                : phase;
      }
      Term moving = Terms.sum(phase.terms().stream().filter(Term::hasX).toList());
      amplitudes.merge(
          moving, term.constantFactor().times(Sym.E.pow(phase.minus(moving))), Term::plus);
    }
    return amplitudes;
  }

  private static Term exponential(Term term) {
    if (term.hasX() && (term.isCall("sin") || term.isCall("cos"))) {
      return Expander.inExponentials(term);
    }
    return term instanceof Call ? term : term.map(Oscillation::exponential);
  }

  private static boolean isPeriodic(Term term) {
    if (term.hasX()
        && (term.isCall("sin") || term.isCall("cos"))
        && Expansion.isPolynomial(term.arg(0))) {
      return !Derivative.of(term.arg(0)).hasX();
    }
    return !term.equals(Sym.X) && term.args().all(Oscillation::isPeriodic);
  }
}

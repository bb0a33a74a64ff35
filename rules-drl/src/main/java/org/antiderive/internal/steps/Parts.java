package org.antiderive.internal.steps;

import com.google.common.collect.Sets;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.algebra.ZeroTest;
import org.antiderive.internal.calculus.Derivative;
import org.antiderive.internal.driver.Firing;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;

/**
 * The two factors of an integration by parts, with the derivative of one and the integral of the
 * other. They are recognised in the step itself, so a rule need not declare them.
 */
public record Parts(Term u, Term dv, Term du, Term v) {
  private static final int MAX_FACTORS = 4;
  private static final int MAX_SIZE = 80;

  /** The parts, if the step's finished terms are u*v for a factor u whose cofactor is v'. */
  static Optional<Parts> of(Firing firing) {
    if (!firing.goal().isCall("int")
        || firing.goal().size() > MAX_SIZE
        || !firing.result().any(Trace::isGoal)) {
      return Optional.empty();
    }
    Term integrand = firing.subject();
    Term finished =
        Terms.sum(
            firing.result().terms().stream().filter(term -> !term.any(Trace::isGoal)).toList());
    Set<Term> factors = new LinkedHashSet<>(integrand.varyingFactor().factors());
    if (!finished.hasX() || factors.size() > MAX_FACTORS) {
      return Optional.empty();
    }
    return Sets.powerSet(factors).stream()
        .filter(chosen -> !chosen.isEmpty())
        .map(chosen -> Terms.product(List.copyOf(chosen)))
        .sorted(Comparator.comparingInt(Term::size))
        .filter(u -> ZeroTest.areEqual(Derivative.of(finished.over(u)), integrand.over(u)))
        .findFirst()
        .map(
            u ->
                new Parts(
                    u,
                    integrand.over(u),
                    Simplify.simplify(Derivative.of(u)),
                    Simplify.simplify(finished.over(u))));
  }
}

package org.antiderive;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.assume.Assumptions;
import org.antiderive.internal.assume.Fact;
import org.antiderive.internal.assume.FactReader;
import org.antiderive.internal.assume.Refinement;
import org.antiderive.internal.definite.Bound;
import org.antiderive.internal.notation.Reading;
import org.antiderive.internal.piecewise.ContinuousForm;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.tidy.Tidy;

/**
 * What a problem asks for beside an antiderivative, in terms of the rules' variable x.
 *
 * @param bounds the two bounds of a definite integral, or none
 * @param digits the count of digits that was asked for, or 0
 */
record Setting(
    List<Bound> bounds,
    Assumptions assumptions,
    boolean isReal,
    boolean isPrincipal,
    int digits,
    Duration timeLimit) {
  static final Setting NONE =
      new Setting(List.of(), Assumptions.NONE, false, false, 0, Duration.ZERO);

  /** Throws {@link IllegalArgumentException} on a bound or an assumption that cannot be read. */
  static Setting of(Problem problem, Reading reading, Variable variable) {
    List<String> writtenBounds = reading.bounds();
    if (!writtenBounds.isEmpty() && !problem.bounds().isEmpty()) {
      throw new IllegalArgumentException("the integral has bounds of its own, and is given others");
    }
    List<String> texts =
        writtenBounds.isEmpty() || problem.ignoresBounds() ? problem.bounds() : writtenBounds;
    List<Bound> bounds = texts.stream().map(text -> Bound.read(text, variable::swap)).toList();
    String given =
        Stream.concat(Stream.of(problem.assumptions()), reading.assumptions().stream())
            .filter(text -> !text.isEmpty())
            .collect(Collectors.joining(", "));
    List<Fact> facts = new ArrayList<>();
    for (Fact fact : given.isEmpty() ? List.<Fact>of() : FactReader.read(given)) {
      // Between bounds the variable is bound, so a fact about it is one about a bound that holds
      // it.
      Term term = variable.swap(fact.term());
      facts.add(new Fact(bounds.isEmpty() ? term : Bound.detach(term), fact.relation()));
    }
    return new Setting(
        bounds,
        facts.isEmpty() ? Assumptions.NONE : Assumptions.of(facts),
        problem.isReal(),
        problem.isPrincipal() || reading.isPrincipal(),
        problem.digits(),
        problem.timeout());
  }

  /** The integrand as the rules should see it. */
  Term refine(Term term) {
    return assumptions.isEmpty() ? term : Refinement.of(term, assumptions);
  }

  /** The antiderivative in the form that was asked for. */
  ContinuousForm shape(Term integrand, Term antiderivative) {
    Term refined = refine(antiderivative);
    if (!refined.equals(antiderivative)) {
      refined = Simplify.smallest(refined, refine(Tidy.antiderivative(refined)));
    }
    return isReal
        ? ContinuousForm.real(integrand, refined, assumptions)
        : ContinuousForm.preferred(integrand, refined, assumptions);
  }
}

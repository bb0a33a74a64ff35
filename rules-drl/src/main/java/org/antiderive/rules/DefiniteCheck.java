package org.antiderive.rules;

import java.util.ArrayList;
import java.util.List;
import org.antiderive.internal.assume.Assumptions;
import org.antiderive.internal.assume.FactReader;
import org.antiderive.internal.definite.Bound;
import org.antiderive.internal.definite.Conditional;
import org.antiderive.internal.definite.Opinion;
import org.antiderive.internal.definite.Results;
import org.antiderive.internal.definite.SecondOpinion;
import org.antiderive.internal.driver.Firing;
import org.antiderive.internal.notation.Reading;
import org.antiderive.internal.piecewise.Summable;
import org.antiderive.internal.term.LimitException;
import org.antiderive.internal.term.OutOfTimeException;
import org.antiderive.internal.term.Scope;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;

/** What the checks do differently for a rule about definite integrals. */
final class DefiniteCheck {
  private DefiniteCheck() {}

  /** The goal that an example such as {@code int(x*exp(-x), x, 0, inf)} poses. */
  static Term goal(String example) {
    Reading reading = Reading.of(example, "x");
    if (reading.bounds().isEmpty() || !reading.variable().hasX()) {
      throw new IllegalArgumentException("it needs bounds, as in int(x*exp(-x), x, 0, inf)");
    }
    List<Term> arguments = new ArrayList<>(List.of(reading.integrand()));
    reading.bounds().forEach(text -> arguments.add(Bound.read(text, term -> term).toTerm()));
    return Terms.call("definite", arguments);
  }

  /** What a rule's {@code @assume} gives to its example and to the values drawn around it. */
  static Assumptions assumptions(RuleInfo rule) {
    return Assumptions.of(FactReader.read(rule.annotation("assume").orElse("")));
  }

  /** Compares both sides of a step by quadrature. */
  static Opinion test(RuleInfo rule, Firing step) {
    try {
      return new Scope(Trials.TIME_LIMIT)
          .run(
              () ->
                  SecondOpinion.thorough(
                      Summable.of(step.goal()), Summable.of(step.result()), assumptions(rule)));
    } catch (ArithmeticException | LimitException | OutOfTimeException noSum) {
      return new Opinion.Silent();
    }
  }

  static String describe(Firing step, Opinion.Refutes refutation) {
    return ": it gives "
        + Wording.value(step.goal())
        + " = "
        + Wording.value(Conditional.of(Results.value(step.result())).value())
        + ", but "
        + (refutation.values().isEmpty() ? "" : "at " + Wording.values(refutation.values()) + " ")
        + "the integral is "
        + refutation.integral()
        + " and the result is "
        + refutation.result();
  }
}

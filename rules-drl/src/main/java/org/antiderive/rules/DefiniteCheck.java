package org.antiderive.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.antiderive.internal.assume.Assumptions;
import org.antiderive.internal.assume.FactReader;
import org.antiderive.internal.definite.Bound;
import org.antiderive.internal.definite.Conditional;
import org.antiderive.internal.definite.Opinion;
import org.antiderive.internal.definite.Results;
import org.antiderive.internal.definite.SecondOpinion;
import org.antiderive.internal.driver.Firing;
import org.antiderive.internal.notation.Reading;
import org.antiderive.internal.numeric.Estimate;
import org.antiderive.internal.numeric.Numeric;
import org.antiderive.internal.numeric.Point;
import org.antiderive.internal.piecewise.InnerIntegrals;
import org.antiderive.internal.piecewise.Summable;
import org.antiderive.internal.term.LimitException;
import org.antiderive.internal.term.OutOfTimeException;
import org.antiderive.internal.term.Scope;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;

/** What the checks do differently for a rule about definite integrals. */
final class DefiniteCheck {
  private static final double ITERATED_TOLERANCE = 1e-6;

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
                  InnerIntegrals.areIn(step.goal()) || InnerIntegrals.areIn(step.result())
                      ? iterated(step)
                      : SecondOpinion.thorough(
                          Summable.of(Summable.smoothed(step.goal())),
                          Summable.of(step.result()),
                          assumptions(rule)));
    } catch (ArithmeticException | LimitException | OutOfTimeException noSum) {
      return new Opinion.Silent();
    }
  }

  /** Compares the sides of a step on a multiple integral by iterated quadrature in doubles. */
  private static Opinion iterated(Firing step) {
    Term result = Conditional.of(Results.value(step.result())).value();
    Estimate left = Numeric.estimate(asInner(step.goal()), Point.NONE);
    Estimate right = Numeric.estimate(asInner(result), Point.NONE);
    if (left == null || right == null) {
      return new Opinion.Silent();
    }
    double gap =
        Math.hypot(left.value().re() - right.value().re(), left.value().im() - right.value().im());
    return gap <= ITERATED_TOLERANCE * (1 + left.value().abs())
        ? new Opinion.Agrees()
        : new Opinion.Refutes(Map.of(), left.value().toString(), right.value().toString());
  }

  private static Term asInner(Term term) {
    return term.isCall("definite")
        ? Terms.call("integral_over", term.arg(0), Sym.X, term.arg(1), term.arg(2))
        : term.map(DefiniteCheck::asInner);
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

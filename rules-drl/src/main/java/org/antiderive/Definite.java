package org.antiderive;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.antiderive.internal.assume.Assumptions;
import org.antiderive.internal.assume.Fact;
import org.antiderive.internal.assume.SpecialCases;
import org.antiderive.internal.definite.Conclusion;
import org.antiderive.internal.definite.DefiniteIntegral;
import org.antiderive.internal.piecewise.Summable;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * What became of a definite integral, in the words of the public interface.
 *
 * @param conditions what the value, or the divergence, rests on beyond the user's assumptions
 * @param indefinite the result of the same problem without its bounds
 */
record Definite(
    Status status,
    @Nullable DefiniteValue value,
    String message,
    List<Fact> conditions,
    boolean isChecked,
    Supplier<Result> indefinite) {
  /** Concludes from what the rules made of the integral, which is null if they found no value. */
  static Definite of(
      Question question, Term goal, @Nullable Term found, Supplier<Result> indefinite) {
    Variable variable = question.variable();
    Conclusion conclusion =
        DefiniteIntegral.conclude(
            goal, found, question.setting().assumptions(), question.setting().digits());
    if (conclusion instanceof Conclusion.Exact exact) {
      DefiniteValue value = DefiniteValue.of(exact, variable);
      return new Definite(Status.SOLVED, value, "", exact.assumed(), exact.isChecked(), indefinite);
    }
    if (conclusion instanceof Conclusion.Approximate sum) {
      String message = "the value is numeric, not exact: " + sum.reason();
      return new Definite(
          Status.NUMERIC, DefiniteValue.of(sum, variable), message, List.of(), false, indefinite);
    }
    if (conclusion instanceof Conclusion.Divergent divergent) {
      Term place = divergent.place();
      String message =
          "the integral diverges"
              + (place == null
                  ? ""
                  : " at " + variable.symbol() + " = " + variable.print(place, Format.PLAIN));
      return new Definite(Status.DIVERGES, null, message, divergent.assumed(), false, indefinite);
    }
    String reason =
        Objects.requireNonNullElse(
            Summable.obstacle(question.integrand()), ((Conclusion.Open) conclusion).reason());
    return new Definite(Status.UNSOLVED, null, reason, List.of(), false, indefinite);
  }

  /** The conditions that are listed as assumptions; those that only leave out a value are not. */
  List<Fact> assumed() {
    return conditions.stream().filter(fact -> value == null || !isException(fact)).toList();
  }

  /** The values of the parameters that an exact value leaves out. */
  List<Fact> exceptions(Question question) {
    Term exact = value == null ? null : value.term();
    Assumptions known = question.setting().assumptions().with(conditions);
    return exact == null
        ? List.of()
        : Stream.concat(
                conditions.stream().filter(Definite::isException),
                SpecialCases.of(question.integrand(), exact, known).stream())
            .filter(fact -> !fact.term().contains(Sym.ROOT) && !fact.term().contains(Terms.I))
            .distinct()
            .toList();
  }

  private static boolean isException(Fact fact) {
    return fact.relation() == Fact.Relation.UNEQUAL;
  }
}

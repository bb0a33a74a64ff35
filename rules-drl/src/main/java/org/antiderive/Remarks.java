package org.antiderive;

import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.antiderive.internal.driver.Derivation;
import org.antiderive.internal.notation.Reading;
import org.antiderive.internal.piecewise.ContinuousForm;
import org.antiderive.internal.syntax.SyntaxException;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;

/** What there is to say about a problem's text, the rules that looped, and a lack of answers. */
record Remarks(
    List<String> notes,
    OptionalInt errorPosition,
    Set<String> loopingRules,
    boolean nonElementary) {
  static final Remarks NONE = new Remarks(List.of(), OptionalInt.empty(), Set.of(), false);

  static Remarks of(Reading reading) {
    return new Remarks(reading.notes(), OptionalInt.empty(), Set.of(), false);
  }

  static Remarks of(SyntaxException error) {
    return new Remarks(List.of(), OptionalInt.of(error.position()), Set.of(), false);
  }

  Remarks withNote(String note) {
    return new Remarks(
        Stream.concat(notes.stream(), Stream.of(note)).toList(),
        errorPosition,
        loopingRules,
        nonElementary);
  }

  Remarks withProofOfNonElementary() {
    return new Remarks(notes, errorPosition, loopingRules, true);
  }

  /** Adds the rules that looped in a derivation, and the budget that ended its search. */
  Remarks after(Derivation derivation) {
    List<String> all = new ArrayList<>(notes);
    if (!derivation.budgetReached().isEmpty()) {
      all.add("a search ended at its budget of " + derivation.budgetReached());
    }
    return new Remarks(
        List.copyOf(all),
        errorPosition,
        ImmutableSet.copyOf(derivation.loopingRules()),
        nonElementary);
  }

  /** Adds the points at which the answer jumps, although the integrand gives no cause. */
  Remarks withJumps(List<Term> points, Question question) {
    if (points.isEmpty()) {
      return this;
    }
    Variable variable = question.variable();
    String note =
        "the answer jumps at "
            + variable.symbol()
            + " = "
            + points.stream()
                .map(point -> variable.print(point, Format.PLAIN))
                .collect(Collectors.joining(", "))
            + (Terms.list(points).contains(ContinuousForm.ANY_INTEGER) ? " for whole k" : "")
            + ", so its values cannot be subtracted across there"
            + (question.setting().isReal() ? "" : "; ask for the real form");
    return withNote(note);
  }

  /** Makes a note of each looping rule that is of interest; built-in ones loop by design. */
  Remarks naming(Predicate<String> ofInterest) {
    List<String> all = new ArrayList<>(notes);
    for (String rule : loopingRules) {
      if (ofInterest.test(rule)) {
        all.add("rule \"" + rule + "\" loops: it leads back to the integral that it started from");
      }
    }
    return new Remarks(List.copyOf(all), errorPosition, Set.of(), nonElementary);
  }
}

package org.antiderive.internal.rules;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.antiderive.internal.driver.Goal;
import org.antiderive.internal.driver.Theory;
import org.antiderive.internal.form.Form;
import org.antiderive.internal.formula.Bindings;
import org.antiderive.internal.formula.Formulas;
import org.antiderive.internal.term.Term;

/**
 * Of the ways in which an integrand matches a rule's form, the one that passes most conditions.
 *
 * @param failed the first condition that does not hold, if any
 */
public record FurthestMatch(Bindings bindings, Optional<String> failed) {
  /** The match; none if the integrand in the call does not have the rule's form. */
  public static Optional<FurthestMatch> of(
      Theory theory, String formText, List<String> conditions, Term call) {
    Formulas formulas = theory.formulas();
    Form form = formulas.form(formText);
    Goal goal = Objects.requireNonNull(theory.goalOf(call));
    Optional<FurthestMatch> furthest = Optional.empty();
    long record = -1;
    for (List<Term> values : form.match(call.arg(0))) {
      Bindings bindings = goal.bind(form, values, call);
      long passed =
          conditions.stream()
              .takeWhile(condition -> formulas.formula(condition).holds(bindings))
              .count();
      if (passed > record) {
        record = passed;
        furthest =
            Optional.of(new FurthestMatch(bindings, conditions.stream().skip(passed).findFirst()));
      }
    }
    return furthest;
  }
}

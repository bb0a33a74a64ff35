package org.antiderive.internal.check;

import java.util.List;
import java.util.Optional;
import org.antiderive.internal.form.Form;
import org.antiderive.internal.formula.Bindings;
import org.antiderive.internal.formula.Formulas;
import org.antiderive.internal.rules.Integration;
import org.antiderive.internal.term.Term;
import org.antiderive.rules.RuleInfo;

/**
 * Of the ways in which an integrand matches a rule's form, the one that passes most conditions.
 *
 * @param failed the first condition that does not hold, if any
 */
public record FurthestMatch(Bindings bindings, Optional<String> failed) {
  /** The match; none if the integrand does not have the rule's form. */
  public static Optional<FurthestMatch> of(RuleInfo rule, Term integrand) {
    Form form = Form.parse(rule.form());
    Formulas formulas = Integration.THEORY.formulas();
    Optional<FurthestMatch> furthest = Optional.empty();
    long record = -1;
    for (List<Term> values : form.match(integrand)) {
      Bindings bindings = new Bindings(form, values);
      long passed =
          rule.conditions().stream()
              .takeWhile(condition -> formulas.formula(condition).holds(bindings))
              .count();
      if (passed > record) {
        record = passed;
        furthest =
            Optional.of(
                new FurthestMatch(bindings, rule.conditions().stream().skip(passed).findFirst()));
      }
    }
    return furthest;
  }
}

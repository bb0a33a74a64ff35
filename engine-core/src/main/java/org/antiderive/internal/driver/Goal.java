package org.antiderive.internal.driver;

import java.util.List;
import org.antiderive.internal.form.Form;
import org.antiderive.internal.formula.Bindings;
import org.antiderive.internal.term.Term;

/**
 * A function whose calls are still to be rewritten. Forms are matched against its first argument.
 *
 * @param parameters the names under which rules know the other arguments
 * @param fact the simple name of the class that rules for this goal match
 */
public record Goal(String name, List<String> parameters, String fact) {
  boolean isCalledBy(Term term) {
    return term.isCall(name) && term.args().size() == parameters.size() + 1;
  }

  /** The values of one match of a form in a call of this goal. */
  public Bindings bind(Form form, List<Term> values, Term call) {
    Bindings bindings = new Bindings(form, values);
    for (int at = 0; at < parameters.size(); at++) {
      bindings = bindings.with(parameters.get(at), call.arg(at + 1));
    }
    return bindings;
  }
}

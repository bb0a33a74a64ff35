package org.antiderive.internal.driver;

import org.antiderive.internal.formula.Formulas;
import org.antiderive.internal.term.Term;

/** What the driver needs to know about the subject that a rule set rewrites. */
public interface Theory {
  /** The function whose one-argument calls are goals still to be rewritten, such as {@code int}. */
  String goal();

  Formulas formulas();

  /** The fact that stands for a candidate in the session. It has a property {@code form}. */
  Object fact(Candidate candidate);

  /** Brings a rule's result into shape once the values of its goals stand in it. */
  Term assemble(Term result);
}

package org.antiderive;

import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;

/** A problem as it was read, with the integrand in terms of the rules' variable x. */
record Question(Term integrand, Variable variable, Setting setting) {
  static final Question NONE = new Question(Num.ZERO, new Variable(Sym.X), Setting.NONE);

  boolean isDefinite() {
    return !setting.bounds().isEmpty();
  }

  /** What the rules are asked. */
  Term goal() {
    Term refined = setting.refine(integrand);
    if (!isDefinite()) {
      return Terms.call("int", refined);
    }
    return Terms.call(
        "definite",
        setting.isPrincipal() ? Terms.call("principal", refined) : refined,
        setting.bounds().get(0).toTerm(),
        setting.bounds().get(1).toTerm());
  }
}

package org.antiderive.internal.rules;

import org.antiderive.internal.definite.Results;
import org.antiderive.internal.driver.Theory;
import org.antiderive.internal.formula.Formulas;
import org.antiderive.internal.term.Declarations;
import org.antiderive.internal.vocabulary.Words;

/** Integration, as the generic driver sees it. */
public final class Integration {
  public static final Theory THEORY =
      Theory.of(new Formulas(Words.standard(), Declarations.provided()), Results::assemble);

  private Integration() {}
}

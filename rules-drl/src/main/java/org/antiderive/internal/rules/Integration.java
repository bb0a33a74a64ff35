package org.antiderive.internal.rules;

import java.util.List;
import org.antiderive.internal.definite.Results;
import org.antiderive.internal.driver.Goal;
import org.antiderive.internal.driver.Theory;
import org.antiderive.internal.formula.Formulas;
import org.antiderive.internal.vocabulary.Words;

/** Integration, as the generic driver sees it. */
public final class Integration {
  public static final Theory THEORY =
      new Theory(
          List.of(
              new Goal("int", List.of(), "Integrand"),
              new Goal("definite", List.of("lo", "hi"), "DefiniteIntegrand")),
          new Formulas(Words.standard()),
          Results::assemble);

  private Integration() {}
}

package org.antiderive.internal.rules;

import org.antiderive.Integrand;
import org.antiderive.internal.driver.Candidate;
import org.antiderive.internal.driver.Theory;
import org.antiderive.internal.formula.Formulas;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.tidy.Assembly;
import org.antiderive.internal.vocabulary.Words;

/** Integration, as the generic driver sees it. */
public final class Integration implements Theory {
  public static final Integration THEORY = new Integration();

  private final Formulas formulas = new Formulas(Words.standard());

  private Integration() {}

  @Override
  public String goal() {
    return "int";
  }

  @Override
  public Formulas formulas() {
    return formulas;
  }

  @Override
  public Object fact(Candidate candidate) {
    return new Integrand(candidate);
  }

  @Override
  public Term assemble(Term result) {
    return Assembly.assemble(result);
  }
}

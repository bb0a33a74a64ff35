package org.antiderive.internal.driver;

/** The fact that the test rules match. */
public final class Rewritable {
  private final Candidate candidate;

  public Rewritable(Candidate candidate) {
    this.candidate = candidate;
  }

  public String getForm() {
    return candidate.form();
  }

  public boolean holds(String conditions) {
    return candidate.holds(conditions);
  }

  public void rewrite(String formula) {
    candidate.rewrite(formula, false);
  }

  public void attempt(String formula) {
    candidate.rewrite(formula, true);
  }
}

package org.antiderive.workbench;

import com.google.common.base.Strings;
import org.antiderive.Problem;

/** An integral as the page poses it. All but the integrand may be missing or blank. */
record Question(
    String integrand,
    String variable,
    String from,
    String to,
    String assume,
    boolean real,
    boolean textbook) {
  Question {
    Json.required(integrand, "integrand");
    variable = Strings.nullToEmpty(variable).strip();
    from = Strings.nullToEmpty(from).strip();
    to = Strings.nullToEmpty(to).strip();
    assume = Strings.nullToEmpty(assume).strip();
    if (from.isEmpty() != to.isEmpty()) {
      throw new IllegalArgumentException("a definite integral needs both bounds");
    }
  }

  static Question of(String integrand) {
    return new Question(integrand, "", "", "", "", false, false);
  }

  Problem toProblem() {
    Problem problem =
        variable.isEmpty() ? new Problem(integrand) : new Problem(integrand, variable);
    return (from.isEmpty() ? problem : problem.between(from, to))
        .assuming(assume)
        .real(real)
        .textbook(textbook);
  }
}

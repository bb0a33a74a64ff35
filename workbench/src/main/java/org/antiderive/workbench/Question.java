package org.antiderive.workbench;

import java.util.Optional;
import org.antiderive.Problem;
import org.jspecify.annotations.Nullable;

/** An integral as the page poses it. All but the integrand may be missing or blank. */
record Question(
    String integrand,
    @Nullable String variable,
    @Nullable String from,
    @Nullable String to,
    @Nullable String assume,
    boolean real) {
  Question {
    Json.required(integrand, "integrand");
  }

  static Question of(String integrand) {
    return new Question(integrand, null, null, null, null, false);
  }

  Problem toProblem() {
    return given(variable)
        .map(name -> new Problem(integrand, name))
        .orElseGet(() -> new Problem(integrand));
  }

  private static Optional<String> given(@Nullable String field) {
    return Optional.ofNullable(field).map(String::strip).filter(text -> !text.isEmpty());
  }
}

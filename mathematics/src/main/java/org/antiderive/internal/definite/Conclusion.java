package org.antiderive.internal.definite;

import java.util.List;
import org.antiderive.internal.assume.Fact;
import org.antiderive.internal.term.Term;
import org.jspecify.annotations.Nullable;

/** What became of a definite integral. */
public sealed interface Conclusion {
  /** What was assumed beyond the user's own assumptions. */
  default List<Fact> assumed() {
    return List.of();
  }

  /**
   * An exact value.
   *
   * @param decimal null if the value holds symbols
   * @param isChecked whether quadrature confirmed it
   */
  record Exact(Term value, @Nullable String decimal, boolean isChecked, List<Fact> assumed)
      implements Conclusion {}

  /** A value from quadrature alone, and the reason for having no other. */
  record Approximate(String decimal, String reason) implements Conclusion {}

  /**
   * The integral has no finite value.
   *
   * @param place where it fails, if that is known
   */
  record Divergent(@Nullable Term place, List<Fact> assumed) implements Conclusion {}

  /** Neither an exact nor a numeric value can be trusted. */
  record Open(String reason) implements Conclusion {}
}

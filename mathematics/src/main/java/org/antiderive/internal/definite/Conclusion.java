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
   * @param isChecked whether quadrature confirmed it over the whole interval
   */
  record Exact(Term value, boolean isChecked, List<Fact> assumed) implements Conclusion {}

  /**
   * A value from quadrature alone, with a bound on its error and the reason for having no other.
   */
  record Approximate(double re, double im, double error, String reason) implements Conclusion {}

  /**
   * The integral has no finite value.
   *
   * @param place where it fails: a term, or a decimal or an infinity if that is null
   */
  record Divergent(@Nullable Term place, double position, List<Fact> assumed)
      implements Conclusion {}

  /** Neither an exact nor a numeric value can be trusted. */
  record Open(String reason) implements Conclusion {}
}

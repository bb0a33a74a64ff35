package org.antiderive.internal.numeric;

import com.google.common.base.Joiner;
import com.google.common.collect.ImmutableSortedMap;

/** What a numeric check found. */
public sealed interface Verdict {
  /** The two sides agree wherever they were compared. */
  record Verified() implements Verdict {}

  /**
   * The two sides differ, and raising the precision does not change by how much.
   *
   * @param values the point, by the names of its symbols
   * @param expected the integrand there
   * @param actual the derivative of the answer there
   */
  record Refuted(ImmutableSortedMap<String, Double> values, Complex expected, Complex actual)
      implements Verdict {
    @Override
    public String toString() {
      String place =
          values.isEmpty()
              ? ""
              : "at " + Joiner.on(", ").withKeyValueSeparator(" = ").join(values) + " ";
      return place
          + "the integrand is "
          + expected
          + " but the derivative of the result is "
          + actual;
    }
  }

  /** Too few points could be compared. */
  record Undecided(String reason) implements Verdict {}
}

package org.antiderive;

import java.util.List;
import org.antiderive.internal.assume.Fact;
import org.antiderive.internal.definite.Bound;
import org.antiderive.internal.definite.Conclusion;
import org.antiderive.internal.numeric.Decimals;
import org.antiderive.internal.term.Term;
import org.jspecify.annotations.Nullable;

/** A conclusion about a definite integral in the words of the public interface. */
record Definite(
    Status status,
    @Nullable DefiniteValue value,
    String message,
    List<Fact> assumed,
    boolean isChecked) {
  static Definite of(Conclusion conclusion, Variable variable) {
    if (conclusion instanceof Conclusion.Exact exact) {
      return new Definite(
          Status.SOLVED, DefiniteValue.of(exact, variable), "", exact.assumed(), exact.isChecked());
    }
    if (conclusion instanceof Conclusion.Approximate sum) {
      return new Definite(
          Status.NUMERIC,
          DefiniteValue.of(sum, variable),
          "the value is numeric, not exact: " + sum.reason(),
          List.of(),
          false);
    }
    if (conclusion instanceof Conclusion.Divergent divergent) {
      String message =
          "the integral diverges at " + variable.symbol() + " = " + place(divergent, variable);
      return new Definite(Status.DIVERGES, null, message, divergent.assumed(), false);
    }
    return new Definite(
        Status.UNSOLVED, null, ((Conclusion.Open) conclusion).reason(), List.of(), false);
  }

  private static String place(Conclusion.Divergent divergent, Variable variable) {
    Term exact = divergent.place();
    double position = divergent.position();
    if (exact != null) {
      return variable.print(Bound.restore(exact), Format.PLAIN);
    }
    return Double.isFinite(position)
        ? Decimals.of(position, 0, 0, 7) + "..."
        : position > 0 ? "inf" : "-inf";
  }
}

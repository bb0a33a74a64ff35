package org.antiderive.internal.piecewise;

import java.util.function.Supplier;
import org.antiderive.internal.assume.Assumptions;
import org.antiderive.internal.assume.Refinement;
import org.antiderive.internal.definite.Conditional;
import org.antiderive.internal.definite.Results;
import org.antiderive.internal.term.Term;
import org.jspecify.annotations.Nullable;

/** Applies what holds for real parameters to those that are assumed to be integers. */
public final class IntegerParameters {
  private IntegerParameters() {}

  /**
   * What a method finds for real parameters. Its divisors stay in sight, where sin(n*pi)/n would
   * turn into 0 at once; a divergence, or a division by zero, says nothing of the integers.
   */
  public static @Nullable Term asReals(Supplier<@Nullable Term> method) {
    Assumptions given = Assumptions.CURRENT.get();
    if (!given.speakOfIntegers()) {
      return method.get();
    }
    Term result = given.overReals().<@Nullable Term>during(method);
    Term value = result == null ? null : Conditional.of(Results.value(result)).value();
    return value == null || Results.isDivergent(value) || Refinement.of(value, given).hasX()
        ? null
        : result;
  }
}

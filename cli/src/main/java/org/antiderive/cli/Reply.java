package org.antiderive.cli;

import java.time.Duration;
import org.antiderive.Integrator;
import org.antiderive.Problem;
import org.antiderive.Result;
import org.antiderive.Status;
import org.antiderive.Verification;
import org.jspecify.annotations.Nullable;

/**
 * What the command has to say about one problem.
 *
 * @param millis the time spent parsing, integrating and tidying
 * @param verification null where the answer was not checked
 */
record Reply(String input, Result result, double millis, @Nullable Verification verification) {
  /** Solves the problem. */
  static Reply to(Problem problem, Integrator integrator) {
    long start = System.nanoTime();
    Result result = integrator.integrate(problem);
    double millis = Math.round((System.nanoTime() - start) / 1e3) / 1e3;
    return new Reply(problem.getIntegrand(), result, millis, null);
  }

  /** This reply with its answer checked, in what is left of the problem's time limit. */
  Reply verifiedWithin(Duration limit) {
    if (result.status() != Status.SOLVED && result.status() != Status.PARTIAL) {
      return this;
    }
    return new Reply(input, result, millis, result.verify(limit.minusMillis((long) millis)));
  }

  int exitStatus() {
    return switch (result.status()) {
      case SOLVED -> verification == Verification.REFUTED ? Exit.FAILED : Exit.OK;
      case NUMERIC, DIVERGES -> Exit.OK;
      case ERROR -> Exit.BAD_INPUT;
      default -> Exit.FAILED;
    };
  }
}

package org.antiderive.cli;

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
  /** Solves the problem, and checks the answer if asked to. */
  static Reply to(Problem problem, Integrator integrator, boolean verify) {
    long start = System.nanoTime();
    Result result = integrator.integrate(problem);
    double millis = Math.round((System.nanoTime() - start) / 1e3) / 1e3;
    boolean answered = result.status() == Status.SOLVED || result.status() == Status.PARTIAL;
    return new Reply(
        problem.getIntegrand(), result, millis, verify && answered ? result.verify() : null);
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

package org.antiderive.cli;

import org.antiderive.Integrator;
import org.antiderive.Problem;
import org.antiderive.Result;

/**
 * What the command has to say about one problem.
 *
 * @param millis the time spent parsing, integrating and tidying
 */
record Reply(String input, Result result, double millis) {
  /** Solves the problem. */
  static Reply to(Problem problem, Integrator integrator) {
    long start = System.nanoTime();
    Result result = integrator.integrate(problem);
    return new Reply(
        problem.getIntegrand(), result, Math.round((System.nanoTime() - start) / 1e3) / 1e3);
  }

  int exitStatus() {
    return switch (result.status()) {
      case SOLVED -> Exit.OK;
      case ERROR -> Exit.BAD_INPUT;
      default -> Exit.FAILED;
    };
  }
}

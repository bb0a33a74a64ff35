package org.antiderive;

import com.google.common.base.Throwables;
import java.time.Duration;
import org.kie.api.runtime.rule.AgendaFilter;
import org.kie.api.runtime.rule.ConsequenceException;
import org.kie.api.runtime.rule.Match;

/**
 * Watches one problem's firings for what the driver cannot see: a user's rule that throws from its
 * own code, or that keeps firing without taking a step.
 */
final class Watchdog implements AgendaFilter {
  /** Enough for the driver to end the problem itself, and for rules that react to the result. */
  private static final int MAX_LATE_FIRINGS = 100;

  private final Problem problem;
  private final long start = System.nanoTime();
  private String lastRule = "";
  private int lateFirings;

  Watchdog(Problem problem) {
    this.problem = problem;
  }

  @Override
  public boolean accept(Match match) {
    lastRule = match.getRule().getName();
    if (isLate() && ++lateFirings > MAX_LATE_FIRINGS) {
      throw new Overrun();
    }
    return true;
  }

  private boolean isLate() {
    return Duration.ofNanos(System.nanoTime() - start).compareTo(problem.timeout()) > 0;
  }

  /** The result of a problem whose firings ended in this exception. */
  Result failure(Throwable thrown) {
    Throwable cause = Throwables.getRootCause(thrown);
    if (cause instanceof Overrun) {
      return Result.failure(
          Status.TIMEOUT, "the time limit was reached; rule \"" + lastRule + "\" kept firing");
    }
    if (cause instanceof OutOfMemoryError) {
      return Result.failure(Status.ERROR, "limit passed: the Java heap is full");
    }
    if (thrown instanceof ConsequenceException || thrown instanceof Error) {
      return Result.failure(Status.ERROR, "rule \"" + lastRule + "\" threw " + cause);
    }
    return Result.failure(
        Status.ERROR, "a rule's condition threw " + cause + ": " + thrown.getMessage());
  }

  private static final class Overrun extends RuntimeException {
    private static final long serialVersionUID = 1;
  }
}

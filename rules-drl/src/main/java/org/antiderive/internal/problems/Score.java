package org.antiderive.internal.problems;

import com.google.common.base.Stopwatch;
import java.time.Duration;
import java.util.List;
import org.antiderive.Format;
import org.antiderive.Integrator;
import org.antiderive.Problem;
import org.antiderive.Result;
import org.antiderive.Step;
import org.jspecify.annotations.Nullable;

/**
 * One problem's outcome under a set of rules.
 *
 * @param before its outcome under the rules that these are compared with
 * @param referenced whether the problem has a reference answer that can be read
 */
public record Score(ProblemFile.Entry problem, Run now, Run before, boolean referenced) {
  /**
   * One try at the problem.
   *
   * @param answer in plain syntax; empty where there is none
   */
  public record Run(Marking marking, String answer, double millis, List<Step> steps) {
    static Run of(ProblemFile.Entry entry, Integrator integrator, Duration timeout) {
      if (entry.fault() != null) {
        return new Run(new Marking(Mark.F, entry.fault()), "", 0, List.of());
      }
      Problem problem = entry.problem(null, List.of());
      Stopwatch clock = Stopwatch.createStarted();
      Result result = integrator.integrate(problem.timeout(timeout));
      double millis = clock.elapsed().toNanos() / 1e6;
      return new Run(
          Marking.of(result, entry, problem.getVariable()),
          result.answer(Format.PLAIN).orElse(""),
          millis,
          result.steps());
    }
  }

  /** Solves and marks a problem, and does so again under the baseline if there is one. */
  public static Score of(
      ProblemFile.Entry entry,
      Integrator integrator,
      @Nullable Integrator baseline,
      Duration timeout) {
    Run now = Run.of(entry, integrator, timeout);
    return new Score(
        entry,
        now,
        baseline == null ? now : Run.of(entry, baseline, timeout),
        Marking.reference(entry).isPresent());
  }
}

package org.antiderive.workbench;

import com.google.common.base.Stopwatch;
import com.google.common.base.Strings;
import com.google.common.base.Suppliers;
import com.google.common.collect.Iterables;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.antiderive.Integrator;
import org.antiderive.Step;
import org.antiderive.internal.problems.ProblemFile;
import org.antiderive.internal.problems.Score;
import org.jspecify.annotations.Nullable;

/**
 * Runs a problem file under the user's rules and under the built-in ones. A request does a stretch
 * of it, so that the page can show progress and stop, and the server keeps nothing in between.
 *
 * <p>It uses internals because problem files and their marks are the command's, and no part of the
 * Java API.
 */
final class Scenario {
  private static final Duration STRETCH = Duration.ofMillis(500);
  private static final int LONGEST_SECONDS = 10;

  private final LiveRules live;
  private final Supplier<Integrator> builtIn = Suppliers.memoize(Integrator::create);

  Scenario(LiveRules live) {
    this.live = live;
  }

  /**
   * The problems, as text or as the bytes of a file.
   *
   * @param start how many of them have been done
   * @param timeout the seconds for each integral; 0 for the most that is allowed
   */
  record Request(@Nullable String problems, @Nullable Content file, int start, double timeout) {
    Request {
      if ((problems == null) == (file == null)) {
        throw new IllegalArgumentException("give either problems or a file");
      }
      if (start < 0) {
        throw new IllegalArgumentException("start counts from 0");
      }
      if (!(timeout >= 0 && timeout <= LONGEST_SECONDS)) {
        throw new IllegalArgumentException(
            "the time limit is at most " + LONGEST_SECONDS + " seconds");
      }
    }

    Duration limit() {
      return Duration.ofMillis((long) Math.ceil(1000 * (timeout == 0 ? LONGEST_SECONDS : timeout)));
    }
  }

  /** One try at a problem, with the names of the rules that fired. */
  record Outcome(String mark, String reason, String answer, List<String> rules) {
    static Outcome of(Score.Run run) {
      return new Outcome(
          run.marking().mark().name(),
          run.marking().reason(),
          run.answer(),
          run.steps().stream().map(Step::rule).distinct().toList());
    }
  }

  /** A problem. Its change is {@code better}, {@code worse}, {@code respelled} or {@code same}. */
  record Row(
      long line, String integrand, String variable, String change, Outcome before, Outcome after) {}

  /** The next rows, how many problems there are in all, and why the folder does not load, if so. */
  record Reply(List<Row> rows, int total, String fault) {}

  Reply run(Request request) throws IOException {
    List<ProblemFile.Entry> problems = read(request);
    LiveRules.Snapshot now = live.current();
    Integrator baseline = now.files().isEmpty() ? null : builtIn.get();
    List<Row> rows = new ArrayList<>();
    Stopwatch clock = Stopwatch.createStarted();
    for (ProblemFile.Entry problem : Iterables.skip(problems, request.start())) {
      rows.add(row(Score.of(problem, now.integrator(), baseline, request.limit())));
      if (clock.elapsed().compareTo(STRETCH) > 0) {
        break;
      }
    }
    return new Reply(rows, problems.size(), now.fault());
  }

  private static List<ProblemFile.Entry> read(Request request) throws IOException {
    Content content =
        request.file() != null
            ? request.file()
            : Content.of(Strings.nullToEmpty(request.problems()));
    List<ProblemFile.Entry> problems = new ArrayList<>();
    try (ProblemFile file = new ProblemFile(new ByteArrayInputStream(content.bytes()))) {
      for (ProblemFile.Entry entry = file.next(); entry != null; entry = file.next()) {
        problems.add(entry);
      }
    }
    if (problems.isEmpty()) {
      throw new IllegalArgumentException("there is no problem to run");
    }
    return problems;
  }

  private static Row row(Score score) {
    int order = score.now().marking().mark().compareTo(score.before().marking().mark());
    String unmarked = score.now().answer().equals(score.before().answer()) ? "same" : "respelled";
    return new Row(
        score.problem().line(),
        score.problem().integrand(),
        Strings.nullToEmpty(score.problem().variable()),
        order < 0 ? "better" : order > 0 ? "worse" : unmarked,
        Outcome.of(score.before()),
        Outcome.of(score.now()));
  }
}

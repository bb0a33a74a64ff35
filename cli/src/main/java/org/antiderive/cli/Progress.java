package org.antiderive.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.antiderive.internal.problems.ProblemFile;
import org.jspecify.annotations.Nullable;

/** A progress bar on one line of a terminal. Anywhere else it writes nothing. */
final class Progress implements AutoCloseable {
  private static final int WIDTH = 30;
  private static final long NANOS_BETWEEN_DRAWS = 100_000_000;

  private final @Nullable PrintWriter terminal;
  private final boolean sharedWithOutput;
  private long total;
  private final long start = System.nanoTime();
  private long drawnAt;
  private int drawnLength;
  private long done;

  /** The total is 0 where it is not known. */
  Progress(@Nullable PrintWriter terminal, boolean sharedWithOutput, long total) {
    this.terminal = terminal;
    this.sharedWithOutput = sharedWithOutput;
    this.total = total;
    draw();
  }

  /** The progress through the named file of problems, if standard error is a terminal. */
  static Progress onTerminal(PrintWriter err, String file) throws IOException {
    return isTerminal(2)
        ? new Progress(err, isTerminal(1), count(file))
        : new Progress(null, false, 0);
  }

  /** The progress of work that tells its own size through {@link #show}. */
  static Progress onTerminal(PrintWriter err) {
    return new Progress(isTerminal(2) ? err : null, false, 0);
  }

  /** The shell launcher says which streams are terminals; the JVM knows only whether all are. */
  private static boolean isTerminal(int stream) {
    String told = System.getProperty("antiderive.terminal." + stream);
    return told != null ? Boolean.parseBoolean(told) : hasConsole();
  }

  @SuppressWarnings("SystemConsoleNull") // Console.isTerminal needs Java 22
  private static boolean hasConsole() {
    return System.console() != null;
  }

  private static long count(String file) throws IOException {
    long count = 0;
    if (Files.isRegularFile(Path.of(file)) && !file.equals("-")) { // a pipe can be read only once
      try (ProblemFile problems = ProblemFile.open(file)) {
        while (problems.next() != null) {
          count++;
        }
      }
    }
    return count;
  }

  /** Counts one problem, and keeps the bar out of the way while its reply is printed. */
  void advance(Runnable printReply) {
    if (sharedWithOutput) {
      erase();
    }
    printReply.run();
    done++;
    if (sharedWithOutput || System.nanoTime() - drawnAt > NANOS_BETWEEN_DRAWS) {
      draw();
    }
  }

  void show(long count, long outOf) {
    done = count;
    total = outOf;
    if (count == 0 || System.nanoTime() - drawnAt > NANOS_BETWEEN_DRAWS) {
      draw();
    }
  }

  private void draw() {
    if (terminal != null) {
      drawnAt = System.nanoTime();
      int filled = total == 0 ? 0 : (int) (WIDTH * Math.min(done, total) / total);
      String count =
          total == 0
              ? done + " done"
              : "[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + done + "/" + total;
      String bar = count + ", " + Duration.ofNanos(drawnAt - start).toSeconds() + " s";
      drawnLength = bar.length();
      terminal.append('\r').append(bar).flush();
    }
  }

  private void erase() {
    if (terminal != null) {
      terminal.append('\r').append(" ".repeat(drawnLength)).append('\r').flush();
    }
  }

  @Override
  public void close() {
    erase();
  }
}

package org.antiderive.cli;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.io.IOException;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import java.util.function.Function;
import org.antiderive.internal.problems.ProblemFile;
import org.jspecify.annotations.Nullable;

/** Works on a file's problems in parallel, and hands the results on in the file's order. */
final class Pipeline {
  private static final int MAX_THREADS = 256;

  /**
   * How many characters of input may be under way. It bounds the memory, and lets the other threads
   * run some thousands of problems ahead of a slow one.
   */
  private static final int WINDOW = 2_000_000;

  private static final int LEAST_WEIGHT = 200;

  private final int threads;

  Pipeline(int threads) {
    if (threads < 1 || threads > MAX_THREADS) {
      throw new IllegalArgumentException("--threads must be between 1 and " + MAX_THREADS);
    }
    this.threads = threads;
  }

  /** Returns once every result has gone to the sink, which runs on one thread at a time. */
  <T> void run(ProblemFile problems, Function<ProblemFile.Entry, T> work, Consumer<T> sink)
      throws IOException, InterruptedException {
    ExecutorService workers =
        Executors.newFixedThreadPool(threads, new ThreadFactoryBuilder().setDaemon(true).build());
    Run<T> run = new Run<>(problems, work, sink);
    try {
      for (int count = 0; count < threads; count++) {
        workers.execute(run::work);
      }
      run.done.get();
    } catch (ExecutionException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      Throwables.throwIfInstanceOf(cause, IOException.class);
      Throwables.throwIfUnchecked(cause);
      throw new IllegalStateException(cause);
    } finally {
      workers.shutdownNow();
    }
  }

  /** A place in the order of the file. */
  private static final class Slot {
    /** What to do when the place comes up; null until that is known. */
    volatile @Nullable Runnable delivery;
  }

  /**
   * The workers read and deliver for themselves, since a thread that woke for each line would take
   * a core from them. The two have separate locks, so a reply never waits for a line of input.
   */
  private static final class Run<T> {
    final CompletableFuture<Boolean> done = new CompletableFuture<>();
    private final ProblemFile problems;
    private final Function<ProblemFile.Entry, T> work;
    private final Consumer<T> sink;
    private final Queue<Slot> slots = new ConcurrentLinkedQueue<>();
    private final Semaphore window = new Semaphore(WINDOW);
    private final Object reading = new Object();
    private final Object delivering = new Object();
    private volatile boolean ended;

    Run(ProblemFile problems, Function<ProblemFile.Entry, T> work, Consumer<T> sink) {
      this.problems = problems;
      this.work = work;
      this.sink = sink;
    }

    void work() {
      while (!ended) {
        Slot slot = new Slot();
        try {
          slot.delivery = solve(read(slot));
        } catch (IOException | InterruptedException | RuntimeException | Error e) {
          ended = true;
          slot.delivery = () -> done.completeExceptionally(e);
        }
        deliver();
      }
    }

    /** Takes the next place in the order, with its problem; null at the end. */
    private ProblemFile.@Nullable Entry read(Slot slot) throws IOException, InterruptedException {
      synchronized (reading) {
        slots.add(slot);
        ProblemFile.Entry entry = ended ? null : problems.next();
        if (entry == null) {
          ended = true;
        } else {
          window.acquire(weight(entry));
        }
        return entry;
      }
    }

    private Runnable solve(ProblemFile.@Nullable Entry entry) {
      if (entry == null) {
        return () -> done.complete(true);
      }
      T result = work.apply(entry);
      return () -> {
        sink.accept(result);
        window.release(weight(entry));
      };
    }

    private void deliver() {
      synchronized (delivering) {
        try {
          while (!done.isDone() && !slots.isEmpty() && slots.element().delivery != null) {
            Objects.requireNonNull(slots.remove().delivery).run();
          }
        } catch (RuntimeException | Error e) {
          ended = true;
          done.completeExceptionally(e);
        }
      }
    }

    private static int weight(ProblemFile.Entry entry) {
      return Math.min(WINDOW, LEAST_WEIGHT + entry.length());
    }
  }
}

package org.antiderive.cli;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadFactory;
import java.util.function.Consumer;
import java.util.function.Function;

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

  /** A result to come, and its share of the window; the end of the file has no result. */
  private record Slot<T>(Future<Optional<T>> result, int weight) {}

  /** Returns once every result has gone to the sink, which runs on the calling thread. */
  <T> void run(ProblemFile problems, Function<ProblemFile.Entry, T> work, Consumer<T> sink)
      throws IOException, InterruptedException {
    ThreadFactory daemons = new ThreadFactoryBuilder().setDaemon(true).build();
    ExecutorService workers = Executors.newFixedThreadPool(threads, daemons);
    BlockingQueue<Slot<T>> slots = new LinkedBlockingQueue<>();
    Semaphore window = new Semaphore(WINDOW);
    // Reading has its own thread, so that a reply never waits for the next line of input.
    Thread reader =
        daemons.newThread(
            () -> {
              try {
                for (var next = problems.next(); next != null; next = problems.next()) {
                  ProblemFile.Entry entry = next;
                  int weight = Math.min(WINDOW, LEAST_WEIGHT + entry.length());
                  window.acquire(weight);
                  slots.add(
                      new Slot<>(workers.submit(() -> Optional.of(work.apply(entry))), weight));
                }
                slots.add(new Slot<>(CompletableFuture.completedFuture(Optional.empty()), 0));
              } catch (IOException
                  | InterruptedException
                  | RuntimeException
                  | VirtualMachineError e) {
                slots.add(new Slot<>(CompletableFuture.failedFuture(e), 0));
              }
            });
    reader.start();
    try {
      for (Slot<T> slot = slots.take(); slot.result.get().isPresent(); slot = slots.take()) {
        slot.result.get().ifPresent(sink);
        window.release(slot.weight);
      }
    } catch (ExecutionException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      Throwables.throwIfInstanceOf(cause, IOException.class);
      throw new IllegalStateException(cause);
    } finally {
      reader.interrupt();
      workers.shutdownNow();
    }
  }
}

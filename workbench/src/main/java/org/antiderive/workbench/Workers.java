package org.antiderive.workbench;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Does the work of requests on threads of their own, so that each gets a reply in time. */
final class Workers implements AutoCloseable {
  private static final int THREADS = 8;
  private static final long STACK_BYTES = 16L << 20;

  private final Duration limit;
  private final ExecutorService pool =
      Executors.newFixedThreadPool(
          THREADS,
          new ThreadFactoryBuilder()
              .setThreadFactory(work -> new Thread(null, work, "workbench", STACK_BYTES))
              .setDaemon(true)
              .build());

  Workers(Duration limit) {
    this.limit = limit;
  }

  /** The work's value. Past the limit the work is interrupted and the request refused. */
  <T> T run(Callable<T> work) throws IOException, InterruptedException {
    Future<T> value = pool.submit(work);
    try {
      return value.get(limit.toNanos(), TimeUnit.NANOSECONDS);
    } catch (TimeoutException e) {
      throw new Refusal(
          HttpStatus.SERVICE_UNAVAILABLE,
          "the request was stopped at the limit of " + limit.toSeconds() + " seconds");
    } catch (ExecutionException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      Throwables.throwIfInstanceOf(cause, IOException.class);
      Throwables.throwIfInstanceOf(cause, RuntimeException.class);
      throw new IllegalStateException(cause);
    } finally {
      value.cancel(true);
    }
  }

  /** Starts work whose value no one needs. */
  void begin(Runnable work) {
    pool.execute(work);
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }
}

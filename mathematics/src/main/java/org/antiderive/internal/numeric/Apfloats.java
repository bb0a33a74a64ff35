package org.antiderive.internal.numeric;

import com.google.common.util.concurrent.Uninterruptibles;
import java.util.Properties;
import java.util.function.Supplier;
import org.antiderive.internal.term.OutOfTimeException;
import org.antiderive.internal.term.Scope;
import org.apfloat.Apcomplex;
import org.apfloat.ApfloatContext;
import org.apfloat.ApfloatInterruptedException;
import org.apfloat.spi.BuilderFactory;

/** Holds apfloat to a problem's time limit, and to Java's convention for interrupts. */
public final class Apfloats {
  /** apfloat asks its thread's context for the factory whenever it makes a number. */
  private static final class Watchful extends ApfloatContext {
    static final Watchful INSTANCE = new Watchful();

    private Watchful() {
      super(settings());
    }

    private static Properties settings() {
      Properties settings = new Properties();
      settings.setProperty(NUMBER_OF_PROCESSORS, "1");
      settings.setProperty(CLEANUP_AT_EXIT, "false");
      return settings;
    }

    @Override
    public BuilderFactory getBuilderFactory() {
      Scope.tick();
      return super.getBuilderFactory();
    }
  }

  private static volatile boolean loaded;

  private Apfloats() {}

  /**
   * Comes before any use of apfloat. Its constants are made by code that throws on an interrupt,
   * which would lose their class for good, so they are made on a thread that nobody interrupts.
   */
  static void load() {
    if (!loaded) {
      Thread loader = new Thread(() -> loaded = Apcomplex.ZERO.isZero(), "apfloat loader");
      loader.start();
      Uninterruptibles.joinUninterruptibly(loader);
    }
  }

  /** Does work that may be long, with the clock watched inside the library. */
  public static <T> T watched(Supplier<T> work) {
    Scope.check();
    load();
    ApfloatContext outer = ApfloatContext.getThreadContext();
    try {
      ApfloatContext.setThreadContext(Watchful.INSTANCE);
      return work.get();
    } catch (ApfloatInterruptedException e) {
      throw interrupted();
    } finally {
      if (outer == null) {
        ApfloatContext.removeThreadContext();
      } else {
        ApfloatContext.setThreadContext(outer);
      }
    }
  }

  /** What to throw for apfloat's own exception. The flag that it cleared is set again. */
  static OutOfTimeException interrupted() {
    Thread.currentThread().interrupt();
    return new OutOfTimeException();
  }
}

package org.antiderive.internal.rules;

import com.google.common.util.concurrent.Uninterruptibles;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.drools.modelcompiler.KieBaseBuilder;
import org.kie.api.KieBase;

/** Loads the kjar's compiled rules directly, which is several times faster than a KIE container. */
public final class BuiltInRules {
  private static final Queue<FutureTask<KieBase>> PRELOADED = new ConcurrentLinkedQueue<>();

  private BuiltInRules() {}

  /**
   * Starts the next {@link #load} on another thread. That thread touches no term, since classes
   * that initialise each other could deadlock if two threads began on them.
   */
  public static void preload() {
    FutureTask<KieBase> task = new FutureTask<>(BuiltInRules::build);
    PRELOADED.add(task);
    Thread loader = new Thread(task, "rule loader");
    loader.setDaemon(true);
    loader.start();
  }

  /** A new KieBase with the same rules as the classpath container's. */
  public static KieBase load() {
    FutureTask<KieBase> started = PRELOADED.poll();
    try {
      return started == null
          ? build()
          : Objects.requireNonNull(Uninterruptibles.getUninterruptibly(started));
    } catch (ExecutionException e) {
      return build(); // meets the same fault, on the caller's thread
    }
  }

  private static KieBase build() {
    return KieBaseBuilder.createKieBaseFromModel(BuiltInModels.load());
  }
}

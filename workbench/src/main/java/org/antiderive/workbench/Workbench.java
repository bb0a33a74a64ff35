package org.antiderive.workbench;

import com.google.common.base.Throwables;
import io.javalin.Javalin;
import java.io.IOException;
import java.net.BindException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import org.antiderive.Integrator;

/** The local web page for integrating, and for inspecting and editing rules. */
public final class Workbench implements AutoCloseable {
  private static final Duration TIME_LIMIT = Duration.ofSeconds(60);

  private final Guard guard = new Guard();
  private final Workers workers;
  private final Javalin server;

  Workbench(int port, RuleStore store, Duration timeLimit) throws IOException {
    if (port < 0 || port > 65535) {
      throw new IllegalArgumentException("a port is a number from 0 to 65535, not " + port);
    }
    LiveRules live = new LiveRules(store);
    workers = new Workers(timeLimit);
    server =
        Javalin.create(
            config -> {
              config.startup.showJavalinBanner = false;
              config.startup.showOldJavalinVersionWarning = false;
              config.startup.startupWatcherEnabled = false;
              config.routes.before(guard);
              Assets.serve(config);
              new Routes(config.routes, workers).serve(store, live);
            });
    listen(port);
    workers.begin(() -> warmUp(live.current().integrator()));
  }

  /** Starts a workbench whose edits last until it is closed. Port 0 stands for any free port. */
  public static Workbench start(int port) throws IOException {
    return new Workbench(port, new MemoryStore(), TIME_LIMIT);
  }

  /**
   * Starts a workbench that runs the rules in a folder and saves edits there, making it if need be.
   */
  public static Workbench start(int port, Path rulesFolder) throws IOException {
    return new Workbench(port, new FolderStore(rulesFolder), TIME_LIMIT);
  }

  /** Loads what the first requests need while the user is still opening the page. */
  private static void warmUp(Integrator integrator) {
    integrator.integrate("x^2*sqrt(a + b*x^2)").verify();
    integrator.ruleSet().rules();
  }

  private void listen(int port) throws IOException {
    try {
      server.start(Guard.LOOPBACK, port);
    } catch (RuntimeException e) {
      close();
      if (Throwables.getRootCause(e) instanceof BindException cause) {
        throw new IOException("cannot listen on port " + port + ": " + cause.getMessage(), e);
      }
      throw e;
    }
  }

  /** The page's address. It holds the token, and so lets anyone who has it run code. */
  public URI address() {
    return server.jettyServer().server().getURI().resolve("/?token=" + guard.token());
  }

  @Override
  public void close() {
    server.stop();
    workers.close();
  }
}

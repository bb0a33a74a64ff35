package org.antiderive.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.antiderive.workbench.Workbench;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Serves the workbench until the process is stopped. */
@Command(
    name = "workbench",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    description = "Serves a local page for integrating, and for inspecting and editing rules.",
    footer = {"", "Example:", "  antiderive workbench --rules my-rules"})
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class WorkbenchCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(names = "--port", paramLabel = "N", description = "The port (default: any free one).")
  private int port;

  @Option(
      names = "--rules",
      paramLabel = "FOLDER",
      description = "The folder of your own rules, where edits are saved; it is made if missing.")
  private @Nullable Path folder;

  @Override
  public Integer call() throws IOException {
    try (Workbench workbench =
        folder == null ? Workbench.start(port) : Workbench.start(port, folder)) {
      spec.commandLine().getOut().println(workbench.address());
      PrintWriter err = spec.commandLine().getErr();
      err.println(
          "Open this address in a browser, and keep it to yourself. Ctrl+C stops the workbench.");
      err.println(
          folder == null
              ? "Edits are not kept: use --rules FOLDER to save them."
              : "Edits are saved in " + folder + ".");
      new CountDownLatch(1).await();
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
    return Exit.OK;
  }
}

package org.antiderive.cli;

import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments of the commands that work through a problem file. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class FileOptions {
  @Parameters(paramLabel = "FILE", description = "The problems, or - for standard input.")
  private String name;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "How many integrals to do at once (default: one for each core).")
  private int threads = Runtime.getRuntime().availableProcessors();

  String name() {
    return name;
  }

  Pipeline pipeline() {
    return new Pipeline(threads);
  }
}

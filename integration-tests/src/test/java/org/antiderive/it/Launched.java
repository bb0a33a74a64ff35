package org.antiderive.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** One run of the packaged command, in a process of its own, from the project's root. */
record Launched(int status, String output) {
  static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

  static Launched run(String... args) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx1g",
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-jar",
                ROOT.resolve("cli/target/antiderive/lib/antiderive.jar").toString()));
    command.addAll(List.of(args));
    return run(new ProcessBuilder(command).directory(ROOT.toFile()));
  }

  /** Runs any other process. */
  static Launched run(ProcessBuilder builder) throws IOException, InterruptedException {
    Path output = Files.createTempFile("antiderive", ".out");
    Process process = builder.redirectErrorStream(true).redirectOutput(output.toFile()).start();
    try {
      assertThat(process.waitFor(10, TimeUnit.MINUTES)).as("the command ends").isTrue();
      return new Launched(process.exitValue(), Files.readString(output));
    } finally {
      process.destroyForcibly();
      Files.delete(output);
    }
  }

  /** Asserts the exit status and some texts in the output. */
  void expect(int expectedStatus, String... texts) {
    for (String text : texts) {
      assertThat(output).contains(text);
    }
    assertThat(status).as(output).isEqualTo(expectedStatus);
  }
}

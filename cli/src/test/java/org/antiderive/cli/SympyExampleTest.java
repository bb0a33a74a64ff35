package org.antiderive.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs examples/sympy_batch.py, where there is a Python with SymPy. */
@DisabledOnOs(OS.WINDOWS)
class SympyExampleTest {
  @TempDir Path folder;

  private static boolean hasSympy(String python) throws InterruptedException {
    try {
      return new ProcessBuilder(python, "-c", "import sympy").start().waitFor() == 0;
    } catch (IOException missing) {
      return false;
    }
  }

  @Test
  void sympyConfirmsEachAnswerOfOneProcess() throws IOException, InterruptedException {
    String python = hasSympy("python3") ? "python3" : "/usr/bin/python3";
    assumeTrue(hasSympy(python), "SymPy is not installed");
    Path launcher =
        Files.writeString(
            folder.resolve("antiderive"),
            "#!/bin/sh\nexec '%s' -XX:TieredStopAtLevel=1 %s \"$@\"\n"
                .formatted(
                    Path.of(System.getProperty("java.home"), "bin", "java"), Main.class.getName()));
    assertThat(launcher.toFile().setExecutable(true)).isTrue();
    ProcessBuilder script =
        new ProcessBuilder(python, "../examples/sympy_batch.py", launcher.toString())
            .redirectError(folder.resolve("errors").toFile());
    script.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    Process process = script.start();
    List<String> lines =
        new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
            .lines()
            .toList();
    assertThat(process.waitFor()).as(Files.readString(folder.resolve("errors"))).isZero();
    assertThat(lines).hasSize(3).allMatch(line -> line.endsWith("(checked)"));
    assertThat(lines.get(1)).contains("-> Si(x)");
  }
}

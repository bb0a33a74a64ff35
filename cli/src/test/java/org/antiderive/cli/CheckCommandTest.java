package org.antiderive.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {
  private static final String RULE =
      "rule \"a\" salience 100008 when $f : Integrand(form == \"x^2\") then $f.rewrite(\"%s\"); end";

  @TempDir Path folder;

  private Run check(String result) throws IOException {
    return Run.of(
        "check", Files.writeString(folder.resolve("a.drl"), RULE.formatted(result)).toString());
  }

  @Test
  void theSummaryCountsIntegrandsOnlyWhereThereWereAny() throws IOException {
    assertThat(check("x^3").out()).contains("1 rule checked: 1 error");
    assertThat(check("x^").out()).contains("no rule loads: 1 error");
  }

  @Test
  void aTerminalShowsProgress() throws IOException {
    System.setProperty("antiderive.terminal.2", "true");
    try {
      assertThat(check("x^3/3").err()).contains("] 0/1").endsWith("\r");
    } finally {
      System.clearProperty("antiderive.terminal.2");
    }
  }
}

package org.antiderive.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class ProgressTest {
  @Test
  void drawsBelowEachReplyAndLeavesNothingBehind() {
    StringWriter screen = new StringWriter();
    try (Progress progress = new Progress(new PrintWriter(screen), true, 3)) {
      progress.advance(() -> screen.write("reply\n"));
    }
    assertThat(screen.toString())
        .contains(" \rreply\n\r[##########--------------------] 1/3")
        .endsWith(" \r");
  }
}

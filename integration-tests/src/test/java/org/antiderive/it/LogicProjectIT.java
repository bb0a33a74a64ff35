package org.antiderive.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Reads what examples/logic printed when the build ran it against engine-core alone. */
class LogicProjectIT {
  @Test
  void printsTheStepsAndBothNormalForms() throws IOException {
    assertThat(Files.readAllLines(Path.of("target/examples/logic/build.log")))
        .anyMatch(line -> line.startsWith("nnf: spell out an implication: "))
        .contains(
            "nnf: not p and not q or not r and not s",
            "cnf: ((not p or not r) and (not q or not r)) and ((not p or not s) and (not q or not s))");
  }
}

package org.antiderive.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Reads what examples/kjar left when the build packaged and ran it. */
class KjarProjectIT {
  private static final Path PROJECT = Path.of("target/examples/kjar");

  @Test
  void buildsTheExecutableModelWithNoWarning() throws IOException {
    assertThat(Files.readAllLines(PROJECT.resolve("build.log")))
        .noneMatch(line -> line.contains("WARN") || line.contains("ERROR"));
    assertThat(PROJECT.resolve("target/classes/META-INF/kie/com.example/my-integrals/drools-model"))
        .exists();
  }

  @Test
  void itsOwnRuleFiresBesideTheBuiltInOnes() throws IOException {
    assertThat(Files.readAllLines(PROJECT.resolve("build.log")))
        .contains(
            "step: example: integrate the derivative of a power of x^x",
            "step: linearity: take out a constant factor",
            "answer: 3*x^(2*x)/2",
            "facts left: 0");
  }
}

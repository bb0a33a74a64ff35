package org.antiderive.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.antiderive.Integrator;
import org.antiderive.Result;
import org.junit.jupiter.api.Test;

/** Reads what examples/embedding printed when the build ran it against the installed artifacts. */
class ConsumerProjectIT {
  @Test
  void printsTheAntiderivativeAndTheRulesThatFired() throws IOException {
    Result expected = Integrator.create().integrate("x^2*sqrt(a + b*x^3)");

    assertThat(Files.readAllLines(Path.of("target/examples/embedding/build.log")))
        .containsSubsequence("fired: " + expected.steps().get(0).rule(), "answer: " + expected)
        .contains("reported: int(1/x, x) = log(x)", "reported: int(3*t^2, t) = t^3");
  }
}

package org.antiderive.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Iterables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchCommandTest {
  @TempDir Path folder;

  private List<JsonNode> batch(List<String> lines, String... options) throws IOException {
    Path file = Files.write(folder.resolve("problems.txt"), lines);
    Run run =
        Run.of(
            Stream.concat(Stream.of("batch", file.toString()), Stream.of(options))
                .toArray(String[]::new));
    assertThat(run.status()).isZero();
    assertThat(run.err()).isEmpty();
    return run.replies();
  }

  @Test
  void answersInTheOrderOfTheFile() throws IOException {
    List<String> lines = IntStream.range(1, 300).mapToObj(n -> "{t^" + n + ", t}").toList();
    List<JsonNode> replies = batch(lines, "--threads", "4", "--verify");
    assertThat(replies).hasSameSizeAs(lines);
    for (int line = 1; line <= replies.size(); line++) {
      JsonNode reply = replies.get(line - 1);
      assertThat(reply.get("line").asInt()).isEqualTo(line);
      assertThat(reply.get("result").asText()).isEqualTo("t^%d/%d", line + 1, line + 1);
      assertThat(reply.get("verified").asBoolean()).isTrue();
    }
  }

  @Test
  void aLinePastALimitCostsOnlyItself() throws IOException {
    List<JsonNode> replies =
        batch(
            List.of(
                "9^9^9^9*x",
                "1/0",
                "(".repeat(50_000) + "x" + ")".repeat(50_000),
                "x+".repeat(2_000_000) + "x",
                "{x, 2}",
                "2*x"));
    assertThat(replies)
        .extracting(reply -> reply.path("message").asText())
        .satisfiesExactly(
            message -> assertThat(message).contains("bits"),
            message -> assertThat(message).contains("division by zero"),
            message -> assertThat(message).contains("nesting"),
            message -> assertThat(message).contains("characters"),
            message -> assertThat(message).contains("cannot be a variable"),
            message -> assertThat(message).isEmpty());
    assertThat(Iterables.getLast(replies).get("result").asText()).isEqualTo("x^2");
  }

  @Test
  void everyLineGetsAReplyWhenTimeIsUp() throws IOException {
    assertThat(batch(List.of("x/(1 + x^4)", "x*sin(x)"), "--timeout", "0.000000001"))
        .extracting(reply -> reply.get("status").asText())
        .containsExactly("timeout", "timeout");
  }
}

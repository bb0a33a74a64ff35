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
  void aRowBringsItsOwnBoundsAndAssumptions() throws IOException {
    List<JsonNode> replies =
        batch(List.of("from,to,assume,integrand", "0,inf,a>0,exp(-a*x)", ",,,2*x"));

    assertThat(replies)
        .extracting(reply -> reply.get("result").asText())
        .containsExactly("1/a", "x^2");
    assertThat(replies.get(0).has("assumptions")).isFalse();
  }

  @Test
  void anOptionBeforeTheSubcommandCounts() throws IOException {
    Run run =
        Run.of(
            "--rules",
            "missing.drl",
            "batch",
            Files.writeString(folder.resolve("f"), "x").toString());

    assertThat(run.status()).isEqualTo(Exit.BAD_INPUT);
    assertThat(run.err()).contains("missing.drl");
  }

  @Test
  void readsAndWritesAnotherSystem() throws IOException {
    List<JsonNode> replies =
        batch(
            List.of("sinc(x)", "(1 + x)^a*(2 + x)^b*(3 + x)^c", "x^n"),
            "--input",
            "matlab",
            "--format",
            "maxima");

    assertThat(replies.get(0).get("result").asText()).isEqualTo("expintegral_si(%pi*x)/%pi");
    assertThat(replies.get(1).get("notes").toString()).contains("Maxima has no function appell_f1");
    assertThat(replies.get(2).get("exceptions").get(0).asText()).isEqualTo("notequal(n, -1)");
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

package org.antiderive.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.antiderive.internal.problems.ProblemFile;
import org.junit.jupiter.api.Test;

class PipelineTest {
  @Test
  void repliesBeforeTheNextLineIsWritten() throws Exception {
    PipedOutputStream typed = new PipedOutputStream();
    PipedInputStream input = new PipedInputStream(typed);
    typed.write("first\n".getBytes(StandardCharsets.UTF_8));
    List<String> replies = new ArrayList<>();
    new Pipeline(2)
        .run(
            new ProblemFile(input),
            ProblemFile.Entry::integrand,
            reply -> {
              replies.add(reply);
              try {
                typed.close();
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            });
    assertThat(replies).containsExactly("first");
  }

  @Test
  void holdsOnlyAWindowOfALongFile() throws Exception {
    byte[] lines = "x\n".repeat(50_000).getBytes(StandardCharsets.UTF_8);
    AtomicInteger held = new AtomicInteger();
    List<Integer> counts = new ArrayList<>();
    new Pipeline(2)
        .run(
            new ProblemFile(new ByteArrayInputStream(lines)),
            entry -> held.incrementAndGet(),
            count -> {
              counts.add(count);
              held.decrementAndGet();
            });
    assertThat(counts).hasSize(50_000);
    assertThat(Collections.max(counts)).isLessThan(10_000);
  }

  @Test
  void deliversInOrderUpToAFailure() throws Exception {
    List<String> lines = IntStream.range(0, 2000).mapToObj(String::valueOf).toList();
    byte[] text = String.join("\n", lines).getBytes(StandardCharsets.UTF_8);
    ProblemFile problems = new ProblemFile(new ByteArrayInputStream(text));
    List<String> replies = new ArrayList<>();
    assertThatThrownBy(
            () ->
                new Pipeline(8)
                    .run(
                        problems,
                        entry -> {
                          if (entry.integrand().equals("1500")) {
                            throw new IllegalStateException("broken");
                          }
                          return entry.integrand();
                        },
                        replies::add))
        .hasMessage("broken");
    assertThat(replies).isEqualTo(lines.subList(0, 1500));
  }

  @Test
  void stopsWhenTheSinkFails() throws Exception {
    byte[] lines = "x\n".repeat(50_000).getBytes(StandardCharsets.UTF_8);
    ProblemFile problems = new ProblemFile(new ByteArrayInputStream(lines));
    AtomicInteger offered = new AtomicInteger();
    assertThatThrownBy(
            () ->
                new Pipeline(4)
                    .run(
                        problems,
                        ProblemFile.Entry::integrand,
                        reply -> {
                          offered.incrementAndGet();
                          throw new IllegalStateException("closed");
                        }))
        .hasMessage("closed");
    assertThat(offered).hasValue(1);
  }
}

package org.antiderive.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import jdk.jshell.SnippetEvent;
import jdk.jshell.SourceCodeAnalysis.CompletionInfo;
import org.junit.jupiter.api.Test;

/**
 * Runs the manual's Java from its section on expressions on, and compares the values in its
 * comments.
 */
class EmbeddingPageTest {
  private static final String START =
      """
      import java.nio.file.*;
      import java.util.*;
      import org.antiderive.*;
      import org.antiderive.rules.*;
      Integrator integrator = Integrator.create();
      """;

  @Test
  void theExamplesGiveWhatTheirCommentsSay() throws IOException {
    String page = Files.readString(Path.of("../docs/embedding.md"));
    StringBuilder script = new StringBuilder(START + "List<String> found = new ArrayList<>();\n");
    List<String> promised = new ArrayList<>();
    Pattern shown = Pattern.compile("(.+); +// ([^:]+).*");
    Pattern.compile("(?s)```java\n(.*?)```")
        .matcher(page.substring(page.indexOf("### Expressions")))
        .results()
        .flatMap(block -> block.group(1).lines())
        .forEach(
            line -> {
              Matcher value = shown.matcher(line);
              if (value.matches()) {
                promised.add(value.group(2));
              }
              script
                  .append(value.matches() ? "found.add(\"\" + " + value.group(1) + ");" : line)
                  .append('\n');
            });
    assertThat(promised).hasSizeGreaterThan(5);
    assertThat(lastValue(script + "found;")).isEqualTo(promised.toString());
  }

  private static String lastValue(String script) {
    try (JShell shell =
        JShell.builder().executionEngine("local").compilerOptions("-proc:none").build()) {
      shell.addToClasspath(System.getProperty("java.class.path"));
      String value = "";
      for (String rest = script; !rest.isBlank(); ) {
        CompletionInfo next = shell.sourceCodeAnalysis().analyzeCompletion(rest);
        SnippetEvent event = shell.eval(next.source()).get(0);
        assertThat(event.status()).as(next.source()).isEqualTo(Snippet.Status.VALID);
        assertThat(event.exception()).as(next.source()).isNull();
        value = event.value();
        rest = next.remaining();
      }
      return value;
    }
  }
}

package org.antiderive.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.antiderive.internal.text.TextFiles;
import org.junit.jupiter.api.Test;

/**
 * Keeps the generated pages in step with the rules. With {@code docs.regenerate} set, it writes
 * them first.
 */
class GeneratedDocsTest {
  @Test
  void theGeneratedPagesDescribeTheRulesAsTheyAre() throws IOException {
    Path docs = Files.isDirectory(Path.of("rules-drl")) ? Path.of("docs") : Path.of("../docs");
    Map<String, String> pages = new ReferencePages().pages();
    if (Boolean.getBoolean("docs.regenerate")) {
      for (String path : pagesIn(docs)) {
        Files.delete(docs.resolve(path));
      }
      for (Map.Entry<String, String> page : pages.entrySet()) {
        Files.writeString(docs.resolve(page.getKey()), page.getValue());
      }
    }

    Set<String> stale = new TreeSet<>(pagesIn(docs));
    stale.addAll(pages.keySet());
    for (Map.Entry<String, String> page : pages.entrySet()) {
      Path file = docs.resolve(page.getKey());
      if (Files.exists(file) && TextFiles.read(file).equals(page.getValue())) {
        stale.remove(page.getKey());
      }
    }
    assertThat(stale).as("pages that are out of date; run " + ReferencePages.COMMAND).isEmpty();
  }

  private static List<String> pagesIn(Path docs) throws IOException {
    try (Stream<Path> files = Files.list(docs.resolve("rules"))) {
      return files
          .map(file -> "rules/" + file.getFileName())
          .filter(path -> path.endsWith(".md"))
          .toList();
    }
  }
}

package org.antiderive.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.antiderive.rules.RuleSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RulesCommandTest {
  @Test
  void listsEveryRuleAsJsonByFallingSalience() throws IOException {
    List<JsonNode> rules = Run.of("rules", "--json").replies();

    assertThat(rules)
        .hasSameSizeAs(RuleSet.builtIn().rules())
        .allSatisfy(
            rule ->
                assertThat(rule.fieldNames())
                    .toIterable()
                    .contains("name", "id", "salience", "enabled", "form", "example", "file"));
    assertThat(rules)
        .extracting(rule -> rule.get("salience").asInt())
        .isSortedAccordingTo(Comparator.reverseOrder());
  }

  @Test
  void printsOneRuleAsAFileThatPassesItsCheck(@TempDir Path folder) throws IOException {
    Path copy =
        Files.writeString(folder.resolve("mine.drl"), Run.of("rules", "binomial-003").out());

    Run check = Run.of("check", copy.toString());

    assertThat(check.out()).startsWith("1 rule checked").contains("0 errors, 0 warnings");
    assertThat(check.status()).isEqualTo(Exit.OK);
  }

  @Test
  void searchesForText() {
    assertThat(Run.of("rules", "LINEARITY:").out().lines())
        .hasSizeGreaterThan(2)
        .allMatch(line -> line.contains("linearity: "));
  }

  @Test
  void anUnknownNameIsBadInput() {
    Run run = Run.of("rules", "binomial-999");

    assertThat(run.err()).contains("no rule has 'binomial-999'");
    assertThat(run.status()).isEqualTo(Exit.BAD_INPUT);
  }
}

package org.antiderive.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Edits rules with the packaged command, as docs/editing-rules.md tells a user to. */
class EditingRulesIT {
  @TempDir Path folder;

  @Test
  void theBuiltInRulesPassTheirCheck() throws Exception {
    Launched.run("check").expect(0, "0 errors, 0 warnings");
  }

  @Test
  void theShippedExamplesPassTheirCheck() throws Exception {
    Launched.run("check", "examples/rules").expect(0, "10 rules checked", "0 errors, 0 warnings");
  }

  @Test
  void aCopyWithItsResultDoubledTakesOverAndIsFoundOut() throws Exception {
    String copy =
        Launched.run("rules", "binomial-003").output().replace("rewrite(\"", "rewrite(\"2*");
    String file = Files.writeString(folder.resolve("mine.drl"), copy).toString();

    Launched.run("--json", "--rules", file, "x^2*sqrt(a + b*x^3)")
        .expect(1, "\"rules\":[\"binomial-003\"]", "\"verified\":false");
    Launched.run("check", file).expect(1, "mine.drl:", "the identity is false for a = a");
    Launched.run("score", "--rules", file, "examples/problems.m").expect(1, "A -> W  line 2");
  }

  @Test
  void aRuleFileTeachesANewIntegral() throws Exception {
    Launched.run("score", "--rules", "examples/rules/add-a-rule.drl", "examples/problems.m")
        .expect(0, "F -> A  line 6");
  }

  @Test
  void aSpreadsheetRowTakesAnIntegral() throws Exception {
    String integrand = "elliptic_k(5*x)";
    Launched taught =
        Launched.run("--steps", "--rules", "examples/rules/workbook.drl.xlsx", integrand);

    taught.expect(0, "1. example: integrate the complete elliptic integral K", "verified: true");
    assertThat(taught.output()).doesNotContainIgnoringCase("log4j");
  }

  @Test
  void aFileThatWouldBeIgnoredIsBadInput() throws Exception {
    Files.copy(
        Launched.ROOT.resolve("examples/rules/workbook.drl.xlsx"), folder.resolve("mine.xlsx"));

    Launched.run("--rules", folder.toString(), "x").expect(2, "rename it to mine.drl.xlsx");
  }
}

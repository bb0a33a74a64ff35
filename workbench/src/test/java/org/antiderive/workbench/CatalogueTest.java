package org.antiderive.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import org.antiderive.workbench.Client.Response;
import org.junit.jupiter.api.Test;

class CatalogueTest extends Served {
  @Test
  void rulesAreListedByFallingSalience() throws IOException {
    JsonNode rules = client.get("/api/rules").json();
    assertThat(rules).extracting(rule -> -rule.get("salience").asInt()).isSorted();
    assertThat(rules.findValuesAsText("id")).contains("binomial-003");
    assertThat(rules.findValuesAsText("family")).contains("basic");
  }

  @Test
  void aRuleIsShownAsMathematicsAndAsDrlWithItsFirings() throws IOException {
    client.integrate("x^7");
    client.integrate("x^8");
    Response rule = client.get("/api/rule", "name", POWER_RULE);
    assertThat(rule.at("/summary/firings")).isEqualTo("2");
    assertThat(rule.at("/mathematics/conditions/0")).isEqualTo("m \\ne -1");
    assertThat(rule.at("/drl")).contains("rule \"" + POWER_RULE + "\"");
  }

  @Test
  void theWordsOfARuleAreExplained() throws IOException {
    JsonNode words = client.get("/api/rule", "name", "binomial-033").json().get("words");
    assertThat(words.fieldNames())
        .toIterable()
        .anyMatch(word -> word.startsWith("positiveInteger("));
  }

  @Test
  void anUnknownRuleIsNotFound() throws IOException {
    assertThat(client.get("/api/rule", "name", "no such rule").status()).isEqualTo(404);
  }
}

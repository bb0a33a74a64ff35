package org.antiderive.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ScenarioTest extends Served {
  @Test
  void eachProblemIsComparedWithTheBuiltInRules() throws IOException {
    Files.writeString(
        folder.resolve("t.drl.csv"),
        "form,result,salience\nx^6,x^7,100008\nx^5,(x^6 + 6*exp(x) - 6*(cosh(x) + sinh(x)))/6,100018\n");
    String problems = "(* three *)\nx^6\n{x^5, x, 1, x^6/6}\ncos(x)\n";
    List<String> changes = new ArrayList<>();
    while (changes.size() < 3) {
      JsonNode reply =
          client
              .post("/api/scenario", new Scenario.Request(problems, null, changes.size(), 0))
              .json();
      assertThat(reply.get("total").asInt()).isEqualTo(3);
      reply
          .get("rows")
          .forEach(row -> changes.add(row.get("change").asText() + row.at("/after/mark").asText()));
    }
    assertThat(changes).containsExactly("worseW", "worseB", "sameA");
  }

  @Test
  void noProblemsAreRefused() throws IOException {
    assertThat(client.post("/api/scenario", Map.of("problems", "")).at("/message"))
        .contains("no problem");
  }
}

package org.antiderive.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.antiderive.workbench.Client.Response;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EditingTest extends Served {
  private static final String FILE = "power.drl";

  private String copy;
  private String doubled;

  @BeforeEach
  void copyThePowerRule() throws IOException {
    copy = client.get("/api/draft", "rule", POWER_RULE).at("/text");
    doubled = copy.replace("rewrite(\"", "rewrite(\"2*");
  }

  @AfterEach
  void emptyTheFolder() throws IOException {
    MoreFiles.deleteDirectoryContents(folder);
  }

  private Response save(String was, String text) throws IOException {
    return client.post("/api/save", new Edit(FILE, was, text, "x^3"));
  }

  private String runningAnswer() throws IOException {
    return client.integrate("x^3").at("/answer/result/plain");
  }

  @Test
  void checkingRefutesAFalseRuleAtItsLineAndChangesNothing() throws IOException {
    Response trial = client.post("/api/check", new Edit(FILE, null, doubled, null));
    assertThat(trial.at("/findings/0/here")).isEqualTo("true");
    assertThat(doubled.lines().toList().get(trial.json().at("/findings/0/line").asInt() - 1))
        .contains("rewrite");
    assertThat(trial.at("/before/verified")).isEqualTo("true");
    assertThat(trial.at("/after/verified")).isEqualTo("false");
    assertThat(folder).isEmptyDirectory();
    assertThat(runningAnswer()).isEqualTo("x^4/4");
  }

  @Test
  void aSavedEditRunsUntilItIsUndone() throws IOException {
    save(null, doubled);
    assertThat(folder.resolve(FILE)).hasContent(doubled);
    assertThat(runningAnswer()).isEqualTo("x^4/2");
    assertThat(client.get("/api/draft", "rule", POWER_RULE).at("/was")).isEqualTo(doubled);
    save(doubled, null);
    assertThat(folder.toFile().list()).containsExactly(".history");
    assertThat(runningAnswer()).isEqualTo("x^4/4");
  }

  @Test
  void aBrokenEditLeavesTheFileAndTheRunningRules() throws IOException {
    save(null, doubled);
    for (String broken :
        List.of(
            copy.replace("then", ""),
            copy.replace("rewrite", "write"),
            copy.replace("(m+1)", "(m+"),
            "")) {
      Response trial = save(doubled, broken);
      assertThat(trial.at("/loads")).isEqualTo("false");
      assertThat(trial.json().get("findings")).isNotEmpty();
    }
    assertThat(folder.resolve(FILE)).hasContent(doubled);
    assertThat(runningAnswer()).isEqualTo("x^4/2");
  }

  @Test
  void changesMadeElsewhereAreRunAndNotOverwritten() throws IOException {
    Files.writeString(folder.resolve(FILE), doubled);
    assertThat(runningAnswer()).isEqualTo("x^4/2");
    assertThat(save(null, copy).status()).isEqualTo(409);
    assertThat(save(copy, null).status()).isEqualTo(409);
    assertThat(folder.resolve(FILE)).hasContent(doubled);
  }

  @Test
  void aFileBrokenElsewhereIsReportedAndCanBeMended() throws IOException {
    Files.writeString(folder.resolve(FILE), "rule");
    Response reply = client.integrate("x^3");
    assertThat(reply.at("/answer/status")).isEqualTo("solved");
    assertThat(reply.at("/fault")).contains(FILE);
    save("rule", copy);
    assertThat(client.integrate("x^3").at("/fault")).isEmpty();
  }

  @Test
  void theNewRulePassesItsCheckAndFires() throws IOException {
    Response trial =
        client.post("/api/check", new Edit(FILE, null, client.get("/api/draft").at("/text"), null));
    assertThat(trial.json().get("findings")).isEmpty();
    assertThat(trial.at("/after/steps/0/rule")).startsWith("mine:");
  }

  @Test
  void aRuleCanBeSwitchedOff() throws IOException {
    Response trial = save(null, client.get("/api/draft", "off", POWER_RULE).at("/text"));
    assertThat(trial.json().at("/after/steps").findValuesAsText("rule")).doesNotContain(POWER_RULE);
    assertThat(client.get("/api/rule", "name", POWER_RULE).at("/summary/enabled"))
        .isEqualTo("false");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"../a.drl", "a/../../a.drl", "..\\a.drl", ".hidden.drl", "a.txt", "a.drl.csv", ""})
  void onlyDrlFilesInsideTheFolderMayBeNamed(String name) throws IOException {
    assertThat(client.post("/api/save", Map.of("file", name, "text", copy)).status())
        .isEqualTo(400);
    assertThat(folder.getParent().toFile().list()).containsExactly("my rules");
  }

  @Test
  void withoutAFolderEditsAreKeptInMemory() throws IOException {
    try (Workbench unsaved = Workbench.start(0)) {
      Client other = Client.of(unsaved);
      other.post("/api/save", new Edit(FILE, null, doubled, null));
      assertThat(other.integrate("x^3").at("/answer/result/plain")).isEqualTo("x^4/2");
      assertThat(other.get("/api/files").json().get("folder").isNull()).isTrue();
      assertThat(Path.of(FILE)).doesNotExist();
    }
  }

  @Test
  void aDeclaredFunctionIsListedCompletedAndPlotted() throws IOException {
    Response trial = save(null, client.get("/api/draft?function=").at("/text"));
    assertThat(trial.json().get("findings")).isEmpty();
    assertThat(client.get("/api/functions").at("/0/signature")).isEqualTo("gd(z)");
    assertThat(client.get("/api/words").json().findValuesAsText("signature"))
        .contains("gd(z)", "integer(u, ...)");
    assertThat(client.get("/api/draft", "function", "gd(z)").at("/file")).isEqualTo(FILE);
    Response curves =
        client.post("/api/plot", client.integrate("gd(x)*sech(x)").json().at("/answer/plot"));
    assertThat(curves.json().at("/integrand/300").asDouble()).isBetween(0.146, 0.147);
  }

  @Test
  void aCopyOfABuiltInFunctionPassesItsCheck() throws IOException {
    String text = client.get("/api/draft", "function", "erf(z)").at("/text");
    assertThat(client.post("/api/check", new Edit(FILE, null, text, null)).body())
        .contains("\"loads\":true,\"findings\":[]");
  }
}

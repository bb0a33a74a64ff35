package org.antiderive.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.antiderive.workbench.Client.Response;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class HistoryTest extends Served {
  private String rule;

  @BeforeEach
  void startAfresh() throws IOException {
    MoreFiles.deleteDirectoryContents(folder);
    rule = client.get("/api/draft").at("/text");
  }

  @Test
  void savesSurviveARestartAndCanBeComparedAndRestoredAfterARenaming() throws IOException {
    String changed = rule.replace("100000", "100008");
    client.post("/api/save", new Edit("a.drl", null, rule, null));
    client.post("/api/save", new Edit("a.drl", rule, changed, null));
    client.post("/api/rename", new Editing.Naming("a.drl", "sub/b.drl"));
    try (Workbench restarted = Workbench.start(0, folder)) {
      Client later = Client.of(restarted);
      assertThat(later.get("/api/history").json().findValuesAsText("action"))
          .containsExactly("renamed", "changed", "created");
      assertThat(later.get("/api/difference?save=2").json().get("lines"))
          .extracting(JsonNode::asText)
          .contains("-    salience 100000", "+    salience 100008");
      assertThat(later.post("/api/restore", new Editing.Restoring(2, true)).at("/save"))
          .isEqualTo("4");
    }
    assertThat(folder.resolve("sub/b.drl")).hasContent(rule);
    assertThat(folder.resolve("a.drl")).doesNotExist();
  }

  @Test
  void aRenamingKeepsTheKindAndOverwritesNothing() throws IOException {
    Files.writeString(folder.resolve("a.drl"), rule);
    Files.writeString(folder.resolve("b.drl"), rule.replace("mine:", "other:"));
    assertThat(Stream.of("b.drl", "a.drl.csv", "../a.drl"))
        .map(to -> client.post("/api/rename", new Editing.Naming("a.drl", to)).status())
        .containsExactly(409, 400, 400);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.drl", "b.drl");
  }

  @Test
  void aSaveKeepsTheEncodingAndTheLineEndings() throws IOException {
    Files.writeString(folder.resolve("a.drl"), rule.replace("\n", "\r\n"), StandardCharsets.UTF_16);
    client.post("/api/save", new Edit("a.drl", rule, rule + "// é\n", null));
    assertThat(folder.resolve("a.drl"))
        .hasBinaryContent(
            (rule + "// é\n").replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16));
  }

  @Test
  void aTableThatWasChangedElsewhereIsNotOverwritten() throws IOException {
    Files.writeString(folder.resolve("t.drl.csv"), "form,result\nx^x,1\n");
    String version = client.get("/api/table?file=t.drl.csv").at("/version");
    Files.writeString(folder.resolve("t.drl.csv"), "form,result\nx^x,2\n");
    Response reply =
        client.post(
            "/api/save-table",
            new TableEdit("t.drl.csv", null, version, List.of(), Set.of(), null));
    assertThat(reply.status()).isEqualTo(409);
  }

  @Test
  void aDamagedRecordIsListedAsSuch() throws IOException {
    Files.writeString(Files.createDirectory(folder.resolve(".history")).resolve("1.json"), "{");
    assertThat(client.get("/api/history").at("/0/action")).isEqualTo("damaged");
    assertThat(client.get("/api/difference?save=1").at("/message")).contains("damaged");
  }
}

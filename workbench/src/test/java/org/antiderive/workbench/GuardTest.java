package org.antiderive.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import org.antiderive.workbench.Client.Response;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GuardTest extends Served {
  @Test
  void theAddressIsOnLoopbackAndOpensThePage() throws IOException {
    assertThat(workbench.address().toString())
        .matches("http://127\\.0\\.0\\.1:\\d+/\\?token=[0-9a-f]{32}");
    Response page = client.with("Authorization", "").get("/?" + workbench.address().getQuery());
    assertThat(page.body()).contains("<title>Antiderive workbench</title>");
    assertThat(page.head()).contains("default-src 'self'", "frame-ancestors 'none'", "no-referrer");
  }

  @ParameterizedTest
  @CsvSource({
    "GET, /",
    "GET, /?token=0",
    "GET, /api/rules",
    "GET, /api/files",
    "POST, /api/integrate",
    "POST, /api/check",
    "POST, /api/save"
  })
  void theTokenIsNeeded(String method, String path) throws IOException {
    assertThat(client.with("Authorization", "").send(method, path, "{}").status()).isEqualTo(401);
    assertThat(client.with("Authorization", "Bearer 0").send(method, path, "{}").status())
        .isEqualTo(401);
  }

  @Test
  void anAssetsPathDoesNotLeadToTheRoutes() throws IOException {
    assertThat(client.with("Authorization", "").get("/page/../api/files").status()).isIn(401, 404);
  }

  @Test
  void eachWorkbenchHasItsOwnToken() {
    assertThat(new Guard().token()).isNotEqualTo(new Guard().token());
  }

  @ParameterizedTest
  @CsvSource({
    "Host, localhost:PORT, 200",
    "Host, other.example:PORT, 403",
    "Host, 127.0.0.1.example:PORT, 403",
    "Host, 127.0.0.1, 403",
    "Origin, http://127.0.0.1:PORT, 200",
    "Origin, http://other.example, 403",
    "Origin, http://127.0.0.1:1, 403",
    "Origin, null, 403"
  })
  void onlyItsOwnHostAndOriginAreAccepted(String header, String value, int status)
      throws IOException {
    Client sender = client.with(header, value.replace("PORT", "" + workbench.address().getPort()));
    assertThat(sender.get("/api/files").status()).isEqualTo(status);
    assertThat(sender.get("/page/main.js").status()).isEqualTo(status);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/page/../Guard.class",
        "/page/%2e%2e/Guard.class",
        "/page/rules",
        "/page/none.js",
        "/lib/other/a.js"
      })
  void nothingButAssetsIsServed(String path) throws IOException {
    assertThat(client.get(path).status()).isBetween(400, 404);
  }

  @Test
  void aLargeRequestIsRefused() throws IOException {
    Response reply = client.send("POST", "/api/integrate", " ".repeat(Json.MAX_REQUEST_BYTES + 1));
    assertThat(reply.status()).isEqualTo(413);
    assertThat(reply.at("/message")).contains("1 MiB");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{} | integrand is missing",
        "null | is missing",
        "{ | not the JSON",
        "[1] | not the JSON",
        "{\"integrand\": \"x\", \"colour\": 1} | no field named colour"
      })
  void aBadRequestIsExplained(String body, String message) throws IOException {
    Response reply = client.send("POST", "/api/integrate", body);
    assertThat(reply.status()).isEqualTo(400);
    assertThat(reply.at("/message")).contains(message);
  }

  @Test
  void aPortInUseIsNamed() {
    int port = workbench.address().getPort();
    assertThatThrownBy(() -> Workbench.start(port))
        .isInstanceOf(IOException.class)
        .hasMessageContaining("port " + port);
  }
}

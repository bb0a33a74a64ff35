package org.antiderive.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.URLEncoder;
import java.util.HashMap;
import java.util.Map;

/** Speaks HTTP to a test's own workbench over a bare socket, so that every header can be chosen. */
record Client(URI address, Map<String, String> headers) {
  private static final ObjectMapper MAPPER = new ObjectMapper();

  record Response(int status, String head, String body) {
    JsonNode json() throws IOException {
      return MAPPER.readTree(body);
    }

    String at(String pointer) throws IOException {
      return json().at(pointer).asText();
    }
  }

  static Client of(Workbench workbench) {
    URI address = workbench.address();
    String token = address.getQuery().substring("token=".length());
    return new Client(
        address, Map.of("Host", address.getAuthority(), "Authorization", "Bearer " + token));
  }

  Client with(String header, String value) {
    Map<String, String> changed = new HashMap<>(headers);
    changed.put(header, value);
    return new Client(address, changed);
  }

  Response get(String path) throws IOException {
    return send("GET", path, "");
  }

  Response get(String path, String key, String value) throws IOException {
    return get(path + "?" + key + "=" + URLEncoder.encode(value, UTF_8));
  }

  Response post(String path, Object body) throws IOException {
    return send("POST", path, MAPPER.writeValueAsString(body));
  }

  Response integrate(String integrand) throws IOException {
    return post("/api/integrate", Question.of(integrand));
  }

  Response send(String method, String path, String body) throws IOException {
    StringBuilder request = new StringBuilder(method + " " + path + " HTTP/1.0\r\n");
    headers.forEach((name, value) -> request.append(name + ": " + value + "\r\n"));
    request.append("Content-Length: " + body.getBytes(UTF_8).length + "\r\n\r\n" + body);
    try (Socket socket = new Socket(address.getHost(), address.getPort())) {
      socket.getOutputStream().write(request.toString().getBytes(UTF_8));
      String reply = new String(socket.getInputStream().readAllBytes(), UTF_8);
      int gap = reply.indexOf("\r\n\r\n");
      return new Response(
          Integer.parseInt(reply.substring(9, 12)),
          reply.substring(0, gap),
          reply.substring(gap + 4));
    }
  }
}

package org.antiderive.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.ImmutableMap;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HttpStatus;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * Admits only the workbench's own page. DRL is code, so whoever may send a rule may run anything.
 *
 * <p>The token keeps out other users of the machine, the Origin check other sites in the same
 * browser, and the Host check a site whose name has been pointed at the loopback address. The token
 * is not kept in a cookie, since browsers send those to every port of a host.
 */
final class Guard implements Handler {
  static final String LOOPBACK = "127.0.0.1";

  private static final String BEARER = "Bearer ";

  // KaTeX lays out formulas with style attributes; scripts come only from the server's files.
  private static final ImmutableMap<String, String> HEADERS =
      ImmutableMap.of(
          "Content-Security-Policy",
          "default-src 'self'; style-src 'self' 'unsafe-inline'; base-uri 'none';"
              + " form-action 'none'; frame-ancestors 'none'",
          "Cross-Origin-Resource-Policy",
          "same-origin",
          "Referrer-Policy",
          "no-referrer",
          "X-Content-Type-Options",
          "nosniff",
          "Cache-Control",
          "no-store");

  private final String token;

  Guard() {
    byte[] secret = new byte[16];
    new SecureRandom().nextBytes(secret);
    token = HexFormat.of().formatHex(secret);
  }

  String token() {
    return token;
  }

  @Override
  public void handle(Context request) {
    HEADERS.forEach(request::header);
    String host = request.header("Host");
    if (!isOwn(host, request.req().getLocalPort())) {
      throw new Refusal(HttpStatus.FORBIDDEN, "the Host header does not name this workbench");
    }
    String origin = request.header("Origin");
    if (origin != null && !origin.equals("http://" + host)) {
      throw new Refusal(HttpStatus.FORBIDDEN, "requests from another Origin are not accepted");
    }
    if (!Assets.isAsset(request.path()) && !hasToken(request)) {
      throw new Refusal(
          HttpStatus.UNAUTHORIZED,
          "the token is missing or wrong: open the address that 'antiderive workbench' printed");
    }
  }

  private static boolean isOwn(@Nullable String host, int port) {
    String withPort = host == null || host.contains(":") ? host : host + ":80";
    return (LOOPBACK + ":" + port).equals(withPort) || ("localhost:" + port).equals(withPort);
  }

  private boolean hasToken(Context request) {
    String header = request.header("Authorization");
    String offered =
        header != null && header.startsWith(BEARER)
            ? header.substring(BEARER.length())
            : request.queryParam("token");
    return offered != null && MessageDigest.isEqual(offered.getBytes(UTF_8), token.getBytes(UTF_8));
  }
}

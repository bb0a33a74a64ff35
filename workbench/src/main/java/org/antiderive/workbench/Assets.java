package org.antiderive.workbench;

import com.google.common.collect.ImmutableList;
import com.google.common.io.Resources;
import io.javalin.config.JavalinConfig;
import io.javalin.http.ContentType;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.Objects;
import java.util.Properties;
import java.util.regex.Pattern;

/** Serves the page, its modules under /page/, and its libraries from WebJars under /lib/. */
final class Assets {
  private static final String HOME = "org/antiderive/workbench/";
  private static final ImmutableList<String> LIBRARIES =
      ImmutableList.of("katex", "codemirror", "uplot");

  /** No segment starts with a dot, so a path cannot climb out of its folder. */
  private static final Pattern FILE = Pattern.compile("([\\w-]+/)*\\w[\\w.-]*\\.\\w+");

  private Assets() {}

  static void serve(JavalinConfig config) {
    config.routes.get("/", request -> send(request, HOME, "index.html"));
    folder(config, "/page/", HOME + "page/");
    for (String library : LIBRARIES) {
      String root = "META-INF/resources/webjars/" + library + "/" + version(library) + "/";
      folder(config, "/lib/" + library + "/", root);
    }
  }

  /** Whether the path is that of a script, style or font: the same for everyone, and no secret. */
  static boolean isAsset(String path) {
    return path.startsWith("/page/") || path.startsWith("/lib/");
  }

  private static void folder(JavalinConfig config, String path, String root) {
    config.routes.get(path + "<file>", request -> send(request, root, request.pathParam("file")));
  }

  private static void send(Context request, String root, String file) throws IOException {
    URL found = FILE.matcher(file).matches() ? Assets.class.getResource("/" + root + file) : null;
    if (found == null) {
      throw new Refusal(HttpStatus.NOT_FOUND, "there is no such file");
    }
    String type = ContentType.mimeTypeByExtension(file.substring(file.lastIndexOf('.') + 1));
    request
        .contentType(Objects.requireNonNullElse(type, ContentType.OCTET_STREAM))
        .result(Resources.toByteArray(found));
  }

  private static String version(String library) {
    String file = "/META-INF/maven/org.webjars.npm/" + library + "/pom.properties";
    try (InputStream in = Resources.getResource(Assets.class, file).openStream()) {
      Properties properties = new Properties();
      properties.load(in);
      return properties.getProperty("version");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

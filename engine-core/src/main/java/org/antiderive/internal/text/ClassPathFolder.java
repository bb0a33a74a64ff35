package org.antiderive.internal.text;

import com.google.common.io.Resources;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** Reads the DRL files of a folder on the class path, in a jar or not. */
public final class ClassPathFolder {
  private ClassPathFolder() {}

  /** The text of each DRL file in or below the folder of the given one, by resource name. */
  public static SortedMap<String, String> drlBeside(Class<?> owner, String known) {
    String folder = known.substring(0, known.lastIndexOf('/') + 1);
    SortedMap<String, String> texts = new TreeMap<>();
    try {
      URL url = Resources.getResource(owner, "/" + known);
      if (url.openConnection() instanceof JarURLConnection connection) {
        JarFile jar = connection.getJarFile();
        for (JarEntry entry : Collections.list(jar.entries())) {
          if (entry.getName().startsWith(folder) && entry.getName().endsWith(".drl")) {
            try (InputStream in = jar.getInputStream(entry)) {
              texts.put(entry.getName(), new String(in.readAllBytes(), StandardCharsets.UTF_8));
            }
          }
        }
        return texts;
      }
      Path root = Path.of(url.toURI()).resolveSibling("");
      try (Stream<Path> files = Files.walk(root)) {
        for (Path file : files.filter(path -> path.toString().endsWith(".drl")).toList()) {
          texts.put(
              folder + root.relativize(file).toString().replace('\\', '/'), Files.readString(file));
        }
      }
      return texts;
    } catch (IOException | URISyntaxException e) {
      throw new IllegalStateException("the folder " + folder + " cannot be read", e);
    }
  }
}

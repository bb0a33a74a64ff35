package org.antiderive.rules;

import com.google.common.base.Suppliers;
import com.google.common.io.Resources;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.jar.JarEntry;
import java.util.stream.Stream;
import org.antiderive.internal.rules.RuleFile;

/** The DRL text that the kjar carries beside its compiled rules, parsed on first use. */
final class BuiltInSources {
  /** The driver's two rules, which are not integration rules. */
  private static final String DRIVER = "rules/driver.drl";

  private static final Supplier<List<ParsedRule>> RULES = Suppliers.memoize(BuiltInSources::read);

  private BuiltInSources() {}

  /** Every built-in integration rule, in the order of the files. */
  static List<ParsedRule> rules() {
    return RULES.get();
  }

  private static List<ParsedRule> read() {
    try {
      List<ParsedRule> rules = new ArrayList<>();
      for (String name : new TreeSet<>(resourceNames())) {
        if (name.startsWith("rules/") && name.endsWith(".drl") && !name.equals(DRIVER)) {
          DrlReader reader =
              new DrlReader(
                  RuleFile.drl(name, Resources.toString(resource(name), StandardCharsets.UTF_8)),
                  true);
          if (!reader.faults().isEmpty()) {
            throw new IllegalStateException(reader.faults().get(0).toString());
          }
          rules.addAll(reader.rules());
        }
      }
      return List.copyOf(rules);
    } catch (IOException | URISyntaxException e) {
      throw new IllegalStateException("the text of the built-in rules cannot be read", e);
    }
  }

  private static URL resource(String name) {
    return Resources.getResource(BuiltInSources.class, "/" + name);
  }

  private static List<String> resourceNames() throws IOException, URISyntaxException {
    URL driver = resource(DRIVER);
    if (driver.openConnection() instanceof JarURLConnection jar) {
      return jar.getJarFile().stream().map(JarEntry::getName).toList();
    }
    Path folder = Path.of(driver.toURI()).resolveSibling("");
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .map(file -> "rules/" + folder.relativize(file).toString().replace('\\', '/'))
          .toList();
    }
  }
}

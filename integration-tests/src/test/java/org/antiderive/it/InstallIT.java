package org.antiderive.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.collect.Iterables;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Unpacks the release archive outside the checkout, and runs its shell launcher. */
@DisabledOnOs(OS.WINDOWS)
class InstallIT {
  private static final String THIS_JDK = System.getProperty("java.home");

  @TempDir static Path folder;
  private static Path installed;

  @BeforeAll
  static void unpack() throws Exception {
    installed = unpackInto("a path with spaces");
  }

  private static Path unpackInto(String name) throws Exception {
    Path home = Files.createDirectory(folder.resolve(name));
    try (var archives =
        Files.newDirectoryStream(Launched.ROOT.resolve("cli/target"), "antiderive-*.tar.gz")) {
      String archive = Iterables.getOnlyElement(archives).toString();
      Launched.run(
              new ProcessBuilder("tar", "-xzf", archive, "--strip-components=1")
                  .directory(home.toFile()))
          .expect(0);
    }
    return home;
  }

  /** Runs a shell script in an ASCII locale, with the launcher in $0. */
  private static Launched shell(Path home, String jdk, String script) throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("script"),
            script.replace("$0", "'" + home.resolve("bin/antiderive") + "'"));
    ProcessBuilder process = new ProcessBuilder("bash", file.toString()).directory(folder.toFile());
    process
        .environment()
        .putAll(
            Map.of(
                "JAVA_HOME",
                jdk,
                "JAVA_OPTS",
                "-Xmx512m",
                "LC_ALL",
                "C",
                "XDG_CACHE_HOME",
                file.toString()));
    return Launched.run(process);
  }

  @Test
  void runsThroughALinkAndKeepsUnicode() throws Exception {
    shell(installed, THIS_JDK, "ln -s $0 link && ./link '3x²'")
        .expect(0, "x^3\n", "verified: true");
  }

  @Test
  void loadsItsClassesFromAnArchive() throws Exception {
    Path home = unpackInto("plain"); // JDK 17 archives no class from a path with a space in it
    shell(home, THIS_JDK, "JAVA_OPTS=-verbose:class $0 x | grep 'antiderive.Integrator '")
        .expect(0, "shared objects file");
  }

  @Test
  void runsWhereNoArchiveCanBeWritten() throws Exception {
    Path home = unpackInto("no cache");
    Files.createFile(home.resolve("cache")); // a file blocks the folder even for root
    assertThat(shell(home, THIS_JDK, "$0 --no-verify '2*x'")).isEqualTo(new Launched(0, "x^2\n"));
  }

  @Test
  void runsOnAnotherJdkWithoutWarnings() throws Exception {
    String jdk = System.getenv("OTHER_JAVA_HOME");
    assumeTrue(jdk != null, "OTHER_JAVA_HOME names a second JDK");
    assertThat(shell(installed, jdk, "$0 --no-verify '2*x'")).isEqualTo(new Launched(0, "x^2\n"));
    String rules = installed.resolve("examples/rules").toString();
    assertThat(shell(installed, jdk, "$0 --no-verify --rules '" + rules + "' '2*x'"))
        .isEqualTo(new Launched(0, "x^2\n"));
  }

  @Test
  void aBatchInAPipeWritesOnlyReplies() throws Exception {
    Launched batch = shell(installed, THIS_JDK, "echo '1/x' | $0 batch -");
    batch.expect(0, "log(x)");
    assertThat(batch.output().lines()).hasSize(1);
  }

  @Test
  void leavesTheCollectorToAUserWhoChoseOne() throws Exception {
    for (String variable : List.of("JAVA_OPTS", "JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS")) {
      shell(installed, THIS_JDK, variable + "=-XX:+UseParallelGC $0 '2*x'").expect(0, "x^2");
    }
  }

  @Test
  void everyJarHasItsLicence() throws Exception {
    String listed = Files.readString(installed.resolve("licenses/README.md"));
    try (var jars = Files.newDirectoryStream(installed.resolve("lib"), "*.jar")) {
      for (Path path : jars) {
        try (JarFile jar = new JarFile(path.toFile())) {
          if (jar.getEntry("org/antiderive/") == null) {
            assertThat(listed).contains("`" + path.getFileName().toString().replaceAll("-.*", ""));
          } else {
            assertThat(jar.stream().map(JarEntry::getName))
                .contains("META-INF/LICENSE", "META-INF/NOTICE")
                .noneMatch(name -> name.startsWith("cc/redberry"));
            assertThat(jar.getManifest().getMainAttributes().getValue("Automatic-Module-Name"))
                .startsWith("org.antiderive");
          }
        }
      }
    }
  }

  @Test
  void holdsTheOtherLauncherAndTheCompletion() {
    assertThat(installed.resolve("bin/antiderive.cmd")).content().contains("antiderive.jar");
    assertThat(installed.resolve("completion/antiderive.bash")).content().contains("--timeout");
  }
}

package org.antiderive.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** When the checkout's launcher builds. A stand-in for Maven counts the builds. */
@DisabledOnOs(OS.WINDOWS)
class CheckoutLauncherIT {
  private static final String MAVEN =
      """
      #!/bin/sh
      echo built >> builds
      test ! -e broken || exit 1
      sleep 1
      mkdir -p cli/target/antiderive/bin
      echo 'echo "ran $*"' > cli/target/antiderive/bin/antiderive
      """;

  @TempDir Path checkout;

  @BeforeEach
  void makeACheckout() throws Exception {
    Files.copy(Launched.ROOT.resolve("antiderive"), checkout.resolve("antiderive"));
    Files.writeString(checkout.resolve("mvn"), MAVEN);
    shell("chmod +x mvn antiderive; mkdir -p cli/src/main; touch pom.xml cli/pom.xml").expect(0);
  }

  private Launched shell(String script) throws Exception {
    return Launched.run(
        new ProcessBuilder("bash", "-c", "PATH=$PWD:$PATH; " + script)
            .directory(checkout.toFile()));
  }

  @Test
  void twoThatStartAtOnceShareOneBuild() throws Exception {
    shell("./antiderive a & ./antiderive b; wait; ./antiderive c")
        .expect(0, "ran a", "ran b", "ran c");
    assertThat(checkout.resolve("builds")).hasContent("built");
  }

  @Test
  void buildsAgainWhenASourceHasChanged() throws Exception {
    shell("./antiderive a; sleep 1; touch cli/src/main/New.java; ./antiderive b")
        .expect(0, "ran b");
    assertThat(checkout.resolve("builds")).hasContent("built\nbuilt");
  }

  @Test
  void takesOverTheLockOfAKilledBuild() throws Exception {
    shell("ln -s $(sh -c 'echo $$') .build-lock; ./antiderive a").expect(0, "ran a");
  }

  @Test
  void reportsAFailedBuildAndReleasesTheLock() throws Exception {
    shell("touch broken; ./antiderive a").expect(2, "the build failed");
    assertThat(Files.isSymbolicLink(checkout.resolve(".build-lock"))).isFalse();
  }
}

package org.antiderive.workbench;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** Gives a test class a workbench of its own, with an empty rules folder. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class Served {
  static final String POWER_RULE = "power: raise the exponent of a linear form";

  Path folder;
  Workbench workbench;
  Client client;

  @BeforeAll
  void startWorkbench(@TempDir Path home) throws IOException {
    folder = home.resolve("my rules");
    workbench = Workbench.start(0, folder);
    client = Client.of(workbench);
  }

  @AfterAll
  void stopWorkbench() {
    workbench.close();
  }
}

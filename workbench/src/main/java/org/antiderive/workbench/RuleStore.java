package org.antiderive.workbench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.antiderive.internal.rules.RuleFile;
import org.jspecify.annotations.Nullable;

/** Where the user's rule files are kept. Files are named by their path inside the store. */
interface RuleStore {
  /** The folder, unless the files last only as long as the workbench. */
  Optional<Path> folder();

  /** Every file as it is now, under its name. */
  Map<String, RuleFile> read();

  /** The path by which rules and findings know a file; refuses a name that may not be written. */
  Path path(String name);

  /** Replaces a file all at once, or deletes it if there is no text. */
  void write(String name, @Nullable String text) throws IOException;
}

package org.antiderive.workbench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where the user's files are kept. Files are named by their path inside the store. */
interface RuleStore {
  /** The folder, unless the files last only as long as the workbench. */
  Optional<Path> folder();

  /** Every rule file as it is now, under its name. */
  Map<String, Content> read();

  /** The names of the files directly inside one of the store's folders, which may be hidden. */
  List<String> list(String folder) throws IOException;

  /** One file, hidden or not. */
  Content read(String name) throws IOException;

  /** The path of a file that is about to be written; refuses a name that may not be. */
  Path path(String name);

  /** Replaces a file all at once, or deletes it if there is no content. */
  void write(String name, @Nullable Content content) throws IOException;

  /** Gives a file another name, which no file has. */
  void rename(String from, String to) throws IOException;

  /** The path by which rules and findings know a file. */
  default Path location(String name) {
    return folder().map(root -> root.resolve(name)).orElse(Path.of(name));
  }

  /** The name of the file that rules and findings know by this path. */
  default String nameOf(String location) {
    Path file = Path.of(location);
    return folder().map(root -> root.relativize(file)).orElse(file).toString().replace('\\', '/');
  }
}

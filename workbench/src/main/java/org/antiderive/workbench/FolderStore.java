package org.antiderive.workbench;

import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.antiderive.internal.rules.RuleFile;
import org.antiderive.internal.rules.RuleFiles;
import org.jspecify.annotations.Nullable;

/** The rules folder: the only place to which the workbench writes. */
final class FolderStore implements RuleStore {
  private final Path root;

  /** Makes the folder if there is none. */
  FolderStore(Path folder) throws IOException {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new IllegalArgumentException(
          folder + " is a file; the workbench saves to a folder of rules");
    }
    root = (Files.isDirectory(folder) ? folder : Files.createDirectories(folder)).toRealPath();
  }

  @Override
  public Optional<Path> folder() {
    return Optional.of(root);
  }

  @Override
  public Map<String, RuleFile> read() {
    Map<String, RuleFile> files = new LinkedHashMap<>();
    for (RuleFile file : RuleFiles.read(root)) {
      files.put(root.relativize(Path.of(file.name())).toString().replace('\\', '/'), file);
    }
    return files;
  }

  @Override
  public Path path(String name) {
    Path file = root.resolve(name).normalize();
    if (!file.startsWith(root)) {
      throw new Refusal(HttpStatus.FORBIDDEN, name + " is outside the rules folder");
    }
    for (Path part = file; part != null && !part.equals(root); part = part.getParent()) {
      if (Files.isSymbolicLink(part)) {
        throw new Refusal(
            HttpStatus.FORBIDDEN,
            name + " is reached by a symbolic link, which may lead outside the rules folder");
      }
    }
    return file;
  }

  @Override
  public void write(String name, @Nullable String text) throws IOException {
    Path file = path(name);
    if (text == null) {
      Files.deleteIfExists(file);
      return;
    }
    Files.createDirectories(Objects.requireNonNull(file.getParent()));
    // Hidden, so that no one loads it half written, and beside the file, so that the move is
    // atomic.
    Path draft = file.resolveSibling("." + UUID.randomUUID());
    try {
      Files.writeString(draft, text, StandardOpenOption.CREATE_NEW, StandardOpenOption.SYNC);
      if (Files.exists(file)
          && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}

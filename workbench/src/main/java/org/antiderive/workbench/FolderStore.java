package org.antiderive.workbench;

import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.antiderive.internal.rules.RuleFiles;
import org.jspecify.annotations.Nullable;

/**
 * The rules folder: the only place to which the workbench writes.
 *
 * <p>It uses internals because the API does not say which files of a folder it takes for rules.
 */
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
  public Map<String, Content> read() {
    Map<String, Content> files = new LinkedHashMap<>();
    try {
      for (Path file : Files.exists(root) ? RuleFiles.list(root) : List.<Path>of()) {
        files.put(name(file), readIfRules(file));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return files;
  }

  private Content readIfRules(Path file) {
    try {
      return FileKind.of(name(file)).isPresent()
          ? Content.of(Files.readAllBytes(file))
          : Content.UNREAD;
    } catch (IOException e) {
      return Content.UNREAD; // loading the rules reports the cause
    }
  }

  @Override
  public Content read(String name) throws IOException {
    return Content.of(Files.readAllBytes(path(name)));
  }

  @Override
  public List<String> list(String folder) throws IOException {
    if (!Files.isDirectory(path(folder))) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(path(folder))) {
      return files.map(this::name).toList();
    }
  }

  private String name(Path file) {
    return nameOf(file.toString());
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
  public void write(String name, @Nullable Content content) throws IOException {
    Path file = path(name);
    if (content == null) {
      Files.deleteIfExists(file);
      return;
    }
    Files.createDirectories(Objects.requireNonNull(file.getParent()));
    // Hidden, so that no one loads it half written, and beside the file, so that the move is
    // atomic.
    Path draft = file.resolveSibling("." + UUID.randomUUID());
    try {
      Files.write(draft, content.bytes(), StandardOpenOption.CREATE_NEW, StandardOpenOption.SYNC);
      if (Files.exists(file)
          && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  @Override
  public void rename(String from, String to) throws IOException {
    Files.createDirectories(Objects.requireNonNull(path(to).getParent()));
    Files.move(path(from), path(to), StandardCopyOption.ATOMIC_MOVE);
  }
}

package org.antiderive.workbench;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import org.jspecify.annotations.Nullable;

/** Keeps the edits of a workbench that was given no rules folder. It writes nothing. */
final class MemoryStore implements RuleStore {
  private final Map<String, Content> files = new ConcurrentSkipListMap<>();

  @Override
  public Optional<Path> folder() {
    return Optional.empty();
  }

  @Override
  public Map<String, Content> read() {
    return ImmutableMap.copyOf(Maps.filterKeys(files, name -> !name.startsWith(".")));
  }

  @Override
  public Content read(String name) throws IOException {
    return Optional.ofNullable(files.get(name)).orElseThrow(() -> new NoSuchFileException(name));
  }

  @Override
  public List<String> list(String folder) {
    return files.keySet().stream().filter(name -> name.startsWith(folder + "/")).toList();
  }

  @Override
  public Path path(String name) {
    return Path.of(name);
  }

  @Override
  public void write(String name, @Nullable Content content) {
    if (content == null) {
      files.remove(name);
    } else {
      files.put(name, content);
    }
  }

  @Override
  public void rename(String from, String to) throws IOException {
    files.put(to, read(from));
    files.remove(from);
  }
}

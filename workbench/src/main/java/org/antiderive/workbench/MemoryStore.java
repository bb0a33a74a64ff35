package org.antiderive.workbench;

import com.google.common.collect.ImmutableMap;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import org.antiderive.internal.rules.RuleFile;
import org.jspecify.annotations.Nullable;

/** Keeps the edits of a workbench that was given no rules folder. It writes nothing. */
final class MemoryStore implements RuleStore {
  private final Map<String, RuleFile> files = new ConcurrentSkipListMap<>();

  @Override
  public Optional<Path> folder() {
    return Optional.empty();
  }

  @Override
  public Map<String, RuleFile> read() {
    return ImmutableMap.copyOf(files);
  }

  @Override
  public Path path(String name) {
    return Path.of(name);
  }

  @Override
  public void write(String name, @Nullable String text) {
    if (text == null) {
      files.remove(name);
    } else {
      files.put(name, RuleFile.drl(path(name).toString(), text));
    }
  }
}

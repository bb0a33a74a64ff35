package org.antiderive.workbench;

import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What one save does to the files.
 *
 * @param from the file's name before; it differs from {@code file} in a renaming
 * @param before what the file must hold for the change to be made; null for a new file
 * @param after null to delete the file
 */
record Change(String from, String file, @Nullable Content before, @Nullable Content after) {
  Change {
    Json.required(from, "from");
    Json.required(file, "file");
  }

  boolean renames() {
    return !from.equals(file);
  }

  /** The change in a word. */
  String action() {
    if (renames()) {
      return "renamed";
    }
    return after == null ? "deleted" : before == null ? "created" : "changed";
  }

  Map<String, Content> applyTo(Map<String, Content> files) {
    Map<String, Content> changed = new TreeMap<>(files);
    changed.remove(from);
    if (after != null) {
      changed.put(file, after);
    }
    return changed;
  }
}

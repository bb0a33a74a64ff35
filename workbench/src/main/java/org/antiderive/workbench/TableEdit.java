package org.antiderive.workbench;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A change to a decision table.
 *
 * @param source the table that the grid was opened on, where that is not {@code file}
 * @param version the version of that table when it was opened; null for a new table
 * @param removed the indices, in {@code cells}, of the rows to leave out
 */
record TableEdit(
    String file,
    @Nullable String source,
    @Nullable String version,
    List<List<String>> cells,
    Set<Integer> removed,
    @Nullable String integrand) {
  TableEdit {
    Json.required(file, "file");
    for (List<String> row : Json.required(cells, "cells")) {
      Json.required(row, "a row").forEach(cell -> Json.required(cell, "a cell"));
    }
    removed = Objects.requireNonNullElse(removed, Set.of());
    for (Integer row : removed) {
      if (row == null || row < 0 || row >= cells.size()) {
        throw new IllegalArgumentException("there is no row " + row + " to remove");
      }
    }
  }

  Change toChange(Map<String, Content> files) throws IOException {
    if (version == null) {
      FileKind.CSV.require(file);
      return new Change(file, file, null, new CsvTable(Content.of("")).with(cells, removed));
    }
    String opened = Objects.requireNonNullElse(source, file);
    Content old = files.get(opened);
    if (old == null || !old.version().equals(version)) {
      throw Refusal.changedElsewhere(opened);
    }
    Content next = Table.of(opened, old).with(cells, removed);
    FileKind.of(opened).orElseThrow().require(file);
    return new Change(file, file, file.equals(opened) ? old : null, next);
  }
}

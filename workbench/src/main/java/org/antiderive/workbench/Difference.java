package org.antiderive.workbench;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a save changed, as the hunks of a unified diff. A table is compared row by row. */
record Difference(List<String> lines) {
  private static final int CONTEXT = 3;

  static Difference of(Change change) throws IOException {
    List<String> before = lines(change.from(), change.before());
    List<String> after = lines(change.file(), change.after());
    return new Difference(
        UnifiedDiffUtils.generateUnifiedDiff(
                change.from(), change.file(), before, DiffUtils.diff(before, after), CONTEXT)
            .stream()
            .skip(2) // the two names
            .toList());
  }

  private static List<String> lines(String file, @Nullable Content content) throws IOException {
    if (content == null) {
      return List.of();
    }
    FileKind kind = FileKind.of(file).orElse(FileKind.DRL);
    return kind == FileKind.XLSX || kind == FileKind.XLS
        ? new WorkbookTable(content)
            .grid().cells().stream().map(row -> String.join(" | ", row)).toList()
        : content.text().lines().toList();
  }
}

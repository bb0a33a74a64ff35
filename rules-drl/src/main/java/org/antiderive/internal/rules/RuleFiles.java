package org.antiderive.internal.rules;

import com.google.common.io.ByteSource;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.antiderive.internal.text.TextFiles;

/** Reads users' rule files. A file that Drools would pass over in silence is a fault. */
public final class RuleFiles {
  /** Hidden files, editors' backups and lock files, and notes: no one takes these for rules. */
  private static final Pattern BYSTANDER =
      Pattern.compile(
          "(?i)\\..*|~\\$.*|.*~|#.*#|.*\\.(md|bak)|(readme|license)(\\.txt)?|thumbs\\.db|desktop\\.ini");

  private RuleFiles() {}

  /** The file, or every file in and below the folder in the order of their names. */
  public static List<RuleFile> read(Path path) {
    if (!Files.isDirectory(path)) {
      return List.of(readFile(path));
    }
    try {
      return list(path).stream().map(RuleFiles::readFile).toList();
    } catch (IOException | UncheckedIOException e) {
      return List.of(
          RuleFile.unreadable(path.toString(), 0, "the folder cannot be read: " + e.getMessage()));
    }
  }

  /** The files in and below a folder that are taken for rules, in the order of their names. */
  public static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      return files
          .filter(file -> !Files.isDirectory(file) && !isBystander(folder.relativize(file)))
          .sorted()
          .toList();
    }
  }

  private static boolean isBystander(Path relative) {
    for (Path part : relative) {
      if (BYSTANDER.matcher(part.toString()).matches()) {
        return true;
      }
    }
    return false;
  }

  private static RuleFile readFile(Path file) {
    return Files.exists(file)
        ? read(file, MoreFiles.asByteSource(file))
        : RuleFile.unreadable(file.toString(), 0, "there is no such file or folder");
  }

  /** The file as it would be with this content. */
  public static RuleFile read(Path file, ByteSource content) {
    String name = file.toString();
    String lower = name.toLowerCase(Locale.ROOT);
    try {
      if (lower.endsWith(".drl")) {
        return RuleFile.drl(name, TextFiles.read(content));
      }
      if (lower.endsWith(".drl.csv")) {
        return DecisionTable.translate(name, CsvGrid.read(TextFiles.read(content)));
      }
      if (lower.endsWith(".drl.xlsx") || lower.endsWith(".drl.xls")) {
        return workbook(name, content);
      }
      return RuleFile.unreadable(name, 0, "this file would be ignored: " + whyIgnored(file));
    } catch (AccessDeniedException e) {
      return RuleFile.unreadable(name, 0, "the file cannot be read: permission denied");
    } catch (IOException e) {
      return RuleFile.unreadable(name, 0, "the file cannot be read: " + e.getMessage());
    }
  }

  private static RuleFile workbook(String name, ByteSource content) throws IOException {
    try {
      return DecisionTable.translate(name, WorkbookGrid.read(content));
    } catch (NoClassDefFoundError e) {
      throw new IOException(
          "a workbook needs Apache POI, and the class path lacks " + e.getMessage(), e);
    }
  }

  private static String whyIgnored(Path file) {
    String name = String.valueOf(file.getFileName());
    String renamed = name.replaceFirst("(?i)\\.(csv|xlsx?)$", ".drl.$1");
    return renamed.equals(name)
        ? "a rule file's name ends in .drl, .drl.csv or .drl.xlsx"
        : "a decision table needs .drl in its name, so rename it to " + renamed;
  }
}

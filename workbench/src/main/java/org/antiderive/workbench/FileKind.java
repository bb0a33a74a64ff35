package org.antiderive.workbench;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The kinds of rule file, told by the ends of their names. */
enum FileKind {
  DRL(".drl"),
  CSV(".drl.csv"),
  XLSX(".drl.xlsx"),
  XLS(".drl.xls");

  /** No part starts with a dot, so a name neither climbs out of the folder nor is hidden. */
  private static final Pattern NAME =
      Pattern.compile(
          "([\\p{L}\\d_][\\p{L}\\d_ .+()-]{0,99}/){0,8}[\\p{L}\\d_][\\p{L}\\d_ .+()-]{0,109}");

  private final String ending;

  FileKind(String ending) {
    this.ending = ending;
  }

  static Optional<FileKind> of(String name) {
    return Stream.of(values())
        .filter(kind -> name.toLowerCase(Locale.ROOT).endsWith(kind.ending))
        .findFirst();
  }

  /** The kind of a file that the workbench may write; none for any other name. */
  static Optional<FileKind> writable(String name) {
    return of(name).filter(kind -> NAME.matcher(name).matches());
  }

  boolean isTable() {
    return this != DRL;
  }

  /** Refuses a name that is not that of a file of this kind inside the rules folder. */
  void require(String name) {
    if (!writable(name).equals(Optional.of(this))) {
      throw new IllegalArgumentException(
          "'%s' is not the name of a %s file inside the rules folder, such as my-rule%s"
              .formatted(name, this, ending));
    }
  }
}

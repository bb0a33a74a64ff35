package org.antiderive.internal.rules;

import java.util.List;
import org.antiderive.internal.text.ClassPathFolder;

/** The DRL files of a calculus course's methods, which the kjar carries as text. */
public final class TextbookFiles {
  public static final String PACKAGE = "textbook";

  private TextbookFiles() {}

  public static List<RuleFile> read() {
    return ClassPathFolder.drlBeside(TextbookFiles.class, PACKAGE + "/table.drl")
        .entrySet()
        .stream()
        .map(file -> RuleFile.drl(file.getKey(), file.getValue()))
        .toList();
  }
}

package org.antiderive.workbench;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The fields of one function's declaration. */
final class FunctionText extends DrlText {
  private static final Pattern BLOCK = Pattern.compile("(?s)\\bdeclare\\s+(\\w+)\\b.*?\\bend\\b");
  private static final Pattern COMMENT_ABOVE = Pattern.compile("(?m)(^[ \\t]*//.*\\n)*[ \\t]*\\z");

  /** A declaration's name, and where it stands in its file, with the comment above it. */
  record Block(String name, int start, int end) {}

  FunctionText(String source) {
    super(source);
    why(first("\\bdeclare\\b").orElseThrow().start());
    int end = first("\\s*\\bend\\z").orElseThrow().start();
    EnumSet.range(Role.FUNCTION, Role.LATEX).forEach(role -> annotation(role, end));
  }

  /** The blocks of a file that declare functions, and not Drools' ordinary types. */
  static List<Block> in(String drl) {
    List<Block> blocks = new ArrayList<>();
    for (Matcher block = BLOCK.matcher(blanked(drl)); block.find(); ) {
      Matcher comment = COMMENT_ABOVE.matcher(drl).region(0, block.start());
      if (block.group().contains("@function")) {
        blocks.add(
            new Block(
                block.group(1), comment.find() ? comment.start() : block.start(), block.end()));
      }
    }
    return blocks;
  }
}

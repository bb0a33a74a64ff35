package org.antiderive.rules;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import java.util.Optional;
import java.util.regex.Pattern;
import org.antiderive.internal.rules.RuleFile;

/**
 * Finds what a word processor or a slip leaves in DRL, before Drools' lexer does: that reads on to
 * the end of the file, and then names neither the character nor its line.
 */
final class StrayCharacters {
  private static final CharMatcher CURLY = CharMatcher.anyOf("“”„‟‘’‚‛«»″");

  /** A string may run over several lines, but the one that swallows a rule's keyword is open. */
  private static final Pattern KEYWORD_LINE =
      Pattern.compile("\\n\\s*(when|then|end|rule|salience|eval|@\\w+|\\$\\w+)\\b");

  private final String text;

  private StrayCharacters(String text) {
    this.text = text;
  }

  static Optional<RuleFile.Fault> first(String drl) {
    return new StrayCharacters(drl).scan();
  }

  private Optional<RuleFile.Fault> scan() {
    for (int at = text.startsWith("\uFEFF") ? 1 : 0; at < text.length(); at++) {
      char next = text.charAt(at);
      if (text.startsWith("//", at)) {
        at = endOf("\n", at);
      } else if (text.startsWith("/*", at)) {
        if (text.indexOf("*/", at + 2) < 0) {
          return fault(at, "the comment /* is never closed");
        }
        at = endOf("*/", at + 2) + 1;
      } else if (next == '"' || next == '\'') {
        int close = closing(at);
        // Drools lets an apostrophe pass in the free text of an annotation.
        if (close < 0 && next == '"') {
          return unclosed(at);
        }
        at = Math.max(at, close);
      } else if (CURLY.matches(next)) {
        return fault(at, described(next) + " is not DRL; type a straight quotation mark, \"");
      } else if (isInvisible(next)) {
        return fault(at, described(next) + " is not DRL; type an ordinary space, or delete it");
      }
    }
    return Optional.empty();
  }

  private static boolean isInvisible(char next) {
    if (Character.isISOControl(next)) {
      return "\t\n\r\f".indexOf(next) < 0;
    }
    return next > 127
        && (Character.isSpaceChar(next) || Character.getType(next) == Character.FORMAT);
  }

  /** Where the string that opens here closes; -1 if it does not. */
  private int closing(int open) {
    char quote = text.charAt(open);
    for (int at = open + 1; at < text.length(); at++) {
      char next = text.charAt(at);
      if (next == quote) {
        return at;
      }
      if (next == '\n'
          && (quote == '\'' || KEYWORD_LINE.matcher(text).region(at, text.length()).lookingAt())) {
        return -1;
      }
      at += next == '\\' ? 1 : 0;
    }
    return -1;
  }

  /** Any quotation mark on the line may be the one whose partner is missing or curly. */
  private Optional<RuleFile.Fault> unclosed(int open) {
    int start = text.lastIndexOf('\n', open) + 1;
    String line = text.substring(start, endOf("\n", open));
    int curly = CURLY.indexIn(line);
    return curly >= 0
        ? fault(
            start + curly,
            described(line.charAt(curly))
                + " does not close a string; type a straight quotation mark, \"")
        : fault(
            open,
            "a quotation mark (\") has no partner in: " + Ascii.truncate(line.strip(), 120, "..."));
  }

  private int endOf(String mark, int from) {
    int found = text.indexOf(mark, from);
    return found < 0 ? text.length() : found;
  }

  private static String described(char stray) {
    return "the character %sU+%04X (%s)"
        .formatted(
            isInvisible(stray) ? "" : stray + " ",
            (int) stray,
            Ascii.toLowerCase(Character.getName(stray)));
  }

  private Optional<RuleFile.Fault> fault(int offset, String message) {
    int line = 1 + CharMatcher.is('\n').countIn(text.substring(0, offset));
    int column = offset - text.lastIndexOf('\n', offset);
    return Optional.of(new RuleFile.Fault(line, "column " + column + ": " + message));
  }
}

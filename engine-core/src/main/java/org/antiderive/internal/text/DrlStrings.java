package org.antiderive.internal.text;

import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The string literals of DRL. */
public final class DrlStrings {
  /** A regular expression for one. */
  public static final String STRING = "(?:\"(?:[^\"\\\\]|\\\\.)*+\"|'(?:[^'\\\\\\n]|\\\\.)*+')";

  /** One for literals joined by plus signs, as a group, with the space around them. */
  public static final String JOINED = "\\s*(" + STRING + "(?:\\s*\\+\\s*" + STRING + ")*+)\\s*";

  private static final Pattern STRINGS = Pattern.compile(STRING);

  private DrlStrings() {}

  /** The value of string literals joined by plus signs. */
  public static String joined(String literals) {
    return STRINGS
        .matcher(literals)
        .results()
        .map(
            found ->
                literals
                    .substring(found.start() + 1, found.end() - 1)
                    .replaceAll("\\\\([\"'\\\\])", "$1"))
        .collect(Collectors.joining());
  }

  /** The text as a literal. */
  public static String quoted(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }
}

package org.antiderive.rules;

import org.antiderive.internal.rules.RuleFile;

/**
 * A fault in a rule or a rule file.
 *
 * @param line the line in the file or the row in the table; 0 where the whole file is meant
 * @param rule the rule's name; empty where the fault lies outside any rule
 */
public record Finding(Kind kind, String file, int line, String rule, String message) {
  /** What is wrong. */
  public enum Kind {
    /** The file or the rule cannot be read, or would have no effect. */
    FILE,
    /** Drools cannot compile the DRL. */
    COMPILE,
    /** A form, condition, definition or result does not parse. */
    FORMULA,
    /** A formula uses a name that the form does not bind. */
    UNBOUND,
    /** The example does not fire the rule, or another rule takes it. */
    EXAMPLE,
    /** The rule throws an exception on an integrand that it accepts. */
    FAILURE,
    /** Two rules have the same salience or the same id. */
    CLASH,
    /** The rule's identity is false. */
    IDENTITY,
    /** The identity could not be tested. This alone is a warning and not an error. */
    UNTESTED
  }

  /** A fault on a line of a file's DRL. */
  static Finding in(RuleFile file, Kind kind, int drlLine, String rule, String message) {
    return new Finding(kind, file.name(), file.place(drlLine), rule, message);
  }

  /** Whether the rules fail their check because of this. */
  public boolean isError() {
    return kind != Kind.UNTESTED;
  }

  /** One line in the manner of a compiler. */
  @Override
  public String toString() {
    return file
        + (line > 0 ? ":" + line : "")
        + (isError() ? ": error: " : ": warning: ")
        + (rule.isEmpty() ? "" : "rule \"" + rule + "\": ")
        + message;
  }
}

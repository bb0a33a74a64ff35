package org.antiderive.internal.syntax;

/**
 * One word, number or sign, in its plain spelling.
 *
 * @param start its index in the text
 * @param spaced whether white space comes before it
 */
record Token(Kind kind, String text, int start, boolean spaced) {
  enum Kind {
    NUMBER,
    NAME,
    /** An operator, a bracket, or a LaTeX command that takes arguments. */
    SIGN,
    END
  }

  boolean is(String spelling) {
    return text.equals(spelling);
  }

  boolean isName() {
    return kind == Kind.NAME;
  }

  boolean isNumber() {
    return kind == Kind.NUMBER;
  }

  /** Whether an operand can end with this token. */
  boolean endsOperand() {
    return isName() || isNumber() || is(")") || is("]") || is("}") || is("|");
  }

  /** 1 for an opening bracket, -1 for a closing one, and else 0. */
  int nesting() {
    return switch (text) {
      case "(", "[", "{" -> 1;
      case ")", "]", "}" -> -1;
      default -> 0;
    };
  }

  /** The bracket that closes this one. */
  String closer() {
    return is("(") ? ")" : is("[") ? "]" : "}";
  }

  /** Another token in this one's place. */
  Token as(Kind otherKind, String otherText) {
    return new Token(otherKind, otherText, start, spaced);
  }

  SyntaxException fault(String problem) {
    return new SyntaxException(problem, start);
  }

  @Override
  public String toString() {
    return kind == Kind.END
        ? "the end"
        : "'" + com.google.common.base.Ascii.truncate(text, 40, "...") + "'";
  }
}

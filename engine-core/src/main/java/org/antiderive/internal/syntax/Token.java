package org.antiderive.internal.syntax;

import com.google.common.base.Ascii;

/**
 * One word, number or sign, in its plain spelling.
 *
 * @param start its index in the text
 * @param spaced whether white space comes before it
 * @param mark the system that alone writes it so, as NumPy does {@code np.sin}; else plain
 */
public record Token(Kind kind, String text, int start, boolean spaced, Style style, Dialect mark) {
  /** What a token is. */
  public enum Kind {
    NUMBER,
    NAME,
    /** An operator, a bracket, or a LaTeX command that takes arguments. */
    SIGN,
    /** Text in quotation marks, without them. */
    STRING,
    END
  }

  /** How a name was written. */
  public enum Style {
    PLAIN,
    /** A Greek letter by its command, which is a symbol whatever function shares its name. */
    LETTER,
    UPRIGHT,
    BOLD,
    /** Marked as one symbol, as by {@code Symbol("ax")}. */
    SYMBOL,
    /** The plain name of a function or constant, put there by a rewriting. */
    RESOLVED
  }

  public boolean is(String spelling) {
    return kind != Kind.STRING && text.equals(spelling);
  }

  public boolean isName() {
    return kind == Kind.NAME;
  }

  /** Whether this is a name with nothing to mark it. */
  public boolean isWord() {
    return kind == Kind.NAME && style == Style.PLAIN;
  }

  boolean isCapitalisedWord() {
    return isWord() && text.length() > 1 && Character.isUpperCase(text.charAt(0));
  }

  public boolean isNumber() {
    return kind == Kind.NUMBER;
  }

  public boolean isEnd() {
    return kind == Kind.END;
  }

  /** Whether an operand can end with this token. */
  public boolean endsOperand() {
    return isName() || isNumber() || nesting() < 0 || is("|") || is("!");
  }

  /** 1 for an opening bracket, -1 for a closing one, and else 0. */
  public int nesting() {
    if (kind != Kind.SIGN) {
      return 0;
    }
    return switch (text) {
      case "(", "[", "{", "|(", "⌊", "⌈" -> 1;
      case ")", "]", "}", ")|", "⌋", "⌉" -> -1;
      default -> 0;
    };
  }

  /** The bracket that closes this one. */
  String closer() {
    return is("(") ? ")" : is("[") ? "]" : "}";
  }

  /** Another token in this one's place. */
  public Token as(Kind otherKind, String otherText) {
    return new Token(otherKind, otherText, start, spaced, style, mark);
  }

  /** A sign that a rewriting puts at this token's place. */
  public Token sign(String sign) {
    return new Token(Kind.SIGN, sign, start, false, Style.PLAIN, Dialect.PLAIN);
  }

  /** A name that a rewriting puts at this token's place. */
  public Token name(String name, Style otherStyle) {
    return new Token(Kind.NAME, name, start, spaced, otherStyle, Dialect.PLAIN);
  }

  public SyntaxException fault(String problem) {
    return new SyntaxException(problem, start);
  }

  @Override
  public String toString() {
    return kind == Kind.END ? "the end" : "'" + Ascii.truncate(text, 40, "...") + "'";
  }
}

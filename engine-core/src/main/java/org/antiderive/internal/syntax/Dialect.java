package org.antiderive.internal.syntax;

import java.util.List;

/** A system whose way of writing mathematics can be read. */
public enum Dialect {
  // Where a text has marks of several, the first of these is taken.
  MATHEMATICA("Mathematica"),
  LATEX("LaTeX"),
  MAXIMA("Maxima"),
  MAPLE("Maple"),
  JULIA("Julia"),
  MATLAB("MATLAB"),
  SAGE("Sage"),
  SYMPY("SymPy"),
  NUMPY("NumPy"),
  /** No system in particular. */
  PLAIN("plain syntax");

  private final String title;

  Dialect(String title) {
    this.title = title;
  }

  /** The system whose own marks are among the tokens. */
  public static Dialect evident(List<Token> tokens) {
    Dialect found = PLAIN;
    for (int at = 0; at < tokens.size(); at++) {
      Token token = tokens.get(at);
      if (at > 0 && token.is("[") && tokens.get(at - 1).isCapitalisedWord()) {
        return MATHEMATICA;
      }
      found = token.mark().compareTo(found) < 0 ? token.mark() : found;
    }
    return found;
  }

  /**
   * Whether this is a programming language, where a name is one symbol and a product has its star.
   */
  public boolean isProgram() {
    return this != PLAIN && this != LATEX;
  }

  @Override
  public String toString() {
    return title;
  }
}

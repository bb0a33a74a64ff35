package org.antiderive.internal.syntax;

import java.util.HashSet;
import java.util.List;
import org.antiderive.internal.term.Term;

/** Reads expressions and the formulas of rules. {@link Reading} reads a whole integral. */
public final class Parser {
  private Parser() {}

  /**
   * Reads an expression in plain, Mathematica or LaTeX syntax, with every name one symbol. Throws
   * {@link SyntaxException}, with the position, on anything else.
   */
  public static Term parse(String text) {
    List<Token> tokens = Lexer.tokens(text);
    return new InputGrammar(tokens, InputGrammar.isMathematica(tokens), new HashSet<>())
        .whole()
        .toTerm();
  }

  /**
   * Reads a rule's form, condition or result. These add comparisons, {@code and}, {@code or},
   * {@code not} and the mark {@code ?}; every product needs its {@code *}.
   */
  public static Syntax formula(String text) {
    return new FormulaGrammar(Lexer.tokens(text)).whole();
  }
}

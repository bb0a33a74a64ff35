package org.antiderive.internal.syntax;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.antiderive.internal.syntax.Token.Kind;
import org.antiderive.internal.syntax.Token.Style;
import org.antiderive.internal.term.Term;

/** Reads expressions and the formulas of rules. */
public final class Parser {
  private Parser() {}

  /**
   * Reads an expression in any syntax, with every name one symbol. Throws {@link SyntaxException},
   * with the position, on anything else.
   */
  public static Term parse(String text) {
    Dialect dialect = Dialect.evident(Lexer.tokens(text, Dialect.PLAIN));
    Set<String> notes = new HashSet<>();
    return expression(
            Translation.of(Lexer.tokens(text, dialect), dialect, notes),
            text.length(),
            dialect,
            notes)
        .toTerm();
  }

  /**
   * Reads tokens that have been through {@link Translation}; the text that they come from has this
   * length.
   */
  public static Syntax expression(
      List<Token> tokens, int length, Dialect dialect, Set<String> notes) {
    return new InputGrammar(ended(tokens, length), dialect, notes).whole();
  }

  /**
   * Reads a rule's form, condition or result. These add comparisons, {@code and}, {@code or},
   * {@code not} and the mark {@code ?}; every product needs its {@code *}.
   */
  public static Syntax formula(String text) {
    return new FormulaGrammar(
            ended(Subscripts.joined(Lexer.tokens(text, Dialect.PLAIN)), text.length()))
        .whole();
  }

  private static List<Token> ended(List<Token> tokens, int length) {
    return Spans.joined(
        tokens, List.of(new Token(Kind.END, "", length, false, Style.PLAIN, Dialect.PLAIN)));
  }
}

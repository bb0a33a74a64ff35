package org.antiderive.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.antiderive.internal.syntax.Token.Kind;

/** Makes a symbol and its subscript one name, such as {@code a_1}. */
public final class Subscripts {
  private Subscripts() {}

  /**
   * The tokens with each subscript that is one name or number put in braces, as the lexer does for
   * a_1.
   */
  static List<Token> braced(List<Token> tokens) {
    List<Token> result = new ArrayList<>(tokens.size());
    for (int at = 0; at < tokens.size(); at++) {
      Token token = tokens.get(at);
      boolean bare = Spans.at(tokens, at - 1).is("_") && (token.isName() || token.isNumber());
      result.addAll(bare ? List.of(token.sign("{"), token, token.sign("}")) : List.of(token));
    }
    return result;
  }

  /**
   * Joins each subscript to its symbol. That of a logarithm is its base, and is left to the
   * grammar.
   */
  public static List<Token> joined(List<Token> given) {
    if (!Spans.has(given, "_")) {
      return given;
    }
    List<Token> tokens = braced(given);
    List<Token> result = new ArrayList<>(tokens.size());
    for (int at = 0; at < tokens.size(); at++) {
      Token token = tokens.get(at);
      while (token.isName()
          && Spans.at(tokens, at + 1).is("_")
          && !Lexicon.current().isLogarithm(token.text())) {
        List<Token> index =
            Spans.at(tokens, at + 2).is("{") ? Spans.inside(tokens, at + 2) : List.of();
        if (index.isEmpty()
            || !index.stream().allMatch(part -> part.text().matches("[\\p{L}\\d]+"))) {
          throw tokens.get(at + 1).fault("a subscript must be letters or digits");
        }
        String name =
            token.text() + "_" + index.stream().map(Token::text).collect(Collectors.joining());
        token = token.as(Kind.NAME, name);
        at += index.size() + 3;
      }
      result.add(token);
    }
    return result;
  }
}

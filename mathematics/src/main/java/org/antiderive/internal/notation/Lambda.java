package org.antiderive.internal.notation;

import java.util.List;
import org.antiderive.internal.syntax.Spans;
import org.antiderive.internal.syntax.Token;

/**
 * A function as programs write it: {@code x -> u}, {@code lambda x: u}, {@code @(x) u} or {@code
 * function(x) u}. Any other text is a body with no parameters.
 */
record Lambda(List<Token> parameters, List<Token> body) {
  static Lambda of(List<Token> tokens) {
    Token first = Spans.at(tokens, 0);
    int body = 0;
    if ((first.is("@") || first.is("function")) && Spans.at(tokens, 1).is("(")) {
      body = Spans.after(tokens, 1);
    } else if (first.is("lambda") && Spans.at(tokens, 1).isName()) {
      body = Spans.find(tokens, ":") + 1;
    } else if (!tokens.isEmpty() && Spans.at(tokens, Spans.after(tokens, 0)).is("->")) {
      body = Spans.after(tokens, 0) + 1;
    }
    boolean hasKeyword = body > 2 && !tokens.get(body - 1).is("->");
    return new Lambda(
        tokens.subList(hasKeyword ? 1 : 0, body).stream().filter(Token::isName).toList(),
        Spans.from(tokens, body));
  }
}

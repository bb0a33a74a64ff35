package org.antiderive.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import org.antiderive.internal.syntax.Token.Style;

/** Gives {@code {}_2F_1}, in any of its spellings and with any indices, one name. */
final class Prescripts {
  static final String HYPERGEOMETRIC = "pFq";

  private Prescripts() {}

  /**
   * Takes tokens whose subscripts are in braces. The lists of parameters show what the indices say.
   */
  static List<Token> named(List<Token> tokens) {
    List<Token> result = new ArrayList<>(tokens.size());
    for (int at = 0; at < tokens.size(); at++) {
      int mark = tokens.get(at).is("{") && Spans.at(tokens, at + 1).is("}") ? at + 2 : at;
      boolean fits =
          Spans.at(tokens, mark).is("_")
              && Spans.at(tokens, mark + 4).is("F")
              && Spans.at(tokens, mark + 5).is("_")
              && Spans.at(tokens, mark + 9).is("(");
      result.add(fits ? tokens.get(at).name(HYPERGEOMETRIC, Style.UPRIGHT) : tokens.get(at));
      at = fits ? mark + 8 : at;
    }
    return result;
  }
}

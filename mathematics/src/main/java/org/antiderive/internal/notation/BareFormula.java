package org.antiderive.internal.notation;

import java.util.List;
import org.antiderive.internal.syntax.Dialect;
import org.antiderive.internal.syntax.Names;
import org.antiderive.internal.syntax.Token;

/**
 * Recognises the usual integrand: numbers, letters and elementary functions, with an operator
 * between every two. It can hold no statement, idiom, prose or differential, so those are not
 * sought.
 */
final class BareFormula {
  private BareFormula() {}

  static boolean is(List<Token> tokens, Dialect dialect) {
    if (dialect != Dialect.PLAIN && dialect != Dialect.MATHEMATICA) {
      return false;
    }
    boolean afterOperand = false;
    int depth = 0;
    for (int at = 0; at < tokens.size(); at++) {
      Token token = tokens.get(at);
      String text = token.text();
      if (token.style() != Token.Style.PLAIN) {
        return false;
      } else if (token.kind() == Token.Kind.SIGN) {
        if (text.length() > 1 || (afterOperand ? "+-*/^)]" : "+-(").indexOf(text.charAt(0)) < 0) {
          return false;
        }
        depth += token.nesting();
        afterOperand = token.nesting() < 0;
      } else if (afterOperand) {
        return false;
      } else if (token.isNumber() || (token.isName() && text.length() == 1)) {
        afterOperand = true;
      } else if (token.isName() && Names.isFunction(text) && opensCall(tokens, at + 1)) {
        depth++;
        at++;
      } else {
        return false;
      }
    }
    return afterOperand && depth == 0;
  }

  private static boolean opensCall(List<Token> tokens, int at) {
    return at < tokens.size() && (tokens.get(at).is("(") || tokens.get(at).is("["));
  }
}

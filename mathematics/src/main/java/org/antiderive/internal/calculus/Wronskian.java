package org.antiderive.internal.calculus;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import org.antiderive.internal.language.DeclaredFormulas;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Declaration;
import org.antiderive.internal.term.Term;

/**
 * One clause of a function's {@code @wronskian}.
 *
 * @param value y*partner' - y'*partner for the function y, in its last argument
 */
public record Wronskian(Term partner, Term value) {
  /**
   * The clauses that have a value at a call; throws {@link IllegalArgumentException} on a bad one.
   */
  public static List<Wronskian> of(Call call) {
    Declaration function = call.declaration();
    String text = function == null ? null : function.annotation("wronskian");
    List<Wronskian> pairs = new ArrayList<>();
    if (function == null || text == null) {
      return pairs;
    }
    for (String clause : Splitter.on(';').omitEmptyStrings().split(text)) {
      List<String> sides = Splitter.on(':').splitToList(clause);
      if (sides.size() != 2) {
        throw new IllegalArgumentException(
            "the @wronskian of " + function + " must be like 'airy_bi(z): 1/Pi'");
      }
      try {
        pairs.add(
            new Wronskian(
                DeclaredFormulas.value(function, sides.get(0), call.args()),
                DeclaredFormulas.value(function, sides.get(1), call.args())));
      } catch (ArithmeticException notForTheseArguments) {
        // The other clauses may still have a value.
      }
    }
    return pairs;
  }
}

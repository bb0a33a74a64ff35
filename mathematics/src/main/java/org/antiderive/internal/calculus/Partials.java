package org.antiderive.internal.calculus;

import com.google.common.base.Splitter;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.antiderive.internal.language.DeclaredFormulas;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Declaration;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.UndefinedFunction;

/** The partial derivatives of functions, from their declarations. */
public final class Partials {
  private static final Declaration.Key<Map<Integer, String>> FORMULAS =
      new Declaration.Key<>(Partials::read);

  private Partials() {}

  /** The derivative of the function in one of its arguments, counted from 0. */
  static Term of(Call call, int index) {
    if (call.isUndefinedCall()) {
      return UndefinedFunction.of(call).derivative(index, 1).call(call.args());
    }
    Declaration function = call.declaration();
    String formula = function == null ? null : formulas(function).get(index);
    if (function == null || formula == null) {
      throw new ArithmeticException("no derivative of " + call + " is known");
    }
    return DeclaredFormulas.value(function, formula, call.args());
  }

  /** The declared derivatives, by the place of their parameter. */
  public static Map<Integer, String> formulas(Declaration function) {
    return function.get(FORMULAS);
  }

  /** One formula is for the last parameter; several are named, as in {@code "u: ...; v: ..."}. */
  private static Map<Integer, String> read(Declaration function) {
    Map<Integer, String> formulas = new TreeMap<>();
    List<String> parameters = function.signature().parameters();
    String text = Objects.requireNonNullElse(function.annotation("derivative"), "");
    for (String clause : Splitter.on(';').trimResults().omitEmptyStrings().split(text)) {
      int colon = clause.indexOf(':');
      int index =
          colon < 0
              ? parameters.size() - 1
              : parameters.indexOf(clause.substring(0, colon).strip());
      if (index < 0 || formulas.put(index, clause.substring(colon + 1).strip()) != null) {
        throw new IllegalArgumentException(
            "'" + clause + "' must begin with a parameter of its own, as in z: 2*z");
      }
    }
    return formulas;
  }
}

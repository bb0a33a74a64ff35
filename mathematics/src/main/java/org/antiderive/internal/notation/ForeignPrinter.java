package org.antiderive.internal.notation;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.antiderive.internal.language.DeclaredFormulas;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Declaration;
import org.antiderive.internal.term.PlainPrinter;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.UndefinedFunction;
import org.jspecify.annotations.Nullable;

/**
 * The syntax of another program, which may lack a function. Its formula then stands for it, if it
 * has one.
 */
public abstract class ForeignPrinter extends PlainPrinter {
  /** The bound symbol of a sum over roots. */
  static final String ROOT = "_root";

  private final String notation;

  ForeignPrinter(String notation, Sym variable) {
    super(notation, variable);
    this.notation = notation;
  }

  boolean knows(Declaration function) {
    return function.annotation(notation) != null || function.annotation("infix") != null;
  }

  @Override
  protected @Nullable Term substitute(Declaration function, List<Term> args) {
    String formula = function.annotation("value");
    return formula == null ? null : DeclaredFormulas.value(function, formula, args);
  }

  /** The functions in a term that the program has no counterpart for. */
  public Set<String> lacking(Term term) {
    Set<String> names = new TreeSet<>();
    term.visit(
        part -> {
          Declaration function =
              part instanceof Call call
                  ? call.declaration()
                  : part instanceof Sym symbol ? symbol.constant() : null;
          Term other =
              function == null || function.annotation(notation) != null
                  ? null
                  : substitute(function, part.args());
          if (other != null) {
            names.addAll(lacking(other));
          } else if (function != null && !knows(function)) {
            names.add(function.name());
          }
        });
    return names;
  }

  @Override
  protected String list(List<Term> items) {
    return "[" + joined(items) + "]";
  }

  /** A derivative is written in symbols of its own unless its arguments are distinct symbols. */
  @Override
  protected final String undefined(Call call) {
    UndefinedFunction function = UndefinedFunction.of(call);
    if (!function.isDerivative()) {
      return applied(functionName(function.name()), call.args());
    }
    boolean isDirect =
        call.args().all(arg -> arg instanceof Sym symbol && !symbol.isNumber())
            && Set.copyOf(call.args()).size() == call.args().size();
    List<Term> symbols =
        isDirect
            ? call.args()
            : IntStream.range(0, call.args().size())
                .<Term>mapToObj(at -> Sym.of("xi_" + (at + 1)))
                .toList();
    String text = applied(functionName(function.name()), symbols);
    for (int at = 0; at < symbols.size(); at++) {
      int order = function.orders().get(at);
      text = order == 0 ? text : derivative(text, print(symbols.get(at)), order);
    }
    for (int at = 0; !isDirect && at < symbols.size(); at++) {
      text = substitution(text, print(symbols.get(at)), print(call.arg(at)));
    }
    return text;
  }

  abstract String functionName(String name);

  abstract String derivative(String term, String symbol, int order);

  abstract String substitution(String term, String symbol, String value);
}

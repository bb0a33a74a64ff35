package org.antiderive.internal.syntax;

import com.google.common.collect.Lists;
import java.util.List;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;

/** Plain and Mathematica syntax, which differ only in their names and brackets. */
final class LinePrinter extends Printer {
  private final boolean mathematica;

  LinePrinter(boolean mathematica, Sym variable) {
    super(variable);
    this.mathematica = mathematica;
  }

  @Override
  public Printer callingX(Sym name) {
    return new LinePrinter(mathematica, name);
  }

  @Override
  String quotient(List<Written> above, List<Written> below) {
    if (below.isEmpty()) {
      return product(above);
    }
    return product(above) + "/" + (below.size() == 1 ? product(below) : bracketed(product(below)));
  }

  private String product(List<Written> factors) {
    return factors.size() == 1
        ? factor(factors.get(0))
        : String.join("*", Lists.transform(factors, this::factor));
  }

  @Override
  String power(Term base, Term exponent) {
    return base.equals(Sym.E) && !mathematica
        ? applied("exp", print(exponent))
        : operand(base) + "^" + operand(exponent);
  }

  @Override
  String squareRoot(String radicand) {
    return applied("sqrt", radicand);
  }

  @Override
  String imaginaryUnit() {
    return "I";
  }

  @Override
  String symbol(Sym symbol) {
    if (symbol.name().equals("Infinity") && !mathematica) {
      return "inf";
    }
    return symbol.equals(Sym.PI) && !mathematica ? "pi" : symbol.name();
  }

  @Override
  String call(Call call) {
    if (call.isCall(Call.LIST)) {
      return "{" + joined(call.args()) + "}";
    }
    if (mathematica && call.isCall("root_sum")) {
      return applied(call.name(), print(call.arg(0)) + " &, " + print(call.arg(1)) + " &");
    }
    if (call.isCall("definite")) {
      String range = print(Sym.X) + ", " + joined(call.args().subList(1, 3));
      return applied("int", print(call.arg(0)) + ", " + (mathematica ? "{" + range + "}" : range));
    }
    if (call.isCall("#limit")) {
      String side = call.arg(2).isZero() ? "" : call.arg(2).isOne() ? "+" : "-";
      String way =
          print(Sym.X)
              + " -> "
              + (side.isEmpty() ? print(call.arg(1)) : operand(call.arg(1)) + side);
      return applied(mathematica ? "Limit" : "limit", print(call.arg(0)) + ", " + way);
    }
    boolean needsVariable = mathematica && call.isCall("int") && call.args().size() == 1;
    return applied(call.name(), joined(call.args()) + (needsVariable ? ", " + print(Sym.X) : ""));
  }

  private String applied(String name, String args) {
    KnownFunction function = KnownFunction.named(name);
    if (!mathematica) {
      return name + "(" + args + ")";
    }
    return (function == null ? name : function.mathematica()) + "[" + args + "]";
  }

  @Override
  String bracketed(String text) {
    return "(" + text + ")";
  }
}

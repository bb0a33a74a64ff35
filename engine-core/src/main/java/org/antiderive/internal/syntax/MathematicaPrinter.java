package org.antiderive.internal.syntax;

import java.util.List;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.PlainPrinter;
import org.antiderive.internal.term.Printer;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;

/** Mathematica's input form. */
final class MathematicaPrinter extends PlainPrinter {
  MathematicaPrinter(Sym variable) {
    super("mathematica", variable);
  }

  @Override
  public Printer callingX(Sym name) {
    return new MathematicaPrinter(name);
  }

  @Override
  protected String power(Term base, Term exponent) {
    return operand(base) + "^" + operand(exponent);
  }

  @Override
  protected String squareRoot(String radicand) {
    return "Sqrt[" + radicand + "]";
  }

  @Override
  protected String symbol(Sym symbol) {
    String name = symbol.name();
    if (name.indexOf('_') > 0) { // a_1 would be a pattern
      return "Subscript[" + name.replace("_", ", ") + "]";
    }
    return name.equals("Gamma") ? "\\[CapitalGamma]" : name;
  }

  @Override
  protected String applied(String name, List<Term> args) {
    return name + "[" + joined(args) + "]";
  }

  @Override
  protected String undefined(Call call) {
    return applied(
        call.name().contains("_") ? symbol(Sym.of(call.name())) : call.name(), call.args());
  }
}

package org.antiderive.internal.term;

import com.google.common.collect.Lists;
import java.util.List;

/** Plain syntax, in which a term writes itself. Other notations on one line vary it. */
public class PlainPrinter extends Printer {
  public static final Printer INSTANCE = new PlainPrinter("plain", Sym.X);

  protected PlainPrinter(String notation, Sym variable) {
    super(notation, variable);
  }

  @Override
  public Printer callingX(Sym name) {
    return new PlainPrinter("plain", name);
  }

  @Override
  protected String quotient(List<Written> above, List<Written> below) {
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
  protected String power(Term base, Term exponent) {
    return base.equals(Sym.E) && isDeclared("exp")
        ? "exp(" + print(exponent) + ")"
        : operand(base) + "^" + operand(exponent);
  }

  @Override
  protected String squareRoot(String radicand) {
    return isDeclared("sqrt") ? "sqrt(" + radicand + ")" : bracketed(radicand) + "^(1/2)";
  }

  /** The two names for powers are used only in a language that can read them back. */
  private static boolean isDeclared(String name) {
    return Declarations.current().find(name, 1) != null;
  }

  @Override
  protected String imaginaryUnit() {
    return "I";
  }

  @Override
  protected String symbol(Sym symbol) {
    return symbol.equals(Sym.PI) ? "pi" : symbol.name();
  }

  @Override
  protected String applied(String name, List<Term> args) {
    return name + "(" + joined(args) + ")";
  }

  @Override
  protected String unnamed(Declaration function) {
    return function.name();
  }

  /** Square brackets stand where round ones would read as a product or as a misspelt name. */
  @Override
  protected String undefined(Call call) {
    UndefinedFunction function = UndefinedFunction.of(call);
    boolean round =
        function.isDerivative()
            || (call.name().length() == 1
                && (call.args().size() != 1
                    || UndefinedFunction.isEvident(
                        call.name(), call.arg(0) instanceof Sym, call.arg(0) instanceof Sum)));
    return round
        ? applied(call.name(), call.args())
        : call.name() + "[" + joined(call.args()) + "]";
  }

  @Override
  protected String list(List<Term> items) {
    return "{" + joined(items) + "}";
  }

  @Override
  protected String bracketed(String text) {
    return "(" + text + ")";
  }
}

package org.antiderive.internal.notation;

import java.util.List;
import java.util.regex.Pattern;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Printer;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;

/**
 * SymPy's syntax. It means the same to {@code sympify} and to Python after {@code from sympy import
 * *}.
 */
public final class SympyPrinter extends ForeignPrinter {
  /** Names that are sure to be no function or constant of SymPy, and no word of Python. */
  private static final Pattern FREE_NAME =
      Pattern.compile(
          "[a-zA-DF-HJ-MPRT-Z]|[a-z](_?\\d+|_[a-z])|[A-Z]_\\d+|(alpha|delta|epsilon|eta|theta|kappa|mu|nu|xi|rho|sigma|tau|phi|psi|omega)(_?\\d+)?");

  public SympyPrinter(Sym variable) {
    super("sympy", variable);
  }

  @Override
  public Printer callingX(Sym name) {
    return new SympyPrinter(name);
  }

  /** Python would make a float of 1/3. */
  @Override
  protected String fraction(Num number) {
    return "Rational(" + number.numerator() + ", " + number.denominator() + ")";
  }

  @Override
  protected String power(Term base, Term exponent) {
    if (base.equals(Sym.E)) {
      return super.power(base, exponent);
    }
    return operand(base)
        + "**"
        + (exponent instanceof Num number && number.signum() > 0
            ? print(exponent)
            : operand(exponent));
  }

  @Override
  protected String symbol(Sym symbol) {
    if (symbol.equals(Sym.ROOT)) {
      return "Symbol('" + ROOT + "')";
    }
    boolean isFree =
        symbol.isNumber()
            || FREE_NAME.matcher(symbol.name()).matches()
            || symbol.name().matches("True|False|Integers|Reals");
    return isFree ? super.symbol(symbol) : "Symbol('" + symbol.name() + "')";
  }

  @Override
  protected String list(List<Term> items) {
    return "(" + joined(items) + (items.size() == 1 ? ",)" : ")");
  }

  @Override
  String functionName(String name) {
    return "Function('" + name + "')";
  }

  @Override
  String derivative(String term, String symbol, int order) {
    return "Derivative(" + term + ", " + symbol + (order == 1 ? "" : ", " + order) + ")";
  }

  @Override
  String substitution(String term, String symbol, String value) {
    return "Subs(" + term + ", " + symbol + ", " + value + ")";
  }
}

package org.antiderive.internal.notation;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableSet;
import java.util.stream.Collectors;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Declaration;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Printer;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;

/** Maxima's syntax. */
public final class MaximaPrinter extends ForeignPrinter {
  /** Maxima's keywords and constants, which a symbol must not be taken for. */
  private static final ImmutableSet<String> TAKEN =
      ImmutableSet.of(
          "and",
          "do",
          "else",
          "elseif",
          "false",
          "for",
          "from",
          "if",
          "in",
          "ind",
          "inf",
          "infinity",
          "minf",
          "next",
          "not",
          "or",
          "step",
          "then",
          "thru",
          "true",
          "und",
          "unless",
          "while",
          "zeroa",
          "zerob");

  private static final String CASES = "piecewise";

  public MaximaPrinter(Sym variable) {
    super("maxima", variable);
  }

  @Override
  public Printer callingX(Sym name) {
    return new MaximaPrinter(name);
  }

  /** Maxima takes the real odd root of a negative number, so the principal one is spelled out. */
  @Override
  protected String power(Term base, Term exponent) {
    if (base.equals(Num.MINUS_ONE) && exponent instanceof Num) {
      return power(Sym.E, exponent.times(Terms.I).times(Sym.PI));
    }
    return operand(base) + "^" + operand(exponent);
  }

  @Override
  boolean knows(Declaration function) {
    return function.name().equals(CASES) || super.knows(function);
  }

  /** Cases are a statement here, and not a call. */
  @Override
  protected String call(Call call) {
    if (!call.isCall(CASES)) {
      return super.call(call);
    }
    return call.arg(0).args().stream()
        .map(row -> print(row.arg(1)) + " then " + print(row.arg(0)))
        .collect(Collectors.joining(" elseif ", "(if ", " else " + print(call.arg(1)) + ")"));
  }

  @Override
  protected String imaginaryUnit() {
    return "%i";
  }

  @Override
  protected String symbol(Sym symbol) {
    if (symbol.equals(Sym.E) || symbol.equals(Sym.PI) || symbol.equals(Sym.ROOT)) {
      return symbol.equals(Sym.E) ? "%e" : symbol.equals(Sym.PI) ? "%pi" : ROOT;
    }
    String name = symbol.name();
    return name.equals("True") || name.equals("False")
        ? Ascii.toLowerCase(name)
        : functionName(name);
  }

  @Override
  String functionName(String name) {
    return TAKEN.contains(name) ? name + "_" : name;
  }

  @Override
  String derivative(String term, String symbol, int order) {
    return "'diff(" + term + ", " + symbol + ", " + order + ")";
  }

  @Override
  String substitution(String term, String symbol, String value) {
    return "'at(" + term + ", " + symbol + " = " + value + ")";
  }
}

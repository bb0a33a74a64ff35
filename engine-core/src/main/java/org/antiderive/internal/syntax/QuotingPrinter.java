package org.antiderive.internal.syntax;

import org.antiderive.internal.term.PlainPrinter;
import org.antiderive.internal.term.Printer;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;

/** Plain syntax that reads back: a name that input would take for something else is quoted. */
final class QuotingPrinter extends PlainPrinter {
  QuotingPrinter(Sym variable) {
    super("plain", variable);
  }

  @Override
  public Printer callingX(Sym name) {
    return new QuotingPrinter(name);
  }

  @Override
  protected String symbol(Sym symbol) {
    return !symbol.isNumber() && Names.isMisread(symbol.name(), variable().name())
        ? quoted(symbol)
        : super.symbol(symbol);
  }

  @Override
  protected String power(Term base, Term exponent) {
    return Names.looksLikeEulersNumber(base, exponent)
        ? quoted((Sym) base) + "^" + operand(exponent)
        : super.power(base, exponent);
  }

  private static String quoted(Sym symbol) {
    return "Symbol(\"" + symbol.name() + "\")";
  }
}

package org.antiderive.internal.syntax;

import org.antiderive.internal.term.Printer;
import org.antiderive.internal.term.Sym;

/** A printer for each notation. */
public final class Printers {
  public static final Printer PLAIN = new QuotingPrinter(Sym.X);
  public static final Printer MATHEMATICA = new MathematicaPrinter(Sym.X);
  public static final Printer LATEX = new LatexPrinter(Sym.X);

  private Printers() {}
}

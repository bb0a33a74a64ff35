package org.antiderive.internal.syntax;

import com.google.common.collect.ImmutableList;
import org.antiderive.internal.term.PlainPrinter;
import org.antiderive.internal.term.Printer;
import org.antiderive.internal.term.Sym;

/** A printer for each notation. */
public final class Printers {
  public static final Printer PLAIN = PlainPrinter.INSTANCE;
  public static final Printer MATHEMATICA = new MathematicaPrinter(Sym.X);
  public static final Printer LATEX = new LatexPrinter(Sym.X);

  public static final ImmutableList<Printer> ALL = ImmutableList.of(PLAIN, MATHEMATICA, LATEX);

  private Printers() {}
}

package org.antiderive;

import java.util.List;
import org.antiderive.internal.notation.ForeignPrinter;
import org.antiderive.internal.notation.MaximaPrinter;
import org.antiderive.internal.notation.SympyPrinter;
import org.antiderive.internal.syntax.Dialect;
import org.antiderive.internal.syntax.Printers;
import org.antiderive.internal.term.Printer;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;

/** A notation for expressions. */
public enum Format {
  PLAIN,
  MATHEMATICA,
  LATEX,
  /** For {@code sympify}, or for Python after {@code from sympy import *}. */
  SYMPY,
  MAXIMA;

  Printer printer() {
    return switch (this) {
      case PLAIN -> Printers.PLAIN;
      case MATHEMATICA -> Printers.MATHEMATICA;
      case LATEX -> Printers.LATEX;
      case SYMPY -> new SympyPrinter(Sym.X);
      case MAXIMA -> new MaximaPrinter(Sym.X);
    };
  }

  /** A decimal such as {@code 7.8e-21 + 2*I} in this notation. */
  String decimal(String plain) {
    return switch (this) {
      case PLAIN, SYMPY -> plain;
      case MATHEMATICA -> plain.replaceAll("(?<![.\\d])(\\d+)e", "$1.e").replaceAll("e\\+?", "*^");
      case LATEX ->
          plain.replaceAll("e\\+?(-?\\d+)", " \\\\times 10^{$1}").replace("*I", " \\mathrm{i}");
      // Maxima's floats end where doubles do, and its big floats have a b.
      case MAXIMA -> plain.replaceAll("e(?=[-+]?\\d{3})", "b").replace("*I", "*%i");
    };
  }

  /** A note for each function in the term that this notation's program does not have. */
  List<String> lacking(Term term) {
    if (!(printer() instanceof ForeignPrinter foreign)) {
      return List.of();
    }
    return foreign.lacking(term).stream()
        .map(
            name ->
                Dialect.valueOf(name())
                    + " has no function "
                    + name
                    + ", so it is written under that name")
        .toList();
  }
}

package org.antiderive;

import org.antiderive.internal.syntax.Printers;
import org.antiderive.internal.term.Printer;

/** A notation for expressions. */
public enum Format {
  PLAIN,
  MATHEMATICA,
  LATEX;

  Printer printer() {
    return switch (this) {
      case PLAIN -> Printers.PLAIN;
      case MATHEMATICA -> Printers.MATHEMATICA;
      case LATEX -> Printers.LATEX;
    };
  }
}

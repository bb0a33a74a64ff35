package org.antiderive;

import org.antiderive.internal.syntax.Printer;

/** A notation for expressions. */
public enum Format {
  PLAIN,
  MATHEMATICA,
  LATEX;

  Printer printer() {
    return switch (this) {
      case PLAIN -> Printer.PLAIN;
      case MATHEMATICA -> Printer.MATHEMATICA;
      case LATEX -> Printer.LATEX;
    };
  }
}

package org.antiderive.workbench;

import java.util.List;
import java.util.Map;
import org.antiderive.internal.syntax.Parser;
import org.antiderive.internal.syntax.Printers;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;

/** Turns the plain text that the integrator prints into terms and LaTeX. */
final class Notation {
  private Notation() {}

  /** Reads strictly: this text was printed, so none of the allowances for typed input apply. */
  static Term term(String printed) {
    return Parser.formula(printed).toTerm();
  }

  static String latex(String printed) {
    return Printers.LATEX.print(term(printed));
  }

  /** An equation for each of a rule's names. */
  static List<String> bindings(Map<String, String> latexValues) {
    return latexValues.entrySet().stream()
        .map(binding -> Printers.LATEX.print(Sym.of(binding.getKey())) + " = " + binding.getValue())
        .toList();
  }
}

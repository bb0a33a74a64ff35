package org.antiderive.workbench;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.antiderive.internal.syntax.Parser;
import org.antiderive.internal.syntax.Printers;
import org.antiderive.internal.term.Declaration;
import org.antiderive.internal.term.Declarations;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.rules.RuleSet;

/**
 * Turns the plain text that the integrator prints into terms and LaTeX.
 *
 * <p>It uses internals because a plot needs complex values at a low precision, which an {@code
 * Expression} does not give.
 */
final class Notation {
  private Notation() {}

  /** Reads strictly: this text was printed, so none of the allowances for typed input apply. */
  static Term term(String printed) {
    return Parser.formula(printed).toTerm();
  }

  /** Does work in which terms may call the functions that the user has declared. */
  static <T> T withFunctionsOf(RuleSet rules, Supplier<T> work) {
    List<Declaration.Source> declared =
        rules.functions().stream()
            .filter(function -> !function.builtIn())
            .map(
                function ->
                    new Declaration.Source(
                        function.annotations(), function.why(), function.file(), function.line()))
            .toList();
    return declared.isEmpty() ? work.get() : Declarations.provided().plus(declared).use(work);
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

package org.antiderive.workbench;

import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import java.util.List;
import java.util.Optional;
import org.antiderive.internal.steps.FormulaLatex;
import org.antiderive.internal.steps.Identity;
import org.antiderive.internal.syntax.Parser;
import org.antiderive.internal.syntax.Syntax;
import org.antiderive.rules.RuleInfo;
import org.jspecify.annotations.Nullable;

/**
 * A rule in LaTeX.
 *
 * <p>It uses internals because the API has no tree of a formula as it was written.
 *
 * @param equation empty for a rule that is not an identity between a form and a result
 * @param optional the parts of the form that may be absent
 */
record RuleMathematics(
    String equation, List<String> conditions, List<String> definitions, List<String> optional) {
  /** The cells of a table's row. Conditions and definitions are separated by semicolons. */
  record Row(String form, String conditions, String definitions, String result) {
    RuleMathematics typeset() {
      return of(
          "int",
          Strings.nullToEmpty(form),
          clauses(conditions),
          clauses(definitions),
          Strings.nullToEmpty(result));
    }

    private static List<String> clauses(@Nullable String cell) {
      return Splitter.on(';')
          .trimResults()
          .omitEmptyStrings()
          .splitToList(Strings.nullToEmpty(cell));
    }
  }

  static RuleMathematics of(RuleInfo rule) {
    return of(rule.goal(), rule.form(), rule.conditions(), rule.definitions(), rule.result());
  }

  /** None while a formula is half typed. */
  static Optional<RuleMathematics> ifReadable(RuleInfo rule) {
    try {
      return Optional.of(of(rule));
    } catch (IllegalArgumentException | ArithmeticException e) {
      return Optional.empty();
    }
  }

  private static RuleMathematics of(
      String goal,
      String written,
      List<String> conditions,
      List<String> definitions,
      String result) {
    if (written.isEmpty() || result.isEmpty()) {
      return new RuleMathematics("", List.of(), List.of(), List.of());
    }
    Syntax form = Parser.formula(written);
    return new RuleMathematics(
        latex(Identity.goal(goal, written)) + " = " + latex(result),
        conditions.stream().map(RuleMathematics::latex).toList(),
        definitions.stream().map(definition -> latex(definition.replaceFirst("=", "=="))).toList(),
        FormulaLatex.optional(form).map(FormulaLatex::of).distinct().toList());
  }

  private static String latex(String formula) {
    return FormulaLatex.of(Parser.formula(formula));
  }
}

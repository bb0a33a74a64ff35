package org.antiderive.workbench;

import java.util.List;
import org.antiderive.internal.syntax.Parser;
import org.antiderive.internal.syntax.Syntax;
import org.antiderive.rules.RuleInfo;

/**
 * A rule in LaTeX.
 *
 * @param equation empty for a rule that is not an identity between a form and a result
 * @param optional the parts of the form that may be absent
 */
record RuleMathematics(
    String equation, List<String> conditions, List<String> definitions, List<String> optional) {
  static RuleMathematics of(RuleInfo rule) {
    if (rule.form().isEmpty() || rule.result().isEmpty()) {
      return new RuleMathematics("", List.of(), List.of(), List.of());
    }
    Syntax form = Parser.formula(rule.form());
    return new RuleMathematics(
        FormulaLatex.of(new Syntax.Apply("int", form)) + " = " + latex(rule.result()),
        rule.conditions().stream().map(RuleMathematics::latex).toList(),
        rule.definitions().stream()
            .map(definition -> latex(definition.replaceFirst("=", "==")))
            .toList(),
        FormulaLatex.optional(form).map(FormulaLatex::of).distinct().toList());
  }

  private static String latex(String formula) {
    return FormulaLatex.of(Parser.formula(formula));
  }
}

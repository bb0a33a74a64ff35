package org.antiderive.rules;

import com.google.common.collect.Iterables;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.antiderive.internal.formula.Formulas;
import org.antiderive.internal.rules.RuleFile;

/**
 * A rule with its place in the DRL.
 *
 * @param firstLine the line of the DRL on which its source begins
 * @param matchesIntegrand whether it has an {@code Integrand} pattern
 * @param isEmpty whether it has neither patterns nor a consequence
 * @param formulas its strings of the rule language, in the order in which they stand
 */
record ParsedRule(
    RuleInfo info,
    RuleFile file,
    int firstLine,
    boolean matchesIntegrand,
    boolean isEmpty,
    List<Literal> formulas) {
  /** What a string is to its rule. */
  enum Role {
    FORM,
    CONDITION,
    /** A name to which Java code gives its value. */
    NAME,
    DEFINITION,
    RESULT
  }

  /** One form, condition, definition or result, and its line in the DRL. */
  record Literal(Role role, String text, int line) {}

  String name() {
    return info.name();
  }

  /** The forms that the rule tests for; {@code info} has the first. */
  List<String> forms() {
    return formulas.stream()
        .filter(literal -> literal.role() == Role.FORM)
        .map(Literal::text)
        .distinct()
        .toList();
  }

  /** The rule as it is for one of its forms, with the conditions that are about that form. */
  ParsedRule forForm(String form, Formulas compiler) {
    if (forms().size() == 1) {
      return this;
    }
    Set<String> foreign = new HashSet<>();
    forms().forEach(each -> foreign.addAll(compiler.form(each).names()));
    foreign.removeAll(compiler.form(form).names());
    List<String> conditions =
        info.conditions().stream()
            .filter(condition -> Collections.disjoint(compiler.formula(condition).names(), foreign))
            .toList();
    return new ParsedRule(
        info.with(info.enabled(), form, conditions),
        file,
        firstLine,
        matchesIntegrand,
        isEmpty,
        formulas);
  }

  int lastLine() {
    return firstLine + (int) info.source().lines().count() - 1;
  }

  /** A fault of the rule as a whole. */
  Finding finding(Finding.Kind kind, String message) {
    return new Finding(kind, info.file(), info.line(), name(), message);
  }

  /**
   * A fault on the first line that a regular expression occurs on, or else on the line of the name.
   */
  Finding finding(Finding.Kind kind, String regex, String message) {
    int at =
        Iterables.indexOf(
            info.source().lines().toList(),
            line -> !line.strip().startsWith("//") && line.matches(".*(" + regex + ").*"));
    return at < 0
        ? finding(kind, message)
        : Finding.in(file, kind, firstLine + at, name(), message);
  }
}

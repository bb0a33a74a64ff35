package org.antiderive.rules;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.antiderive.internal.driver.Goal;
import org.antiderive.internal.driver.Theory;
import org.antiderive.internal.formula.Formula;
import org.antiderive.internal.formula.Formulas;
import org.antiderive.internal.term.LimitException;
import org.antiderive.rules.ParsedRule.Literal;
import org.antiderive.rules.ParsedRule.Role;

/** The faults that show in a rule's text: a formula that does not parse, or an unbound name. */
final class FormulaCheck {

  /** The salience of the driver's rule that gives up on an integral. */
  private static final int GIVING_UP = -1_000_000;

  private final ParsedRule rule;
  private final Theory theory;
  private final Set<String> bound = new LinkedHashSet<>();
  private final List<Finding> findings = new ArrayList<>();

  private FormulaCheck(ParsedRule rule, Theory theory) {
    this.rule = rule;
    this.theory = theory;
  }

  static List<Finding> of(ParsedRule rule, Theory theory) {
    return rule.matchesIntegrand() ? new FormulaCheck(rule, theory).run() : List.of();
  }

  private List<Finding> run() {
    if (rule.info().form().isEmpty()) {
      return List.of(
          rule.finding(
              Finding.Kind.FORMULA,
              "Integrand",
              "it would never fire: the pattern needs a form in a string, as in Integrand(form == \"x^n\")"));
    }
    if (rule.formulas().get(0).role() == Role.CONDITION) {
      report(
          Finding.Kind.FORMULA,
          rule.formulas().get(0),
          "would be tested on other rules' forms; put the form before it");
    }
    if (rule.info().salience() <= GIVING_UP) {
      findings.add(
          rule.finding(
              Finding.Kind.FILE,
              "salience",
              "it would never fire: the driver gives up at salience " + GIVING_UP));
    }
    for (Goal goal : theory.goals()) {
      if (goal.name().equals(rule.info().goal())) {
        bound.addAll(goal.parameters());
      }
    }
    for (Role role : Role.values()) {
      if (role == Role.DEFINITION && findings.isEmpty()) {
        keepCommonNames();
      }
      for (Literal literal : rule.formulas()) {
        if (literal.role() == role
            && !read(literal)
            && (role == Role.FORM || role == Role.DEFINITION)) {
          return findings; // its names are unknown, so every use of them would be reported too
        }
      }
    }
    return findings;
  }

  /** A lone result must do for each of the rule's forms; several may be chosen between in Java. */
  private void keepCommonNames() {
    List<String> forms = rule.forms();
    if (forms.size() > 1
        && rule.formulas().stream().filter(literal -> literal.role() == Role.RESULT).count() == 1) {
      Multiset<String> slots = HashMultiset.create();
      forms.forEach(form -> slots.addAll(theory.formulas().form(form).names()));
      bound.removeIf(name -> slots.contains(name) && slots.count(name) < forms.size());
    }
  }

  private boolean read(Literal literal) {
    try {
      switch (literal.role()) {
        case FORM -> bound.addAll(theory.formulas().form(literal.text()).names());
        case NAME -> bound.add(literal.text());
        case CONDITION, RESULT -> requireBound(literal, theory.formulas().formula(literal.text()));
        case DEFINITION -> {
          for (Formulas.Definition definition : theory.formulas().definitions(literal.text())) {
            requireBound(literal, definition.formula());
            bound.addAll(definition.names());
          }
        }
      }
      return true;
    } catch (IllegalArgumentException | ArithmeticException | LimitException e) {
      boolean inJava = literal.text().contains("&&") || literal.text().contains("||");
      report(
          Finding.Kind.FORMULA,
          literal,
          "does not parse: "
              + e.getMessage()
              + (inJava ? "; write 'and' for && and 'or' for ||" : ""));
      return false;
    }
  }

  private void requireBound(Literal literal, Formula formula) {
    List<String> unbound = formula.names().stream().filter(name -> !bound.contains(name)).toList();
    if (!unbound.isEmpty()) {
      report(
          Finding.Kind.UNBOUND,
          literal,
          "uses "
              + String.join(", ", unbound)
              + ", which the form \""
              + lacking(unbound.get(0))
              + "\" does not bind");
    }
  }

  private String lacking(String name) {
    return rule.forms().stream()
        .filter(form -> !theory.formulas().form(form).names().contains(name))
        .findFirst()
        .orElse(rule.info().form());
  }

  private void report(Finding.Kind kind, Literal literal, String fault) {
    String role = literal.role().name().toLowerCase(Locale.ROOT);
    findings.add(
        Finding.in(
            rule.file(),
            kind,
            literal.line(),
            rule.name(),
            "the " + role + " \"" + literal.text() + "\" " + fault));
  }
}

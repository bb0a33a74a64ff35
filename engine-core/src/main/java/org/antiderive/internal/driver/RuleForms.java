package org.antiderive.internal.driver;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.antiderive.internal.form.Form;
import org.antiderive.internal.form.FormIndex;
import org.drools.base.definitions.rule.impl.RuleImpl;
import org.drools.base.rule.IndexableConstraint;
import org.drools.base.rule.Pattern;
import org.drools.base.rule.RuleConditionElement;
import org.drools.base.rule.constraint.Constraint;
import org.kie.api.KieBase;
import org.kie.api.definition.KiePackage;
import org.kie.api.definition.rule.Rule;

/** Reads the {@code form == "..."} literals out of compiled rules, through Drools' internal API. */
public final class RuleForms {
  private static final Map<String, Form> PARSED = new ConcurrentHashMap<>();

  private RuleForms() {}

  /** The forms that the rule tests for; an ordinary rule has exactly one. */
  public static List<String> of(Rule rule) {
    List<String> forms = new ArrayList<>();
    gather(((RuleImpl) rule).getLhs(), forms);
    return forms;
  }

  static FormIndex index(KieBase base) {
    Map<String, Form> forms = new TreeMap<>();
    for (KiePackage rules : base.getKiePackages()) {
      for (Rule rule : rules.getRules()) {
        for (String text : of(rule)) {
          try {
            forms.put(text, PARSED.computeIfAbsent(text, Form::parse));
          } catch (IllegalArgumentException | ArithmeticException e) {
            throw new IllegalArgumentException(
                "the form of rule \"" + rule.getName() + "\": " + e.getMessage(), e);
          }
        }
      }
    }
    return new FormIndex(forms.values());
  }

  private static void gather(RuleConditionElement element, List<String> forms) {
    if (element instanceof Pattern pattern) {
      for (Constraint constraint : pattern.getConstraints()) {
        if (constraint instanceof IndexableConstraint indexed
            && constraint.toString().matches("(?s)(.*\\W)?form\\s*==.*")
            && indexed.getField() != null
            && indexed.getField().getValue() instanceof String form) {
          forms.add(form);
        }
      }
    } else {
      element.getNestedElements().forEach(nested -> gather(nested, forms));
    }
  }
}

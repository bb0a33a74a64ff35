package org.antiderive.internal.driver;

import com.google.common.collect.MapMaker;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.antiderive.internal.form.Form;
import org.antiderive.internal.form.FormIndex;
import org.drools.base.definitions.rule.impl.RuleImpl;
import org.drools.base.rule.IndexableConstraint;
import org.drools.base.rule.Pattern;
import org.drools.base.rule.RuleConditionElement;
import org.drools.base.rule.constraint.Constraint;
import org.kie.api.KieBase;
import org.kie.api.definition.rule.Rule;

/** Reads the {@code form == "..."} literals out of compiled rules, through Drools' internal API. */
public final class RuleForms {
  private static final Map<String, Form> PARSED = new ConcurrentHashMap<>();

  private static final Predicate<String> TESTS_FORM =
      java.util.regex.Pattern.compile("\\bform\\s*==").asPredicate();

  private static final Map<KieBase, Staged> STAGED = new MapMaker().weakKeys().makeMap();

  /** The stages of a rule base, which its sessions share for as long as it has the same rules. */
  private record Staged(List<Rule> rules, List<FormIndex> stages) {
    @SuppressWarnings("ReferenceEquality") // a rule equals the one that replaced it
    boolean isFor(List<Rule> others) {
      return rules.size() == others.size()
          && IntStream.range(0, rules.size()).allMatch(at -> rules.get(at) == others.get(at));
    }
  }

  private RuleForms() {}

  /** The forms that the rule tests for; an ordinary rule has exactly one. */
  public static List<String> of(Rule rule) {
    List<String> forms = new ArrayList<>();
    gather(((RuleImpl) rule).getLhs(), forms);
    return forms;
  }

  /**
   * The forms, in stages. A rule marked {@code @stage} ends one at its salience, and a form belongs
   * to the stage of its highest rule, so every rule has its facts by the time that its turn comes.
   */
  static List<FormIndex> stages(KieBase base) {
    List<Rule> rules = new ArrayList<>();
    base.getKiePackages().forEach(each -> rules.addAll(each.getRules()));
    Staged known = STAGED.get(base);
    if (known == null || !known.isFor(rules)) {
      known = new Staged(rules, stages(rules));
      STAGED.put(base, known);
    }
    return known.stages;
  }

  private static List<FormIndex> stages(List<Rule> rules) {
    Map<String, Integer> highest = new TreeMap<>();
    NavigableMap<Integer, List<Form>> stages = new TreeMap<>();
    stages.put(Integer.MIN_VALUE, new ArrayList<>());
    for (Rule rule : rules) {
      RuleImpl compiled = (RuleImpl) rule;
      int salience = compiled.isSalienceDynamic() ? Integer.MAX_VALUE : compiled.getSalienceValue();
      if (rule.getMetaData().containsKey("stage")) {
        stages.put(salience, new ArrayList<>());
      }
      for (String text : of(rule)) {
        parse(rule, text);
        highest.merge(text, salience, Math::max);
      }
    }
    highest.forEach(
        (text, salience) -> stages.floorEntry(salience).getValue().add(PARSED.get(text)));
    return stages.descendingMap().values().stream().map(FormIndex::new).toList();
  }

  private static void parse(Rule rule, String text) {
    try {
      PARSED.computeIfAbsent(text, Form::parse);
    } catch (IllegalArgumentException | ArithmeticException e) {
      throw new IllegalArgumentException(
          "the form of rule \"" + rule.getName() + "\": " + e.getMessage(), e);
    }
  }

  private static void gather(RuleConditionElement element, List<String> forms) {
    if (element instanceof Pattern pattern) {
      for (Constraint constraint : pattern.getConstraints()) {
        if (constraint instanceof IndexableConstraint indexed
            && TESTS_FORM.test(constraint.toString())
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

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
import org.antiderive.internal.formula.Formulas;
import org.drools.base.base.ClassObjectType;
import org.drools.base.definitions.rule.impl.RuleImpl;
import org.drools.base.rule.IndexableConstraint;
import org.drools.base.rule.Pattern;
import org.drools.base.rule.RuleConditionElement;
import org.drools.base.rule.constraint.Constraint;
import org.kie.api.KieBase;
import org.kie.api.definition.rule.Rule;

/** Reads the {@code form == "..."} literals out of compiled rules, through Drools' internal API. */
public final class RuleForms {
  private static final Predicate<String> TESTS_FORM =
      java.util.regex.Pattern.compile("\\bform\\s*==").asPredicate();
  private static final Map<KieBase, RuleForms> OF_BASE = new MapMaker().weakKeys().makeMap();

  private final List<Rule> rules;
  private final Map<String, Stages> byFact = new ConcurrentHashMap<>();

  private RuleForms(List<Rule> rules) {
    this.rules = rules;
  }

  /** The forms of a rule base, which its sessions share for as long as it has the same rules. */
  static RuleForms of(KieBase base) {
    List<Rule> rules = new ArrayList<>();
    base.getKiePackages().forEach(each -> rules.addAll(each.getRules()));
    RuleForms known = OF_BASE.get(base);
    if (known == null || !known.isFor(rules)) {
      known = new RuleForms(rules);
      OF_BASE.put(base, known);
    }
    return known;
  }

  /** The forms that a rule tests for; an ordinary rule has exactly one. */
  public static List<String> of(Rule rule) {
    return patterns(((RuleImpl) rule).getLhs(), new ArrayList<>()).stream()
        .flatMap(pattern -> forms(pattern).stream())
        .toList();
  }

  @SuppressWarnings("ReferenceEquality") // a rule equals the one that replaced it
  private boolean isFor(List<Rule> others) {
    return rules.size() == others.size()
        && IntStream.range(0, rules.size()).allMatch(at -> rules.get(at) == others.get(at));
  }

  /**
   * A goal's forms, in stages. A rule marked {@code @stage} ends one at its salience, and a form
   * belongs to the stage of its highest rule, so every rule has its facts by the time that its turn
   * comes.
   */
  Stages stages(Goal goal, Formulas formulas) {
    Stages known = byFact.get(goal.fact());
    return known != null
        ? known
        : byFact.computeIfAbsent(goal.fact(), fact -> read(fact, formulas));
  }

  private Stages read(String fact, Formulas formulas) {
    Map<String, Integer> highest = new TreeMap<>();
    NavigableMap<Integer, List<Form>> stages = new TreeMap<>();
    stages.put(Integer.MIN_VALUE, new ArrayList<>());
    Class<?> factClass = null;
    for (Rule rule : rules) {
      RuleImpl compiled = (RuleImpl) rule;
      int salience = compiled.isSalienceDynamic() ? Integer.MAX_VALUE : compiled.getSalienceValue();
      if (rule.getMetaData().containsKey("stage")) {
        stages.put(salience, new ArrayList<>());
      }
      for (Pattern pattern : patterns(compiled.getLhs(), new ArrayList<>())) {
        if (pattern.getObjectType() instanceof ClassObjectType type
            && type.getClassType().getSimpleName().equals(fact)) {
          factClass = type.getClassType();
          for (String text : forms(pattern)) {
            parse(rule, text, formulas);
            highest.merge(text, salience, Math::max);
          }
        }
      }
    }
    highest.forEach(
        (text, salience) -> stages.floorEntry(salience).getValue().add(formulas.form(text)));
    return new Stages(
        stages.descendingMap().values().stream().map(FormIndex::new).toList(), factClass);
  }

  private static void parse(Rule rule, String text, Formulas formulas) {
    try {
      formulas.form(text);
    } catch (IllegalArgumentException | ArithmeticException e) {
      throw new IllegalArgumentException(
          "the form of rule \"" + rule.getName() + "\": " + e.getMessage(), e);
    }
  }

  private static List<Pattern> patterns(RuleConditionElement element, List<Pattern> found) {
    if (element instanceof Pattern pattern) {
      found.add(pattern);
    } else {
      element.getNestedElements().forEach(nested -> patterns(nested, found));
    }
    return found;
  }

  private static List<String> forms(Pattern pattern) {
    List<String> forms = new ArrayList<>();
    for (Constraint constraint : pattern.getConstraints()) {
      if (constraint instanceof IndexableConstraint indexed
          && TESTS_FORM.test(constraint.toString())
          && indexed.getField() != null
          && indexed.getField().getValue() instanceof String form) {
        forms.add(form);
      }
    }
    return forms;
  }
}

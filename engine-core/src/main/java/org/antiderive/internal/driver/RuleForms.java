package org.antiderive.internal.driver;

import com.google.common.base.Suppliers;
import com.google.common.collect.MapMaker;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.antiderive.internal.form.Form;
import org.antiderive.internal.form.FormIndex;
import org.antiderive.internal.formula.Formulas;
import org.drools.base.base.ClassObjectType;
import org.drools.base.definitions.rule.impl.RuleImpl;
import org.drools.base.rule.IndexableConstraint;
import org.drools.base.rule.Pattern;
import org.drools.base.rule.RuleConditionElement;
import org.drools.base.rule.constraint.Constraint;
import org.drools.base.util.index.ConstraintTypeOperator;
import org.kie.api.KieBase;
import org.kie.api.definition.rule.Rule;
import org.kie.api.event.kiebase.AfterRuleAddedEvent;
import org.kie.api.event.kiebase.AfterRuleRemovedEvent;
import org.kie.api.event.kiebase.DefaultKieBaseEventListener;

/** Reads the {@code form == "..."} literals out of compiled rules, through Drools' internal API. */
public final class RuleForms {
  private static final Predicate<String> TESTS_FORM =
      java.util.regex.Pattern.compile("\\b(form|getForm)\\b").asPredicate();
  private static final Map<KieBase, RuleForms> OF_BASE = new MapMaker().weakKeys().makeMap();

  private final List<Rule> rules;
  private final Changes changes;
  private final int version;
  private final Map<String, Stages> byFact = new ConcurrentHashMap<>();

  /** Counts a base's changes, such as those that KieContainer.updateToVersion makes in place. */
  private static final class Changes extends DefaultKieBaseEventListener {
    private final AtomicInteger count = new AtomicInteger();

    @Override
    public void afterRuleAdded(AfterRuleAddedEvent event) {
      count.incrementAndGet();
    }

    @Override
    public void afterRuleRemoved(AfterRuleRemovedEvent event) {
      count.incrementAndGet();
    }
  }

  private RuleForms(List<Rule> rules, Changes changes, int version) {
    this.changes = changes;
    this.version = version;
    this.rules = rules;
  }

  /** The forms of a rule base, which its sessions share for as long as it has the same rules. */
  static synchronized RuleForms of(KieBase base) {
    RuleForms known = OF_BASE.get(base);
    if (known != null && known.isCurrent()) {
      return known;
    }
    Changes changes = known == null ? new Changes() : known.changes;
    if (known == null) {
      base.addEventListener(changes);
    }
    int version = changes.count.get();
    List<Rule> rules = new ArrayList<>();
    base.getKiePackages().forEach(each -> rules.addAll(each.getRules()));
    RuleForms forms = new RuleForms(rules, changes, version);
    OF_BASE.put(base, forms);
    return forms;
  }

  boolean isCurrent() {
    return version == changes.count.get();
  }

  /** The forms that a rule tests for; an ordinary rule has exactly one. */
  public static List<String> of(Rule rule) {
    return patterns(((RuleImpl) rule).getLhs(), new ArrayList<>()).stream()
        .flatMap(pattern -> forms(pattern).stream())
        .toList();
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
    Map<String, Rule> users = new HashMap<>();
    NavigableMap<Integer, List<String>> stages = new TreeMap<>();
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
            users.putIfAbsent(text, rule);
            highest.merge(text, salience, Math::max);
          }
        }
      }
    }
    highest.forEach((text, salience) -> stages.floorEntry(salience).getValue().add(text));
    List<Supplier<FormIndex>> indexes = new ArrayList<>();
    for (List<String> texts : stages.descendingMap().values()) {
      indexes.add(
          Suppliers.memoize(
              () ->
                  new FormIndex(
                      texts.stream()
                          .map(
                              text ->
                                  parse(Objects.requireNonNull(users.get(text)), text, formulas))
                          .toList())));
    }
    return new Stages(indexes, factClass);
  }

  private static Form parse(Rule rule, String text, Formulas formulas) {
    try {
      return formulas.form(text);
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
      String source = constraint.toString();
      if (!TESTS_FORM.test(source)) {
        continue;
      }
      if (constraint instanceof IndexableConstraint indexed
          && indexed.getConstraintType() == ConstraintTypeOperator.EQUAL
          && indexed.getField() != null
          && indexed.getField().getValue() instanceof String form) {
        forms.add(form);
      } else { // Drools indexes no constraint that has && or ||
        FormTests.in(source).forEach(found -> forms.add(found.form()));
      }
    }
    return forms;
  }
}

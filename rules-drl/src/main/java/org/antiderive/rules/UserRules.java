package org.antiderive.rules;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.antiderive.internal.driver.Theory;
import org.antiderive.internal.formula.Vocabulary;
import org.antiderive.internal.rules.Integration;
import org.antiderive.internal.rules.RuleFile;
import org.antiderive.internal.rules.RuleOrigin;
import org.drools.base.definitions.InternalKnowledgePackage;
import org.drools.base.definitions.rule.impl.RuleImpl;
import org.drools.core.impl.InternalRuleBase;
import org.kie.api.KieBase;

/**
 * Users' rule files, compiled. Faulty rules are left out and named in the findings.
 *
 * @param rules the rules that are added or that replace built-in ones
 * @param replaced the names of the built-in rules that they replace
 * @param theory the built-in functions and words, with the users' on top
 * @param switchedOff the names of the built-in rules that are switched off
 */
record UserRules(
    List<ParsedRule> rules,
    Set<String> replaced,
    Set<String> switchedOff,
    List<InternalKnowledgePackage> packages,
    Theory theory,
    List<Finding> findings) {

  static UserRules compile(List<RuleFile> files, List<Vocabulary.Word> words) {
    List<Finding> findings = new ArrayList<>();
    Map<RuleFile, List<ParsedRule>> parsed = new LinkedHashMap<>();
    for (RuleFile file : files) {
      DrlReader reader = new DrlReader(file, false);
      findings.addAll(reader.faults());
      if (reader.faults().isEmpty() || !reader.rules().isEmpty()) {
        parsed.put(file, reader.rules());
      }
    }
    Theory theory = UserFunctions.load(parsed.keySet(), words, findings);
    Map<String, ParsedRule> byName = new LinkedHashMap<>();
    Set<ParsedRule> leftOut = new HashSet<>();
    Set<String> switchedOff = new HashSet<>();
    for (ParsedRule rule : Iterables.concat(parsed.values())) {
      List<Finding> faults = new ArrayList<>(FormulaCheck.of(rule, theory));
      ParsedRule namesake = byName.putIfAbsent(rule.name(), rule);
      if (namesake != null) {
        faults.add(
            rule.finding(
                Finding.Kind.CLASH,
                "the rule at "
                    + namesake.info().file()
                    + ":"
                    + namesake.info().line()
                    + " has the same name, so one of them would be ignored"));
      } else if (rule.isEmpty()) {
        switchOff(rule, switchedOff).ifPresent(faults::add);
      }
      if (rule.isEmpty() || !faults.isEmpty()) {
        leftOut.add(rule);
      }
      findings.addAll(faults);
    }
    List<InternalKnowledgePackage> packages = new DrlCompiler(parsed, leftOut, findings).compile();
    List<ParsedRule> rules =
        byName.values().stream().filter(rule -> !leftOut.contains(rule)).toList();
    findings.sort(Comparator.comparing(Finding::file).thenComparingInt(Finding::line));
    return new UserRules(
        rules,
        rules.stream().map(ParsedRule::name).collect(Collectors.toSet()),
        switchedOff,
        packages,
        theory,
        findings);
  }

  /** An empty rule with {@code enabled false} switches off the built-in rule of that name or id. */
  private static Optional<Finding> switchOff(ParsedRule rule, Set<String> switchedOff) {
    if (rule.info().enabled()) {
      return Optional.of(
          rule.finding(
              Finding.Kind.FILE,
              "it is empty; to switch a built-in rule off, add 'enabled false'"));
    }
    if (Textbook.has(rule.name())) {
      switchedOff.add(rule.name());
      return Optional.empty();
    }
    for (ParsedRule builtIn : BuiltInSources.rules()) {
      if (builtIn.name().equals(rule.name()) || builtIn.info().id().equals(rule.name())) {
        switchedOff.add(builtIn.name());
        return Optional.empty();
      }
    }
    return Optional.of(
        rule.finding(
            Finding.Kind.FILE,
            "no built-in rule has this name or id, so nothing would be switched off"));
  }

  /** These rules, and the built-in ones that they do not replace. */
  List<ParsedRule> withBuiltIn() {
    return Stream.concat(
            rules.stream(),
            BuiltInSources.rules().stream().filter(rule -> !replaced.contains(rule.name())))
        .toList();
  }

  /** Applies the users' changes to a base of the built-in rules. */
  void addTo(KieBase base) {
    for (ParsedRule rule : rules) {
      if (base.getRule(RuleOrigin.BUILT_IN_PACKAGE, rule.name()) != null && isCopy(rule.info())) {
        packages.stream()
            .flatMap(compiled -> Stream.ofNullable(compiled.getRule(rule.name())))
            .forEach(copy -> copy.addMetaAttribute(RuleOrigin.TIDY, true));
      }
    }
    for (String name : Iterables.concat(replaced, switchedOff)) {
      if (base.getRule(RuleOrigin.BUILT_IN_PACKAGE, name) != null) {
        base.removeRule(RuleOrigin.BUILT_IN_PACKAGE, name);
      }
    }
    List<String> names = Lists.transform(rules, ParsedRule::name);
    for (InternalKnowledgePackage compiled : packages) {
      // Of two rules with one salience Drools fires the earlier, and the user's should win.
      compiled
          .getRules()
          .forEach(
              rule -> ((RuleImpl) rule).setLoadOrder(names.indexOf(rule.getName()) - names.size()));
    }
    ((InternalRuleBase) base).addPackages(packages);
    Integration.register(base, theory);
  }

  /** Whether a rule has the result of the built-in rule that it replaces. */
  private static boolean isCopy(RuleInfo rule) {
    return BuiltInSources.rules().stream()
        .map(ParsedRule::info)
        .anyMatch(
            original ->
                original.name().equals(rule.name())
                    && original.result().equals(rule.result())
                    && original.definitions().equals(rule.definitions()));
  }
}

package org.antiderive.rules;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.antiderive.internal.driver.Firing;
import org.antiderive.internal.term.Declaration;
import org.antiderive.internal.term.Declarations;
import org.kie.api.KieBase;

/**
 * Runs every check on the chosen rules: their text, their salience, their example and their
 * identity.
 */
final class RuleCheck {
  /** Rules are checked in parallel, this many to a session. */
  private static final int BATCH = 16;

  private final UserRules user;
  private final List<ParsedRule> rules;
  private final LongAdder samples = new LongAdder();

  /** Tells a listener, one thread at a time, how many of the rules have been fired. */
  private static final class Tally {
    private final int total;
    private final BiConsumer<Integer, Integer> listener;
    private int done;

    Tally(int total, BiConsumer<Integer, Integer> listener) {
      this.total = total;
      this.listener = listener;
      listener.accept(0, total);
    }

    synchronized void advance() {
      listener.accept(++done, total);
    }
  }

  RuleCheck(UserRules user) {
    this.user = user;
    this.rules =
        user.withBuiltIn().stream()
            .filter(rule -> !(rule.info().builtIn() && user.switchedOff().contains(rule.name())))
            .toList();
  }

  CheckReport run(Predicate<RuleInfo> chosen, BiConsumer<Integer, Integer> listener) {
    List<ParsedRule> subjects = rules.stream().filter(rule -> chosen.test(rule.info())).toList();
    List<Finding> findings = new ArrayList<>(user.findings());
    Declarations declarations = user.theory().formulas().declarations();
    boolean allBuiltIn =
        rules.stream()
            .filter(rule -> rule.info().builtIn())
            .allMatch(rule -> chosen.test(rule.info()));
    for (Declaration function : declarations.all()) {
      if (allBuiltIn || !FunctionInfo.of(function).builtIn()) {
        UserFunctions.check(function).ifPresent(findings::add);
      }
    }
    List<ParsedRule> runnable = new ArrayList<>();
    for (ParsedRule rule : subjects) {
      List<Finding> faults = FormulaCheck.of(rule, user.theory());
      findings.addAll(faults);
      findings.addAll(clashes(rule));
      // A user who switches a rule off has no need to hear of its faults.
      if (faults.isEmpty()
          && rule.matchesIntegrand()
          && (rule.info().enabled() || rule.info().builtIn())) {
        runnable.add(rule);
      }
    }
    if (!runnable.isEmpty()) {
      Tally progress = new Tally(runnable.size(), listener);
      KieBase base = Trials.base(user);
      findings.addAll(
          Lists.partition(runnable, BATCH).parallelStream()
              .flatMap(batch -> declarations.use(() -> fire(batch, base, progress)).stream())
              .toList());
    }
    findings.sort(Comparator.comparing(Finding::file).thenComparingInt(Finding::line));
    return new CheckReport(
        subjects.size(), samples.intValue(), findings.stream().distinct().toList());
  }

  private List<Finding> clashes(ParsedRule subject) {
    List<Finding> findings = new ArrayList<>();
    RuleInfo rule = subject.info();
    for (ParsedRule candidate : rules) {
      RuleInfo other = candidate.info();
      if (other.name().equals(rule.name())) {
        continue;
      }
      if (rivals(rule, other)) {
        findings.add(
            subject.finding(
                Finding.Kind.CLASH,
                "salience",
                "salience " + rule.salience() + " is also that of " + described(other)));
      }
      if (rule.id().equals(other.id())) {
        findings.add(
            subject.finding(
                Finding.Kind.CLASH,
                "@id",
                "the id "
                    + rule.id()
                    + " is also that of "
                    + described(other)
                    + "; to replace that rule, take its name"));
      }
    }
    return findings;
  }

  /** Rules that state no salience all have 0, which is a clash only where they share a form. */
  private static boolean rivals(RuleInfo rule, RuleInfo other) {
    return rule.salience() == other.salience()
        && rule.enabled()
        && other.enabled()
        && !rule.form().isEmpty()
        && !other.form().isEmpty()
        && (rule.salience() != 0 || rule.form().equals(other.form()));
  }

  static String described(RuleInfo rule) {
    return "\"" + rule.name() + "\" (" + rule.file() + ":" + rule.line() + ")";
  }

  private List<Finding> fire(List<ParsedRule> batch, KieBase base, Tally progress) {
    List<Finding> findings = new ArrayList<>();
    try (Trials trials = new Trials(base, Lists.transform(rules, ParsedRule::info))) {
      for (ParsedRule rule : batch) {
        findings.addAll(fire(rule, trials));
        progress.advance();
      }
    }
    return findings;
  }

  /** The example must fire the rule in one of its forms, and the identity must hold in all. */
  private List<Finding> fire(ParsedRule rule, Trials trials) {
    List<Finding> misfires = new ArrayList<>();
    List<Finding> findings = new ArrayList<>();
    for (String form : rule.forms()) {
      ParsedRule variant = rule.forForm(form, user.theory().formulas());
      ExampleCheck example = new ExampleCheck(variant, trials);
      example.run().ifPresent(misfires::add);
      IdentityCheck identity = new IdentityCheck(variant, trials);
      Firing step = example.step();
      identity.run(step != null && step.form().equals(form) ? step : null).ifPresent(findings::add);
      samples.add(identity.confirmed());
    }
    if (misfires.size() == rule.forms().size()) {
      // An example that does not fire has already said why the rule could not be tested.
      findings.removeIf(finding -> finding.kind() != Finding.Kind.IDENTITY);
      findings.add(0, misfires.get(0));
    }
    return findings;
  }
}

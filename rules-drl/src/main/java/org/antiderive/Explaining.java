package org.antiderive;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.antiderive.WhyNot.Verdict;
import org.antiderive.internal.driver.Theory;
import org.antiderive.internal.rules.FurthestMatch;
import org.antiderive.internal.term.LimitException;
import org.antiderive.internal.term.OutOfTimeException;
import org.antiderive.internal.term.Scope;
import org.antiderive.internal.term.Term;
import org.antiderive.rules.RuleInfo;
import org.jspecify.annotations.Nullable;

/** Says what became of every rule whose form matches one integrand. */
final class Explaining {
  private final Term goal;
  private final Variable variable;
  private final @Nullable String fired;
  private final Theory theory;
  private final Scope scope;
  private boolean taken;

  /** {@code fired} names the rule that took the integrand, if one did. */
  Explaining(Term goal, Variable variable, @Nullable String fired, Theory theory, Scope scope) {
    this.theory = theory;
    this.goal = goal;
    this.variable = variable;
    this.fired = fired;
    this.scope = scope;
  }

  /** The verdicts on rules that are given by falling salience. */
  List<WhyNot> explain(List<RuleInfo> rules) {
    List<WhyNot> verdicts = new ArrayList<>();
    for (RuleInfo rule : rules) {
      if (!rule.form().isEmpty() && goal.isCall(rule.goal())) {
        try {
          scope
              .run(() -> FurthestMatch.of(theory, rule.form(), rule.conditions(), goal))
              .ifPresent(match -> verdicts.add(judge(rule, match)));
        } catch (OutOfTimeException
            | LimitException
            | IllegalArgumentException
            | StackOverflowError e) {
          verdicts.add(new WhyNot(rule, Verdict.UNDECIDED, "", Map.of()));
        }
        taken |= rule.name().equals(fired);
      }
    }
    return verdicts;
  }

  private WhyNot judge(RuleInfo rule, FurthestMatch match) {
    Map<String, String> values = new TreeMap<>();
    match
        .bindings()
        .asMap()
        .forEach((name, value) -> values.put(name, variable.printValue(value, Format.PLAIN)));
    Verdict verdict = verdict(rule, match);
    return new WhyNot(
        rule, verdict, verdict == Verdict.STOPPED ? match.failed().orElseThrow() : "", values);
  }

  private Verdict verdict(RuleInfo rule, FurthestMatch match) {
    if (rule.name().equals(fired)) {
      return Verdict.FIRED;
    }
    if (!rule.enabled()) {
      return Verdict.SWITCHED_OFF;
    }
    if (match.failed().isPresent()) {
      return Verdict.STOPPED;
    }
    return taken ? Verdict.OUTRANKED : Verdict.TAKEN_BACK;
  }
}

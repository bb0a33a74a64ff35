package org.antiderive.rules;

import com.google.common.collect.Iterables;
import java.util.Optional;
import org.antiderive.internal.assume.Assumptions;
import org.antiderive.internal.driver.Firing;
import org.antiderive.internal.driver.Outcome;
import org.antiderive.internal.rules.FurthestMatch;
import org.antiderive.internal.syntax.Parser;
import org.antiderive.internal.term.LimitException;
import org.antiderive.internal.term.OutOfTimeException;
import org.antiderive.internal.term.Scope;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * Checks that a rule fires on its example. A retired or shadowed rule need only do so on its own.
 */
final class ExampleCheck {
  private final ParsedRule parsed;
  private final RuleInfo rule;
  private final Trials trials;
  private @Nullable Firing step;

  ExampleCheck(ParsedRule parsed, Trials trials) {
    this.parsed = parsed;
    this.rule = parsed.info();
    this.trials = trials;
  }

  /** The rule's step on its example, once {@link #run} has found one. */
  @Nullable Firing step() {
    return step;
  }

  Optional<Finding> run() {
    trials.assume(Assumptions.NONE);
    if (rule.example().isEmpty()) {
      return rule.builtIn()
          ? Optional.of(parsed.finding(Finding.Kind.EXAMPLE, "it has no @example"))
          : Optional.empty();
    }
    String text = rule.example().get();
    return fault(text)
        .map(
            fault ->
                parsed.finding(
                    Finding.Kind.EXAMPLE, "@example", "the example " + text + " " + fault));
  }

  private Optional<String> fault(String text) {
    Term example;
    try {
      example =
          new Scope(Trials.TIME_LIMIT)
              .run(
                  () -> {
                    trials.assume(DefiniteCheck.assumptions(rule));
                    return rule.goal().equals("int")
                        ? Terms.call("int", Parser.parse(text))
                        : DefiniteCheck.goal(text);
                  });
    } catch (IllegalArgumentException
        | ArithmeticException
        | LimitException
        | OutOfTimeException e) {
      return Optional.of("does not parse: " + e.getMessage());
    }
    Outcome alone = trials.step(rule, example);
    if (!alone.message().isEmpty()) {
      return Optional.of("fails: " + alone.message());
    }
    step = Iterables.getFirst(alone.trace(), null);
    if (step != null && (!rule.enabled() || rule.annotation("shadowedBy").isPresent())) {
      return Optional.empty();
    }
    Outcome ordinary = trials.derive(example);
    for (Firing firing : ordinary.trace()) {
      if (firing.rule().getName().equals(rule.name())) {
        step = firing;
        return Optional.empty();
      }
    }
    if (step == null) {
      return Optional.of(
          "does not fire the rule: " + new Scope(Trials.TIME_LIMIT).run(() -> obstacle(example)));
    }
    if (!ordinary.message().isEmpty()) {
      return Optional.of("fails: " + ordinary.message());
    }
    if (!ordinary.trace().isEmpty()) {
      RuleInfo taker = trials.rule(ordinary.trace().get(0));
      if (taker.salience() >= rule.salience()) {
        return Optional.of(
            "is taken by " + RuleCheck.described(taker) + ", of salience " + taker.salience());
      }
    }
    return Optional.of(
        "fires the rule, but the step is taken back: it leads in a circle, or is an attempt that finds no closed form");
  }

  private String obstacle(Term example) {
    return FurthestMatch.of(trials.theory(), rule.form(), rule.conditions(), example)
        .map(
            match ->
                match
                        .failed()
                        .map(condition -> condition + " does not hold")
                        .orElse("the result has no value")
                    + Wording.forValues(match.bindings().asMap()))
        .orElse("it does not match the form " + rule.form());
  }
}

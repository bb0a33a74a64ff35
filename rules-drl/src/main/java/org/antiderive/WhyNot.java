package org.antiderive;

import java.util.Map;
import org.antiderive.rules.RuleInfo;

/**
 * What became of a rule whose form matches an integrand.
 *
 * @param condition the condition that stopped the rule; empty unless the verdict is {@code STOPPED}
 * @param bindings the values of the form's slots, in plain syntax, for the match that got furthest
 */
public record WhyNot(
    RuleInfo rule, Verdict verdict, String condition, Map<String, String> bindings) {
  /** Why the rule did or did not take the integrand. */
  public enum Verdict {
    /** The rule took it. */
    FIRED("it fired"),
    /** A condition does not hold. */
    STOPPED("a condition does not hold"),
    /** Its conditions hold, but a rule of higher salience came first. */
    OUTRANKED("it applies, but a rule of higher salience came first"),
    /** Its conditions hold, but its result had no value, looped, or was an attempt that failed. */
    TAKEN_BACK("it applies, but its step led nowhere and was taken back"),
    /** The rule has {@code enabled false}. */
    SWITCHED_OFF("it is switched off"),
    /** Its conditions could not be tested within the limits. */
    UNDECIDED("its conditions could not be tested within the limits");

    private final String phrase;

    Verdict(String phrase) {
      this.phrase = phrase;
    }
  }

  /** The verdict in words. */
  public String reason() {
    return verdict == Verdict.STOPPED ? condition + " does not hold" : verdict.phrase;
  }

  @Override
  public String toString() {
    return rule.name() + ": " + reason() + " " + bindings;
  }
}

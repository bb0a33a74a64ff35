package org.antiderive.workbench;

import com.google.common.collect.Maps;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.antiderive.WhyNot;
import org.antiderive.rules.RuleInfo;

/**
 * What became of a rule whose form matched.
 *
 * @param general whether the form is a lone slot, which any integrand matches
 * @param words the meanings of the words in the condition
 * @param condition the condition that did not hold; empty if the reason is another
 */
record Obstacle(
    String rule,
    int salience,
    boolean fired,
    String verdict,
    boolean yours,
    boolean general,
    String condition,
    Map<String, String> words,
    String reason,
    List<String> bindings) {
  private static final Pattern VARIABLE = Pattern.compile("\\bx\\b");
  private static final Pattern FUNCTION = Pattern.compile("\\w\\(");

  private static final Comparator<WhyNot> NEAREST_FIRST =
      Comparator.comparing((WhyNot verdict) -> verdict.verdict() != WhyNot.Verdict.FIRED)
          .thenComparing(verdict -> verdict.rule().builtIn())
          .thenComparing(verdict -> !verdict.condition().isEmpty())
          .thenComparingDouble(verdict -> -nearness(verdict));

  /**
   * The share of what a rule asks for that the integrand has. Each x in the form counts as a
   * condition met, and each function as two, since a form of bare slots fits nearly anything. So
   * does a denial, which is not counted.
   */
  private static double nearness(WhyNot verdict) {
    RuleInfo rule = verdict.rule();
    long fit =
        VARIABLE.matcher(rule.form()).results().count()
            + 2 * FUNCTION.matcher(rule.form()).results().count();
    List<String> asked = rule.conditions();
    long met =
        asked.stream()
            .takeWhile(condition -> !condition.equals(verdict.condition()))
            .filter(condition -> !condition.startsWith("not "))
            .count();
    return (fit + met) / (fit + asked.size() + 1.0);
  }

  /** The rule that fired, then the user's own, then the others by how nearly they fired. */
  static List<Obstacle> of(List<WhyNot> verdicts) {
    return verdicts.stream()
        .sorted(NEAREST_FIRST)
        .map(
            verdict ->
                new Obstacle(
                    verdict.rule().name(),
                    verdict.rule().salience(),
                    verdict.verdict() == WhyNot.Verdict.FIRED,
                    verdict.verdict().name().toLowerCase(Locale.ROOT),
                    !verdict.rule().builtIn(),
                    verdict.rule().form().matches("\\w+"),
                    verdict.condition(),
                    Glossary.of(List.of(verdict.condition())),
                    verdict.reason(),
                    Notation.bindings(Maps.transformValues(verdict.bindings(), Notation::latex))))
        .toList();
  }
}

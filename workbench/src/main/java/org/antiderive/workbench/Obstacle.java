package org.antiderive.workbench;

import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;
import org.antiderive.WhyNot;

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
    boolean general,
    String condition,
    Map<String, String> words,
    String reason,
    List<String> bindings) {
  static List<Obstacle> of(List<WhyNot> verdicts) {
    return verdicts.stream()
        .map(
            verdict ->
                new Obstacle(
                    verdict.rule().name(),
                    verdict.rule().salience(),
                    verdict.verdict() == WhyNot.Verdict.FIRED,
                    verdict.rule().form().matches("\\w+"),
                    verdict.condition(),
                    Glossary.of(List.of(verdict.condition())),
                    verdict.reason(),
                    Notation.bindings(Maps.transformValues(verdict.bindings(), Notation::latex))))
        .toList();
  }
}

package org.antiderive.workbench;

import com.google.common.collect.Maps;
import java.util.List;
import org.antiderive.WhyNot;

/**
 * What became of a rule whose form matched.
 *
 * @param condition the condition that did not hold; empty if the reason is another
 */
record Obstacle(
    String rule,
    int salience,
    boolean fired,
    String condition,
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
                    verdict.condition(),
                    verdict.reason(),
                    Notation.bindings(Maps.transformValues(verdict.bindings(), Notation::latex))))
        .toList();
  }
}

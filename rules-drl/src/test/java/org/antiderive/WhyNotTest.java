package org.antiderive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.google.common.collect.Iterables;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.antiderive.WhyNot.Verdict;
import org.antiderive.rules.RuleSet;
import org.junit.jupiter.api.Test;

class WhyNotTest {
  private static final Integrator INTEGRATOR =
      Integrator.create(
          RuleSet.builtIn()
              .plus(
                  Path.of("mine.drl"),
                  """
      rule "off" salience 100504 enabled false when $f : Integrand(form == "x^(n*x)") then $f.rewrite("x"); end
      rule "stopped" salience 100503 when $f : Integrand(form == "x^(n*x)", holds("n > 0; even(n); n > 9")) then $f.rewrite("x"); end
      rule "circular" salience 100502 when $f : Integrand(form == "x^(n*x)", holds("n == 3")) then $f.rewrite("int(x^(n*x))"); end
      rule "taker" salience 100501 when $f : Integrand(form == "x^(n*x)", holds("n == 3")) then $f.rewrite("x"); end
      rule "late" salience 100500 when $f : Integrand(form == "x^(n*x)", holds("n == 3")) then $f.rewrite("x"); end
      """));

  @Test
  void saysWhatBecameOfEachRuleAtAStep() {
    List<WhyNot> verdicts = INTEGRATOR.whyNot(INTEGRATOR.integrate("x^(3*x)").steps().get(0));

    assertThat(verdicts)
        .extracting(verdict -> verdict.rule().name(), WhyNot::verdict, WhyNot::condition)
        .startsWith(
            tuple("off", Verdict.SWITCHED_OFF, ""),
            tuple("stopped", Verdict.STOPPED, "even(n)"),
            tuple("circular", Verdict.TAKEN_BACK, ""),
            tuple("taker", Verdict.FIRED, ""),
            tuple("late", Verdict.OUTRANKED, ""));
  }

  @Test
  void explainsTheIntegralThatRemainsInTheUsersVariable() {
    Map<String, List<WhyNot>> verdicts =
        INTEGRATOR.whyNot(INTEGRATOR.integrate(new Problem("t + t^(x*t)", "t")));

    assertThat(verdicts).hasSize(1);
    assertThat(Iterables.getOnlyElement(verdicts.keySet())).endsWith(", t)");
    assertThat(Iterables.getOnlyElement(verdicts.values()).get(1))
        .hasToString("stopped: n > 0 does not hold {n=x}");
  }

  @Test
  void aSolvedIntegralLeavesNothingToExplain() {
    assertThat(INTEGRATOR.whyNot(INTEGRATOR.integrate("x^2"))).isEmpty();
  }
}

package org.antiderive.internal.driver;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.antiderive.internal.formula.Formulas;
import org.antiderive.internal.formula.Vocabulary;
import org.antiderive.internal.syntax.Parser;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Scope;
import org.antiderive.internal.term.Terms;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.kie.api.KieBase;
import org.kie.api.runtime.KieSession;
import org.kie.internal.io.ResourceFactory;
import org.kie.internal.utils.KieHelper;

/** Drives rules that evaluate number sequences, and know nothing of integrals. */
class DerivationTest {
  private static final KieBase RULES =
      new KieHelper()
          .addResource(ResourceFactory.newClassPathResource("sequences.drl", DerivationTest.class))
          .build();

  private final KieSession session = RULES.newKieSession();

  private static Theory sequences() {
    Vocabulary words = new Vocabulary();
    words.predicate("equal(u, v)", "Equal terms.", args -> args.get(0).equals(args.get(1)));
    words.predicate(
        "less(u, v)",
        "Ordered numbers.",
        args -> args.get(0).minus(args.get(1)).coefficient().signum() < 0);
    for (String name :
        List.of(
            "value",
            "fib",
            "triangle",
            "unknown",
            "ping",
            "pong",
            "tentative",
            "guess",
            "endless")) {
      words.helper(name + "(u)", "Stays as it is written.", args -> Terms.call(name, args));
    }
    words.helper(
        "now(u)", "The value of u, at once.", args -> Subgoals.valueOf(Terms.call("value", args)));
    return new Theory(
        List.of(new Goal("value", List.of(), "Rewritable")), new Formulas(words), result -> result);
  }

  @AfterEach
  void leavesNoFactBehind() {
    assertThat(session.getFactCount()).isZero();
    session.dispose();
  }

  private Outcome derive(String goal) {
    return derive(goal, Duration.ofHours(1));
  }

  private Outcome derive(String goal, Duration limit) {
    List<Outcome> outcomes = new ArrayList<>();
    new Derivation(
            sequences(),
            session,
            Terms.call("value", Parser.parse(goal)),
            new Scope(limit),
            outcomes::add)
        .start();
    session.fireAllRules();
    return Iterables.getOnlyElement(outcomes);
  }

  private static List<String> rules(Outcome outcome) {
    return Lists.transform(outcome.trace(), firing -> firing.rule().getName());
  }

  @Test
  void firesTheApplicableRuleOfHighestSalience() {
    Outcome outcome = derive("fib[2]");
    assertThat(outcome.ending()).isEqualTo(Outcome.Ending.CLOSED);
    assertThat(rules(outcome)).containsExactly("fib: recur", "fib: start", "fib: start");
    assertThat(outcome.trace()).extracting(Firing::depth).containsExactly(0, 1, 1);
  }

  @Test
  void derivesEachGoalOnce() {
    Outcome outcome = derive("fib[90]");
    assertThat(outcome.value()).isEqualTo(Num.of(2_880_067_194_370_816_120L));
    assertThat(outcome.trace()).hasSize(91);
  }

  @Test
  void needsNoStackForADeepRecurrence() {
    assertThat(derive("triangle[10000]").value()).isEqualTo(Num.of(50_005_000));
  }

  @Test
  void keepsAGoalThatNoRuleTakes() {
    Outcome outcome = derive("committed[5]");
    assertThat(outcome.ending()).isEqualTo(Outcome.Ending.STUCK);
    assertThat(outcome.value()).isEqualTo(Parser.parse("5 + value[unknown[5]]"));
  }

  @Test
  void undoesAnAttemptThatDoesNotClose() {
    assertThat(rules(derive("tentative[5]"))).containsExactly("tentative: fall back");
  }

  @Test
  void aResultCanComputeWithTheValueOfAGoal() {
    Outcome outcome = derive("nested[fib[4]]");
    assertThat(outcome.value()).isEqualTo(Num.of(6));
    assertThat(outcome.trace().get(0).result()).isEqualTo(Parser.parse("value[triangle[3]]"));
  }

  @Test
  void triesTheNextRuleWhenANeededValueDoesNotClose() {
    assertThat(rules(derive("nested[unknown[4]]"))).containsExactly("nested: fall back");
  }

  @Test
  void triesTheNextRuleInPlaceOfALoop() {
    assertThat(rules(derive("ping[1]"))).containsExactly("ping: pass on", "pong: stop");
  }

  @Test
  void aGoalInsideAnotherIsDerivedFirst() {
    assertThat(derive("twice[6]").value()).isEqualTo(Num.of(21));
  }

  @Test
  void eachGoalHasItsOwnSearchBudget() {
    Outcome outcome = derive("hesitant[300]");

    assertThat(outcome.ending()).isEqualTo(Outcome.Ending.CLOSED);
    assertThat(outcome.value()).isEqualTo(Num.of(45_150));
  }

  @Test
  void passesOverAResultThatDividesByZero() {
    assertThat(derive("inverse[4]").value()).isEqualTo(Num.of(1, 4));
    assertThat(rules(derive("inverse[0]"))).containsExactly("inverse: define at zero");
  }

  @Test
  void anAgendaFilterCanVetoARule() {
    List<Outcome> outcomes = new ArrayList<>();
    new Derivation(
            sequences(),
            session,
            Parser.parse("value[inverse[4]]"),
            new Scope(Duration.ofHours(1)),
            outcomes::add)
        .start();
    session.fireAllRules(match -> !match.getRule().getName().equals("inverse: divide"));
    assertThat(rules(outcomes.get(0))).containsExactly("inverse: define at zero");
  }

  @Test
  void namesTheRuleThatNeverEnds() {
    Outcome outcome = derive("endless[0]");
    assertThat(outcome.ending()).isEqualTo(Outcome.Ending.FAILED);
    assertThat(outcome.message()).contains("steps", "endless: count up");
  }

  @Test
  void namesAFaultyRuleAndGoesOnWithTheNextProblem() {
    assertThat(derive("faulty[1]").message())
        .contains("faulty: use an unbound name", "does not bind k");
    assertThat(derive("fib[10]").value()).isEqualTo(Num.of(55));
  }

  @Test
  void stopsWhenTheTimeIsUp() {
    assertThat(derive("fib[10]", Duration.ofSeconds(-1)).ending())
        .isEqualTo(Outcome.Ending.OUT_OF_TIME);
  }
}

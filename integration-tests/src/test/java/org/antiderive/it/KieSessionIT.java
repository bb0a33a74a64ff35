package org.antiderive.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.antiderive.Integrator;
import org.antiderive.Problem;
import org.antiderive.Result;
import org.antiderive.Status;
import org.antiderive.Step;
import org.antiderive.Verification;
import org.antiderive.rules.RuleInfo;
import org.antiderive.rules.RuleSet;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kie.api.KieServices;
import org.kie.api.event.rule.BeforeMatchFiredEvent;
import org.kie.api.event.rule.DefaultAgendaEventListener;
import org.kie.api.logger.KieRuntimeLogger;
import org.kie.api.runtime.KieContainer;
import org.kie.api.runtime.KieSession;

/** The packaged kjar, through the standard KIE API. */
class KieSessionIT {
  private static final KieContainer CONTAINER = KieServices.get().getKieClasspathContainer();
  private static final String INTEGRAND = "x^2*sqrt(a + b*x^3)";
  private static final String RULE = RuleSet.builtIn().find("binomial-003").orElseThrow().name();

  private final KieSession session = CONTAINER.newKieSession("antiderive");

  @AfterEach
  void dispose() {
    session.dispose();
  }

  private Problem inserted(String integrand) {
    Problem problem = new Problem(integrand).timeout(Duration.ofMinutes(1));
    session.insert(problem);
    return problem;
  }

  private List<String> listen() {
    List<String> fired = new ArrayList<>();
    session.addEventListener(
        new DefaultAgendaEventListener() {
          @Override
          public void beforeMatchFired(BeforeMatchFiredEvent event) {
            if (!event.getMatch().getRule().getMetaData().containsKey("stage")) {
              fired.add(event.getMatch().getRule().getName());
            }
          }
        });
    return fired;
  }

  @Test
  void aListenerSeesEachRuleUnderItsOwnName() {
    List<String> fired = listen();
    Problem problem = inserted("5*" + INTEGRAND);
    session.fireAllRules();

    assertThat(fired)
        .containsExactly("driver: start a problem", "linearity: take out a constant factor", RULE);
    assertThat(problem.getResult().verify()).isEqualTo(Verification.VERIFIED);
  }

  @Test
  void theStandardLoggerRecordsTheFirings(@TempDir Path folder) throws IOException {
    KieRuntimeLogger logger =
        KieServices.get().getLoggers().newFileLogger(session, folder.resolve("audit").toString());
    inserted(INTEGRAND);
    session.fireAllRules();
    logger.close();

    assertThat(Files.readString(folder.resolve("audit.log"))).contains("<rule>" + RULE + "</rule>");
  }

  @Test
  void anAgendaFilterVetoesARuleAndAnotherTakesItsPlace() {
    Problem problem = inserted(INTEGRAND);
    session.fireAllRules(match -> !"binomial-003".equals(match.getRule().getMetaData().get("id")));

    assertThat(problem.getResult().steps())
        .extracting(Step::rule)
        .isNotEmpty()
        .doesNotContain(RULE);
    assertThat(problem.getResult().verify()).isEqualTo(Verification.VERIFIED);
  }

  @Test
  void problemsAreDoneOneAfterAnotherAndABadOneCostsOnlyItself() {
    List<String> fired = listen();
    List<Problem> problems = Stream.of(INTEGRAND, "x +", INTEGRAND).map(this::inserted).toList();
    session.fireAllRules();

    assertThat(problems)
        .extracting(problem -> problem.getResult().status())
        .containsExactly(Status.SOLVED, Status.ERROR, Status.SOLVED);
    assertThat(String.join("|", fired))
        .containsSubsequence("driver: start a problem|" + RULE, "driver: start a problem|" + RULE);
    assertThat(session.getFactCount()).isEqualTo(problems.size());
  }

  @Test
  void aStatelessSessionWorksToo() {
    Problem problem = new Problem("3*t^2", "t");
    CONTAINER.getKieBase("antiderive").newStatelessKieSession().execute(problem);

    assertThat(problem.getResult().antiderivative()).contains("t^3");
  }

  @Test
  void givesTheAnswersOfIntegratorOnEveryRulesExample() {
    List<Problem> problems = examples().map(this::inserted).toList();
    session.fireAllRules();

    assertSameAnswers(Integrator.create(), problems);
  }

  @Test
  void everyBuiltInRuleBehavesAlikeWhenCopiedIntoAUsersFile() {
    String copies =
        RuleSet.builtIn().rules().stream()
            .map(RuleInfo::source)
            .collect(Collectors.joining("\n\n"));
    RuleSet copied = RuleSet.builtIn().plus(Path.of("copies.drl"), copies);
    List<Problem> problems = examples().map(this::inserted).toList();
    session.fireAllRules();

    assertThat(copied.rules()).noneMatch(RuleInfo::builtIn);
    assertSameAnswers(Integrator.create(copied), problems);
  }

  private static Stream<String> examples() {
    return RuleSet.builtIn().rules().stream().map(rule -> rule.example().orElseThrow());
  }

  private static void assertSameAnswers(Integrator integrator, List<Problem> problems) {
    for (Problem problem : problems) {
      Result result =
          integrator.integrate(new Problem(problem.getIntegrand()).timeout(Duration.ofMinutes(1)));
      assertThat(result).as(problem.getIntegrand()).hasToString(problem.getResult().toString());
      assertThat(result.steps())
          .as(problem.getIntegrand())
          .hasToString(problem.getResult().steps().toString());
    }
  }
}

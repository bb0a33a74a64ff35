package org.antiderive.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.antiderive.workbench.Client.Response;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolverTest extends Served {
  @Test
  void anAnswerIsVerifiedAndGivenInEachNotation() throws IOException {
    Response reply = client.integrate("1/(1 + x)");
    assertThat(reply.at("/answer/status")).isEqualTo("solved");
    assertThat(reply.at("/answer/verified")).isEqualTo("true");
    assertThat(reply.at("/answer/result/plain")).isEqualTo("log(1 + x)");
    assertThat(reply.at("/answer/result/mathematica")).isEqualTo("Log[1 + x]");
    assertThat(reply.at("/answer/equations/0"))
        .startsWith("\\int")
        .contains(reply.at("/answer/result/latex"));
  }

  @Test
  void aStepNamesItsRuleAndTheBoundValues() throws IOException {
    Response reply = client.integrate("x^7");
    assertThat(reply.at("/answer/steps/0/rule")).isEqualTo(POWER_RULE);
    assertThat(reply.json().at("/answer/steps/0/bindings"))
        .extracting(JsonNode::asText)
        .contains("m = 7");
  }

  @Test
  void theVariableMayBeChosen() throws IOException {
    Response reply = client.post("/api/integrate", Map.of("integrand", "x*t", "variable", "t"));
    assertThat(reply.at("/answer/plot/variable")).isEqualTo("t");
    assertThat(reply.json().at("/answer/plot/parameters").fieldNames())
        .toIterable()
        .containsExactly("x");
  }

  private Response ask(String integrand, String from, String to, String assume, boolean real)
      throws IOException {
    return client.post(
        "/api/integrate", new Question(integrand, "", from, to, assume, real, false));
  }

  @Test
  void boundsGiveAnExactAndADecimalValue() throws IOException {
    Response reply = ask("1/(1 + x^2)", "0", "inf", "", false);
    assertThat(reply.at("/answer/result/plain")).isEqualToIgnoringCase("pi/2");
    assertThat(reply.at("/answer/equations/0"))
        .startsWith("\\int_{0}^{\\infty}")
        .contains("\\approx 1.5707963");
    assertThat(reply.at("/answer/plot/from")).isEqualTo("0.0");
    assertThat(ask("1/x^2", "-1", "1", "", false).at("/answer/status")).isEqualTo("diverges");
    assertThat(client.post("/api/integrate", Map.of("integrand", "x", "to", "1")).at("/message"))
        .contains("both bounds");
  }

  @Test
  void anExceptionIsReportedUnlessItIsAssumedAway() throws IOException {
    assertThat(client.integrate("x^n").at("/answer/exceptions/0")).contains("-1");
    Response assumed = ask("x^n", "", "", "n > 3", false);
    assertThat(assumed.json().at("/answer/exceptions")).isEmpty();
    assertThat(assumed.json().at("/answer/plot/parameters/n").asDouble()).isGreaterThan(3);
  }

  @Test
  void aRealFormMayBeAskedFor() throws IOException {
    assertThat(ask("1/x", "", "", "", true).at("/answer/result/plain")).isEqualTo("log(abs(x))");
  }

  @Test
  void aSyntaxErrorIsAnAnswerWithAMessage() throws IOException {
    Response reply = client.integrate("x + (");
    assertThat(reply.at("/answer/status")).isEqualTo("error");
    assertThat(reply.at("/answer/message")).contains("position");
  }

  @Test
  void whyNotNamesTheConditionThatStoppedARule() throws IOException {
    JsonNode obstacles =
        client.post("/api/why-not", new Solver.StepQuery(Question.of("x^7"), 0)).json();
    assertThat(obstacles.findValuesAsText("condition")).contains("m == -1");
    assertThat(obstacles)
        .filteredOn(rule -> rule.get("fired").asBoolean())
        .extracting(rule -> rule.get("rule").asText())
        .containsExactly(POWER_RULE);
    assertThat(client.post("/api/why-not", new Solver.StepQuery(Question.of("x^7"), 9)).status())
        .isEqualTo(400);
  }

  @Test
  void whyNotKnowsTheAssumptions() throws IOException {
    assertThat(failedConditions("1/sqrt(a + x^2)", "")).contains("a > 0");
    assertThat(failedConditions("1/sqrt(a + x^2)", "a > 0")).doesNotContain("a > 0");
  }

  private List<String> failedConditions(String integrand, String assume) throws IOException {
    Question question = new Question(integrand, "", "", "", assume, false, false);
    return client
        .post("/api/why-not", new Solver.StepQuery(question, 0))
        .json()
        .findValuesAsText("condition");
  }

  @Test
  void anUnsolvedIntegralComesWithItsObstacles() throws IOException {
    Response reply = client.integrate("x^sin(x)");
    assertThat(reply.at("/answer/status")).isEqualTo("unsolved");
    assertThat(reply.json().at("/answer/remaining/0/obstacles")).isNotEmpty();
  }

  @Test
  void theSuggestedPlotCanBeSentBack() throws IOException {
    Response curves = client.post("/api/plot", client.integrate("2*x").json().at("/answer/plot"));
    assertThat(
            List.of(curves.at("/x/0"), curves.at("/integrand/0"), curves.at("/antiderivative/0")))
        .containsExactly("-3.0", "-6.0", "9.0");
  }

  @Test
  void whyNotLeadsWithTheRulesThatNearlyFired() throws IOException {
    JsonNode obstacles =
        client
            .integrate("sin(x)*x^sin(x)*sqrt(2 + x^3)")
            .json()
            .at("/answer/remaining/0/obstacles");
    List<String> rules = obstacles.findValuesAsText("rule");
    assertThat(rules.subList(0, 6))
        .anyMatch(rule -> rule.startsWith("sinusoid"))
        .noneMatch(rule -> rule.contains("elliptic"));
    assertThat(rules).anyMatch(rule -> rule.contains("elliptic"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Integrate[ax Sin[x] x^x, x]",
        "e^x*Sin[x]",
        "f[a]*x",
        "f'(x)*x^x",
        "Integrate[dx x, {x, 0, ax}]"
      })
  void oddNamesReachThePage(String integrand) throws IOException {
    assertThat(client.integrate(integrand).json().at("/answer/status").asText()).endsWith("solved");
  }

  @Test
  void theAreaFollowsABoundThatIsASymbol() throws IOException {
    JsonNode plot = ask("x", "0", "b", "b > 0", false).json().at("/answer/plot");
    ((ObjectNode) plot.get("parameters")).put("b", 2.5);
    assertThat(client.post("/api/plot", plot).json().get("area")).hasToString("[0.0,2.5]");
  }

  @ParameterizedTest
  @CsvSource({
    "x*exp(x), , , xe^x - e^x + C, true",
    "t*exp(t), , , t*e^t, false",
    "1/x, , , ln|x|, true",
    "1/(1 + x^2), 0, 1, pi/4, true",
    "1/(1 + x^2), 0, 1, 0.785, false",
    "1/x^2, -1, 1, -2, false",
    "2*x, 0, a + 1, a^2 + 2a + 1, true",
    "2*x, 0, a, a, null"
  })
  void theUsersOwnAnswerIsVerified(
      String integrand, String from, String to, String answer, String verified) throws IOException {
    Question problem = new Question(integrand, "", from, to, "", false, false);
    assertThat(client.post("/api/verify", new OwnAnswer.Request(problem, answer)).at("/verified"))
        .isEqualTo(verified);
  }
}

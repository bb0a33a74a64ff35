package org.antiderive.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Iterables;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IntegrateCommandTest {
  @Test
  void anExpressionOrABoundMayLookLikeAnOption() {
    assertThat(Run.of("-h*x").out().strip()).isEqualTo("-h*x^2/2");
    assertThat(Run.of("--from", "-h/2", "--to", "h/2", "x^2").out().strip()).isEqualTo("h^3/12");
  }

  @Test
  void listsTheFunctionsWithAUsersOwn() {
    Run run = Run.of("functions", "--rules", "../examples/rules/add-a-function.drl");

    assertThat(run.out()).contains("polylog(n, z)", "dawson(z)", "Dawson's integral.");
    assertThat(Run.of("functions", "erf").out()).contains("@derivative: 2*exp(-z^2)/sqrt(Pi)");
  }

  @Test
  void printsTheAnswerAloneOnStandardOutput() {
    Run run = Run.of("-x^2");
    assertThat(run.out().lines()).containsExactly("-x^3/3");
    assertThat(run.err()).startsWith("verified: true");
    assertThat(run.status()).isZero();
  }

  @Test
  void showsStepsInTheChosenVariableAndFormat() {
    Run run = Run.of("--steps", "--var", "t", "--format", "mathematica", "x/t");
    assertThat(run.out())
        .contains("1. linearity: take out a constant factor", "Int[x/t, t]", "= x*Int[1/t, t]");
    assertThat(run.out().lines()).endsWith("x*Log[t]");
  }

  @Test
  void printsJsonWithHowTheInputWasRead() throws IOException {
    JsonNode reply = Iterables.getOnlyElement(Run.of("--json", "1/2x").replies());
    assertThat(reply.get("result").asText()).isEqualTo("x^2/4");
    assertThat(reply.get("verified").asBoolean()).isTrue();
    assertThat(reply.get("notes").toString()).contains("read as int(x/2, x)");
    assertThat(reply.get("rules")).isNotEmpty();
  }

  @Test
  void printsADefiniteIntegralWithItsDecimal() throws IOException {
    JsonNode reply =
        Iterables.getOnlyElement(Run.of("--json", "--from=-2", "--to", "1", "x/4").replies());
    assertThat(reply.get("result").asText()).isEqualTo("-3/8");
    assertThat(reply.get("value").doubleValue()).isEqualTo(-0.375);
  }

  @Test
  void labelsANumericValueAndADivergence() {
    Run numeric = Run.of("--from", "0", "--to", "1", "x^x");
    assertThat(numeric.out()).startsWith("0.78343051");
    assertThat(numeric.err()).contains("numeric, not exact");
    assertThat(Run.of("--from", "-inf", "--to", "0", "x").out().lines())
        .containsExactly("diverges");
  }

  @Test
  void reportsExceptionsUnlessTheyAreAssumedAway() {
    assertThat(Run.of("x^n").err()).contains("provided: n != -1");
    assertThat(Run.of("--assume", "n>0", "x^n").err()).doesNotContain("provided");
  }

  @Test
  void showsTheIntegralThatRemains() {
    Run run = Run.of("1/x + x^x");
    assertThat(run.out()).contains("log(x)", "int(x^x, x)");
    assertThat(run.err()).contains("partial");
    assertThat(run.status()).isEqualTo(1);
  }

  @Test
  void saysWhenNoElementaryAntiderivativeExists() {
    assertThat(Run.of("exp(x)/log(x)").err()).contains("proved: no elementary antiderivative");
    assertThat(Run.of("--json", "exp(x)/log(x)").out()).contains("\"elementary\":false");
    assertThat(Run.of("--json", "x^x*sqrt(1 + x^3)").out()).doesNotContain("elementary");
  }

  @Test
  void pointsAtASyntaxError() {
    Run run = Run.of("x + *2");
    assertThat(run.err().lines())
        .containsExactly("antiderive: unexpected '*' at position 5", "  x + *2", "      ^");
    assertThat(run.out()).isEmpty();
    assertThat(run.status()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --stpes x             | Unknown option: '--stpes'
      --format tex x        | --format
      --timeout 0 x         | positive number of seconds
      --from 0 x            | both --from and --to
      x + 1                 | put the expression in quotes
      batch                 | FILE
      batch no-such-file    | no-such-file: no such file
      batch --threads 0 -   | --threads must be
      """)
  void namesWhatIsWrongWithTheArguments(String args, String cause) {
    Run run = Run.of(args.split(" ", -1));
    assertThat(run.err()).contains(cause).doesNotContain("Exception");
    assertThat(run.status()).isEqualTo(2);
  }

  @Test
  void helpAndCompletionKnowEverySubcommand() {
    assertThat(Run.of("--help").out())
        .contains("Examples:", "batch", "rules", "check", "workbench");
    assertThat(Run.of("completion").out()).contains("--timeout", "--threads", "workbench");
  }

  @Test
  void theTextbookWorkingIsWrittenForAPersonAndAsJson() {
    assertThat(Run.of("--steps", "--textbook", "sin(x)^3*cos(x)^2").out())
        .containsSubsequence(
            "u = cos(x), du = -sin(x) dx", "= u^5/5 - u^3/3", "substitute back", "+ C");
    assertThat(Run.of("--steps", "--json", "x*cos(x^2)").out())
        .contains(
            "\"after\":\"subst(",
            "\"substitution\":[\"u = x^2\",\"du = 2*x dx\"]",
            "\"kind\":\"back_substitution\"",
            "\"whole\":\"sin(x^2)/2\"");
  }
}

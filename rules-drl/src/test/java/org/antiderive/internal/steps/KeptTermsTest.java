package org.antiderive.internal.steps;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.antiderive.Integrator;
import org.antiderive.rules.RuleSet;
import org.junit.jupiter.api.Test;

class KeptTermsTest {
  private static final Path EXAMPLE = Path.of("../examples/rules/replace-a-rule.drl");

  @Test
  void aUsersSpellingSurvivesSumsAndSubstitutionsWhileTheRestIsTidied() {
    Integrator mine = Integrator.withRules(EXAMPLE);
    assertThat(mine.integrate("1/(3 + 2*x)")).hasToString("log((3 + 2*x)^2)/4");
    assertThat(mine.integrate("cos(x)/(4 + sin(x))")).hasToString("log((4 + sin(x))^2)/2");
    assertThat(mine.integrate("1/x + x^2*exp(3*x)").toString())
        .contains("log(x^2)/2", mine.integrate("x^2*exp(3*x)").toString());
  }

  @Test
  void aRuleMayAskToBeTidied() throws IOException {
    String rule = Files.readString(EXAMPLE).replace("@example", "@tidy(\"yes\") @example");
    assertThat(Integrator.create(RuleSet.builtIn().plus(EXAMPLE, rule)).integrate("1/(3 + 2*x)"))
        .hasToString("log(3 + 2*x)/2");
  }

  @Test
  void anUnchangedCopyOfABuiltInRuleChangesNoAnswer() {
    String copy =
        RuleSet.builtIn()
            .find("exponential: differentiate a polynomial factor by parts")
            .orElseThrow()
            .standalone();
    assertThat(
            Integrator.create(RuleSet.builtIn().plus(Path.of("copy.drl"), copy))
                .integrate("x^2*exp(3*x)"))
        .hasToString(Integrator.create().integrate("x^2*exp(3*x)").toString());
  }
}

package org.antiderive.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.antiderive.Format;
import org.antiderive.Integrator;
import org.antiderive.Problem;
import org.antiderive.Result;
import org.antiderive.Status;
import org.antiderive.Verification;
import org.antiderive.internal.rules.RuleFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kie.api.io.ResourceType;
import org.kie.internal.io.ResourceFactory;
import org.kie.internal.utils.KieHelper;

class UserFunctionsTest {
  private static final Path DAWSON = Path.of("../examples/rules/add-a-function.drl");

  private static List<Finding> findings(String annotations) {
    return RuleSet.builtIn()
        .plus(Path.of("mine.drl"), "\ndeclare Mine " + annotations + " end")
        .check()
        .findings();
  }

  @Test
  void aRuleFileAloneAddsAFunction() {
    RuleSet rules = RuleSet.builtIn().plus(DAWSON);
    Integrator integrator = Integrator.create(rules);
    Result result = integrator.integrate("x*DawsonF[x]");
    Result area = integrator.integrate(new Problem("dawson(x)^3").between("0", "1"));

    assertThat(rules.check().findings()).isEmpty();
    assertThat(rules.functions())
        .filteredOn(function -> !function.builtIn())
        .extracting(FunctionInfo::signature)
        .containsExactly("dawson(z)");
    assertThat(result.expression()).contains(integrator.parse("x/2 - dawson(x)/2"));
    assertThat(result.antiderivative(Format.LATEX).orElseThrow()).contains("F\\left(x\\right)");
    assertThat(result.verify()).isEqualTo(Verification.VERIFIED);
    assertThat(area.value().orElseThrow().decimal().orElseThrow()).startsWith("0.078128955");
    assertThat(Integrator.create().integrate("dawson(x)").status()).isEqualTo(Status.ERROR);
  }

  @Test
  void aRuleBaseThatDroolsBuiltKnowsItsDeclarations() throws IOException {
    KieHelper helper = new KieHelper().addContent(Files.readString(DAWSON), ResourceType.DRL);
    helper.addResource(ResourceFactory.newClassPathResource("rules/driver.drl"), ResourceType.DRL);
    Problem problem = new Problem("x*dawson(2*x)");

    helper.build().newStatelessKieSession().execute(problem);

    assertThat(problem.getResult().verify()).isEqualTo(Verification.VERIFIED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          @function("mine(z)") @value("z^3") @derivative("2*z^2")           | the derivative in z is false
          @function("mine(a, x)") @value("a*x") @derivative("a: a; x: a")   | the derivative in a is false
          @function("mine(z)") @evaluator("java.lang.Math.expm1") @derivative("mine(z)") | is false
          @function("mine(z)") @value("z^3") @parity("even")                | the parity is false
          @function("mine(z)") @value("z^3") @special("mine(2) = 9")        | a special value is false
          @function("mine(z)") @derivative("z")                             | could not be tested
          @function("mine(z)") @derivitive("z")                             | did you mean derivative
          @function("mine(z)") @traits("loglike")                           | did you mean logLike
          @function("mine(z)") @derivative("t")                             | not a parameter
          @function("mine(z)") @value("mine(z) + 1")                        | leads back to mine
          @function("mine(z)") @special("other(0) = 1")                     | not an equation
          @function("mine(z)") @latex("M_{#n}")                             | has no parameter n
          @function("mine(z)") @evaluator("java.lang.Math.nothing")         | not a static method
          @function("mine(z")                                               | not a signature
          @function("expand(z)")                                            | a word of the vocabulary
          @function("sin(z)") @value("z")                                   | is built in
          @constant("Mine") @value("-2")                                    | positive
          """)
  void checkNamesTheFaultAndItsLine(String annotations, String fault) {
    assertThat(findings(annotations))
        .singleElement()
        .asString()
        .startsWith("mine.drl:2:")
        .contains(fault);
  }

  /** Whatever slips are made in a declaration, it loads or its faults are named. */
  @Test
  void survivesDamagedDeclarations() {
    String sound =
        """
        declare Mine @function("mine(n, z)") @mathematica("Mine") @latex("M_{#n}(#z)")
          @spellings("yours, ours") @reads("maple: Mine(#z) = mine(0, #z)") @sympy("mine(#z, #n)")
          @derivative("z: n*mine(n - 1, z)") @value("z^n") @special("mine(0, z) = 1 if z > 0")
          @recurrence("mine(n + 1, z) = z*mine(n, z)") @expansion("0: z^n; +inf: z^n")
          @cuts("z") @poles("z") @traits("elementary, real") @rewrite("mine(n, z) = z^n") end
        """;
    String slips = "\"\\@#(){},;:=*^ nz0";
    Random random = new Random(15);
    int refused = 0;
    for (int trial = 0; trial < 300; trial++) {
      StringBuilder text = new StringBuilder(sound);
      for (int count = 1 + random.nextInt(2); count > 0; count--) {
        int at = random.nextInt(text.length());
        text.delete(at, at + random.nextInt(4));
        text.insert(at, random.nextBoolean() ? "" : slips.charAt(random.nextInt(slips.length())));
      }
      List<Finding> findings = new ArrayList<>();
      assertThatCode(
              () ->
                  UserFunctions.load(
                      List.of(RuleFile.drl("mine.drl", text.toString())), List.of(), findings))
          .as(text.toString())
          .doesNotThrowAnyException();
      assertThat(findings)
          .as(text.toString())
          .noneMatch(
              finding ->
                  finding
                      .toString()
                      .matches("(?s).*(null|Exception|bounds for length|begin \\d).*"));
      refused += findings.isEmpty() ? 0 : 1;
    }
    assertThat(refused).isBetween(100, 290);
  }

  @Test
  void aFunctionThatIsBuiltInMayBeDeclaredAgain() {
    assertThat(
            findings(
                "@function(\"erfc(x)\") @value(\"1 - erf(x)\") @derivative(\"-2*exp(-x^2)/sqrt(Pi)\")"))
        .isEmpty();
  }
}

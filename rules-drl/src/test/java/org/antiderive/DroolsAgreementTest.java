package org.antiderive;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.io.Resources;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.antiderive.rules.RuleSet;
import org.drools.model.codegen.ExecutableModelProject;
import org.junit.jupiter.api.Test;
import org.kie.api.KieServices;
import org.kie.api.builder.KieBuilder;
import org.kie.api.builder.KieFileSystem;
import org.kie.api.builder.ReleaseId;
import org.kie.api.runtime.KieContainer;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.rule.FactHandle;

/** What users of Drools expect of any DRL and of any session. */
class DroolsAgreementTest {
  private static final KieServices KIE = KieServices.get();
  private static final List<String> PATTERNS =
      List.of(
          "Integrand(form == \"m + x^x^2\" || form == \"m + x^x^3\")",
          "Integrand(form == \"m + x^x^4\" && holds(\"m == 7\"))",
          "Integrand(form in (\"m + x^x^5\", \"m + x^x^6\"))",
          "Integrand(form == \"m + x^x^7\" || == \"m + x^x^8\")",
          "Integrand(\"m + x^x^9\" == form)",
          "Integrand(getForm().equals(\"m + \" + \"x^x^10\"))",
          "(Integrand(form == \"m + x^x^11\") or Integrand(form == \"m + x^x^12\"))",
          "Integrand($g : form == \"m + x^x^13\")");

  private static String drl(List<String> patterns) {
    return patterns.stream()
        .map(
            pattern ->
                "rule \"r%d\" salience 100008 when $f : %s\nthen $f.rewrite(\"m\"); end\n"
                    .formatted(PATTERNS.indexOf(pattern), pattern))
        .collect(Collectors.joining("", "package mine;\nimport org.antiderive.Integrand;\n", ""));
  }

  /** A kjar with the driver and these rules, built to the executable model. */
  private static ReleaseId kjar(String version, List<String> patterns) throws IOException {
    ReleaseId id = KIE.newReleaseId("com.example", "agreement", version);
    KieFileSystem files = KIE.newKieFileSystem().generateAndWritePomXML(id);
    files.write(
        "src/main/resources/rules/driver.drl",
        Resources.toString(Resources.getResource("rules/driver.drl"), UTF_8));
    files.write("src/main/resources/mine/mine.drl", drl(patterns));
    KieBuilder builder = KIE.newKieBuilder(files).buildAll(ExecutableModelProject.class);
    assertThat(builder.getResults().getMessages()).isEmpty();
    return id;
  }

  private static Problem solved(KieSession session, String integrand) {
    Problem problem = new Problem(integrand);
    FactHandle handle = session.insert(problem);
    session.fireAllRules();
    session.delete(handle);
    return problem;
  }

  private static void everyFormFires(KieSession session) {
    for (int power = 2; power <= 13; power++) {
      Result result = solved(session, "7 + x^x^" + power).getResult();
      assertThat(result.steps())
          .as(power + ": " + result)
          .singleElement()
          .asString()
          .startsWith("r");
    }
  }

  @Test
  void eachWayOfTestingAFormFiresFromAUsersFile() {
    everyFormFires(
        RuleSet.builtIn().plus(Path.of("mine.drl"), drl(PATTERNS)).newKieBase().newKieSession());
  }

  @Test
  void eachFiresInAKjarAndAnOpenSessionFollowsAnUpdate() throws IOException {
    KieContainer container = KIE.newKieContainer(kjar("1", PATTERNS.subList(1, 2)));
    try (KieSession session = container.newKieSession()) {
      assertThat(solved(session, "7 + x^x^4").getResult().steps()).hasSize(1);
      assertThat(solved(session, "7 + x^x^2").getResult().steps()).isEmpty();
      container.updateToVersion(kjar("2", PATTERNS));
      everyFormFires(session);
    }
  }

  @Test
  void aSessionLetsGoOfADeletedProblem() {
    try (KieSession session = RuleSet.builtIn().newKieBase().newKieSession()) {
      WeakReference<Problem> first = new WeakReference<>(solved(session, "x*sin(x)"));
      Stream.of("x", "x +", "x^x").forEach(integrand -> solved(session, integrand));
      for (int round = 0; round < 10 && first.get() != null; round++) {
        System.gc();
      }
      assertThat(first.get()).isNull();
      assertThat(solved(session, "1").getResult()).hasToString("x");
    }
  }
}

package org.antiderive.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.antiderive.Integrator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RuleSetTest {
  private static final String TOWER =
      """
      // The derivative of x^x, with a ∫ in the comment.
      rule "tower" @example("x^x*(1 + log(x))") @reference("a " + "book") salience 100500
      when
          $f : Integrand(form == "x^(a?*x)*(1 + log(x))", holds("rational(a); a > 0"))
          // eval($f.holds("a > 5"))
      then
          $f.let("k = 1/a").rewrite("k*x^(a*x)" + " + 7*k - 7*k");
      end
      """;

  @TempDir Path folder;

  private RuleSet with(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
    return RuleSet.builtIn().plus(folder);
  }

  private static String firstRule(RuleSet rules, String integrand) {
    return Integrator.create(rules).integrate(integrand).steps().get(0).id();
  }

  @Test
  void describesARuleAsItWasWritten() throws IOException {
    RuleInfo rule = with("tower.drl", TOWER).find("tower").orElseThrow();

    assertThat(rule)
        .isEqualTo(
            new RuleInfo(
                "tower",
                100500,
                true,
                "x^(a?*x)*(1 + log(x))",
                List.of("rational(a)", "a > 0"),
                List.of("k = 1/a"),
                "k*x^(a*x) + 7*k - 7*k",
                false,
                "The derivative of x^x, with a ∫ in the comment.",
                Map.of("example", "x^x*(1 + log(x))", "reference", "a book"),
                false,
                folder.resolve("tower.drl").toString(),
                2,
                TOWER.strip()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "package rules;\n", "package com.acme;\ndialect \"mvel\"\n"})
  void addsARuleInEitherDialectAndAnyPackage(String header) throws IOException {
    assertThat(firstRule(with("tower.drl", header + TOWER), "x^(2*x)*(1 + log(x))"))
        .isEqualTo("tower");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "UTF-16LE", "windows-1252"})
  void readsOtherEncodingsAndLineEndings(String charset) throws IOException {
    Files.write(
        folder.resolve("tower.drl"),
        TOWER.replace("∫", "é").replace("\n", "\r\n").getBytes(charset));

    assertThat(RuleSet.builtIn().plus(folder).find("tower").orElseThrow().why()).contains("é");
  }

  @Test
  void replacesABuiltInRuleByItsName() throws IOException {
    RuleInfo original = RuleSet.builtIn().find("linearity: integrate a constant").orElseThrow();
    RuleSet rules = with("mine.drl", original.standalone().replace("\"a*x\"", "\"2*a*x\""));

    assertThat(Integrator.create(rules).integrate("3").antiderivative()).contains("6*x");
    assertThat(rules.rules()).hasSameSizeAs(RuleSet.builtIn().rules());
    assertThat(Integrator.create().integrate("3").antiderivative()).contains("3*x");
  }

  @Test
  void aUsersRuleWinsATieOfSalience() throws IOException {
    RuleInfo original = RuleSet.builtIn().find("linearity: integrate a constant").orElseThrow();

    assertThat(
            firstRule(
                with("mine.drl", original.standalone().replace(original.name(), "mine")), "3"))
        .isEqualTo("mine");
  }

  @Test
  void switchesARuleOffByItsId() throws IOException {
    RuleSet rules = with("off.drl", "rule \"binomial-003\" enabled false when then end");

    assertThat(firstRule(RuleSet.builtIn(), "x^2*sqrt(a + b*x^3)")).isEqualTo("binomial-003");
    assertThat(firstRule(rules, "x^2*sqrt(a + b*x^3)")).isNotEqualTo("binomial-003");
    assertThat(rules.find("binomial-003").orElseThrow().enabled()).isFalse();
  }

  @Test
  void anUnsavedTextStandsInForItsFile() throws IOException {
    RuleSet rules =
        with("tower.drl", TOWER)
            .plus(folder.resolve("tower.drl"), TOWER.replace("\"tower\"", "\"draft\""));

    assertThat(rules.find("draft")).isPresent();
    assertThat(rules.find("tower")).isEmpty();
  }

  @Test
  void passesOverNotesAndEditorsFiles() throws IOException {
    for (String name : List.of("README.md", ".DS_Store", "~$table.drl.xlsx", "tower.drl~")) {
      Files.writeString(folder.resolve(name), "not rules");
    }

    assertThat(with("tower.drl", TOWER).find("tower")).isPresent();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      table.xlsx    | anything                                             | rename it to table.drl.xlsx
      mine.drl.txt  | anything                                             | ends in .drl, .drl.csv or .drl.xlsx
      mine.drl      | // nothing yet                                       | it holds no rule
      mine.drl      | rule "a" when Integrand(form == "x") then            | mine.drl:1: error
      mine.drl      | rule "a" when Integral() then end                    | Integral
      mine.drl      | rule "a" when $f : Integrand() then end              | the pattern needs a form
      mine.drl      | rule "binomial-03" enabled false when then end       | nothing would be switched off
      mine.drl      | rule "binomial-003" when then end                    | enabled false
      mine.drl.csv  | a,b,c                                                | neither a row of headings
      mine.drl.xlsx | not a workbook                                       | cannot be read
      """)
  void refusesWhatWouldBeIgnored(String name, String text, String why) throws IOException {
    RuleSet rules = with(name, text);

    assertThatThrownBy(() -> Integrator.create(rules))
        .isInstanceOf(RuleException.class)
        .hasMessageContainingAll(name, why);
  }

  @Test
  void refusesTwoRulesOfOneName() throws IOException {
    Files.writeString(folder.resolve("a.drl"), TOWER);

    assertThatThrownBy(with("b.drl", TOWER)::rules)
        .hasMessageContainingAll("b.drl:2", "a.drl:2 has the same name");
  }

  @Test
  void refusesAMissingPath() {
    assertThatThrownBy(() -> Integrator.withRules(folder.resolve("absent")))
        .hasMessageContaining("no such file or folder");
  }
}

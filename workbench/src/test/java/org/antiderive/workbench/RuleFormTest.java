package org.antiderive.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.antiderive.rules.RuleInfo;
import org.antiderive.rules.RuleSet;
import org.junit.jupiter.api.Test;

class RuleFormTest {
  private static final String TEXT =
      """
      package mine;
      import java.util.List; // kept

      rule "first" when Integrand(form == "x") then end

      // Two lines
      // of why.
      rule "second"
          @id("mine-2") @example("x^2")
          salience 100008 no-loop
      when
          // holds("not this")
          $g : Integrand(form == "x^m", holds("m > 0"))
          eval($g.holds("integer(m)"))
      then
          System.out.println("rewrite(\\"nor this\\")");
          $g.let("k = m + 1").attempt("x^k"
              + "/k");
      end
      """;

  private static RuleForm form(String text, Map<String, String> values) {
    return RuleForm.of(new RuleForm.Request(text, 1, 0, values), RuleSet.builtIn());
  }

  @Test
  void theFieldsAreReadFromTheCodeAndNotFromCommentsOrStrings() {
    assertThat(form(TEXT, Map.of()).fields())
        .extracting(field -> field.key() + "=" + field.value())
        .containsExactly(
            "name=second",
            "why=Two lines of why.",
            "form=x^m",
            "conditions=m > 0",
            "conditions2=integer(m)",
            "definitions=k = m + 1",
            "result=x^k/k",
            "salience=100008",
            "example=x^2");
  }

  @Test
  void onlyTheChangedFieldsAreWritten() {
    assertThat(
            form(
                    TEXT,
                    Map.of("form", "x^m?", "salience", "7", "result", "x^k/k", "name", "a \"b\""))
                .text())
        .isEqualTo(
            TEXT.replace("\"x^m\"", "\"x^m?\"")
                .replace("100008", "7")
                .replace("\"second\"", "\"a \\\"b\\\"\""));
  }

  @Test
  void fieldsCanBeEmptiedAndFilledAgain() {
    String bare =
        form(
                TEXT,
                Map.of(
                    "conditions",
                    "",
                    "conditions2",
                    "",
                    "definitions",
                    "",
                    "example",
                    "",
                    "why",
                    ""))
            .text();
    assertThat(bare)
        .doesNotContain("m > 0", "eval", ".let", "@example", "of why")
        .contains("not this", "@id");
    assertThat(form(bare, Map.of()).faults()).singleElement().asString().contains("uses k");
    RuleForm filled =
        form(
            bare,
            Map.of(
                "conditions", "m > 1", "definitions", "k = 1 + m", "example", "x^3", "why", "So."));
    assertThat(filled.faults()).isEmpty();
    RuleInfo rule =
        RuleSet.builtIn().plus(Path.of("a.drl"), filled.text()).find("mine-2").orElseThrow();
    assertThat(List.of(rule.conditions(), rule.definitions(), rule.example(), rule.why()))
        .containsExactly(List.of("m > 1"), List.of("k = 1 + m"), Optional.of("x^3"), "So.");
  }

  @Test
  void aSalienceMustBeANumber() {
    assertThatThrownBy(() -> form(TEXT, Map.of("salience", "high")))
        .hasMessageContaining("whole number");
  }

  @Test
  void theRuleOnALineIsChosen() {
    assertThat(RuleForm.of(new RuleForm.Request(TEXT, null, 8, Map.of()), RuleSet.builtIn()).rule())
        .isEqualTo(1);
  }

  @Test
  void everyBuiltInRuleShowsItsFormAndResult() {
    for (RuleInfo rule : RuleSet.builtIn().rules()) {
      assertThat(new RuleText(rule.source()).fields())
          .extracting(DrlText.Field::value)
          .contains(rule.name(), rule.why(), rule.form(), rule.result());
    }
  }

  @Test
  void aDeclarationHasAFormToo() {
    String text = TEXT + "\n// Mine.\ndeclare G\n    @function(\"gd(z)\") @traits(\"real\")\nend\n";
    RuleForm form =
        RuleForm.of(
            new RuleForm.Request(text, 2, 0, Map.of("derivative", "sech(z)", "why", "Ours.")),
            RuleSet.builtIn());
    assertThat(form.rules()).containsExactly("first", "second", "declare G");
    assertThat(form.text())
        .isEqualTo(
            text.replace("Mine", "Ours")
                .replace("\"real\")", "\"real\")\n    @derivative(\"sech(z)\")"));
  }
}

package org.antiderive.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MessagesTest {
  private static final String RULE =
      """
      package mine; // it's “mine”
      rule "square"
          @example("x^2")
          salience 100008
      when
          $f : Integrand(form == "x^m", holds("positiveInteger(m)"))
      then
          $f.rewrite("x^(m + 1)/(m + 1)");
      end
      """;

  private static List<Finding> check(String drl) {
    return RuleSet.builtIn().plus(Path.of("mine.drl"), drl).check().findings();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          "square"        | "square         | 2 | quotation mark (") has no partner
          "x^m",          | "x^m,           | 6 | quotation mark (") has no partner
          ("x^(m          | (x^(m           | 8 | quotation mark (") has no partner
          "x^m"           | “x^m”           | 6 | “ U+201C (left double quotation mark)
          "x^2")          | "x^2”)          | 3 | ” U+201D (right double quotation mark)
          salience 1      | salience\u00a01 | 4 | U+00A0 (no-break space)
          when            | when\u200b      | 5 | U+200B (zero width space)
          then            | th\033en         | 7 | U+001B (escape)
          then            | /* then         | 7 | never closed
          positiveInteger | positiveInterger | 6 | did you mean positiveInteger?
          """)
  void aSlipIsNamedOnItsLine(String right, String wrong, int line, String message) {
    assertThat(RuleSet.builtIn().outline(RULE.replace(right, wrong)).findings())
        .singleElement()
        .satisfies(finding -> assertThat(finding.toString()).contains(":" + line + ":", message));
  }

  @Test
  void aFormWithoutSlotsHasNoValuesToList() {
    String rule =
        RULE.replace("\"x^m\", holds(\"positiveInteger(m)\")", "\"x^2\"")
            .replace("x^(m + 1)/(m + 1)", "degree(sin(x))");
    assertThat(check(rule)).singleElement().asString().endsWith("the result has no value");
  }

  @Test
  void eachOfARulesFormsIsChecked() {
    assertThat(check(RULE.replace("\"x^m\"", "\"exp(x)*x^m\" || form == \"x^m\"")))
        .singleElement()
        .asString()
        .contains("the identity is false", "exp(");
    assertThat(check(RULE.replace("\"x^m\"", "\"x^m\" || form == \"x^n\"")))
        .singleElement()
        .asString()
        .contains("uses m, which the form \"x^n\" does not bind");
  }

  @Test
  void aPatternThatCannotFireIsRefused() {
    assertThat(check(RULE.replace("form ==", "holds(\"m > 0\"), form ==")))
        .singleElement()
        .asString()
        .contains("put the form before it");
    assertThat(check(RULE.replace("form ==", "form matches")))
        .singleElement()
        .asString()
        .contains("it would never fire");
  }
}

package org.antiderive.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import org.antiderive.rules.Finding.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RuleCheckTest {
  /**
   * The name is on line 1, the example on 2, the salience on 3, the pattern on 5 and the result on
   * 7.
   */
  private static String rule(
      String name, String example, int salience, String form, String conditions, String result) {
    return """
        rule "%s"
            %s
            salience %d
        when
            $f : Integrand(form == "%s", holds("%s"))
        then
            $f.rewrite("%s");
        end
        """
        .formatted(
            name,
            example.isEmpty() ? "" : "@example(\"" + example + "\")",
            salience,
            form,
            conditions,
            result);
  }

  private static CheckReport check(String drl) {
    return RuleSet.builtIn().plus(Path.of("mine.drl"), drl).check();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      x^2       | 100500 | x^(m     | m > 0        | x^(m+1)/(m+1)     | FORMULA  | 5 | the form "x^(m" does not parse
      x^2       | 100500 | x^m      | whole(m)     | x^(m+1)/(m+1)     | FORMULA  | 5 | there is no function named whole
      x^2       | 100500 | x^m      | m > 0 && m<5 | x^(m+1)/(m+1)     | FORMULA  | 5 | for &&
      x^2       | 100500 | x^m      | m > 0        | x^(m+1)/(m+       | FORMULA  | 7 | the result
      x^2       | 100500 | x^m      | m > 0        | x^(m+1)/(n+1)     | UNBOUND  | 7 | uses n, which the form
      x^2       | 100500 | x^m      | m + 1        | x^(m+1)/(m+1)     | EXAMPLE  | 2 | is not a condition
      sin(x)    | 100500 | x^m      | m > 0        | x^(m+1)/(m+1)     | EXAMPLE  | 2 | does not match the form x^m
      x^2       | 100500 | x^m      | m > 3        | x^(m+1)/(m+1)     | EXAMPLE  | 2 | m > 3 does not hold for m = 2
      x^2       | 7      | x^m      | m > 0        | x^(m+1)/(m+1)     | EXAMPLE  | 2 | is taken by "power: raise the exponent
      x^2       | 100500 | x^m      | m > 0        | int(x^m)          | EXAMPLE  | 2 | in a circle
      x^2       | 99900  | x^m      | m > 0        | x^(m+1)/(m+1)     | CLASH    | 3 | "linearity: integrate a constant"
      x^2       | 100500 | x^m      | m > 0        | 2*x^(m+1)/(m+1)   | IDENTITY | 7 | false for m = 2
      x^2       | 100500 | x^m      | m > 0        | x^(m+1)/3         | IDENTITY | 7 | the derivative of the result is
      ''        | 100500 | x^m      | m > 0        | x^(m+1)/3         | IDENTITY | 7 | the identity is false
      x^2       | 100500 | x^m      | m > 0        | 2*int(x^(m-1))    | IDENTITY | 7 | the identity is false
      """)
  void findsEachFaultAtItsLine(
      String example,
      int salience,
      String form,
      String conditions,
      String result,
      Kind kind,
      int line,
      String message) {
    CheckReport report = check(rule("mine", example, salience, form, conditions, result));

    assertThat(report.passed()).isFalse();
    assertThat(report.findings())
        .filteredOn(Finding::isError)
        .singleElement()
        .satisfies(
            finding -> {
              assertThat(finding.kind()).isEqualTo(kind);
              assertThat(finding.toString())
                  .startsWith("mine.drl:" + line + ": error: rule \"mine\": ")
                  .contains(message);
            });
  }

  @Test
  void refutesAnIdentityThatFailsOnlyForNegativeValues() {
    String form = "1/sqrt(a + b?*x^2)";
    String result = "asinh(sqrt(b)*x/sqrt(a))/sqrt(b)";

    assertThat(
            check(rule("mine", "1/sqrt(4 + x^2)", 100500, form, "a > 0; b > 0", result)).findings())
        .isEmpty();
    assertThat(check(rule("mine", "1/sqrt(4 + x^2)", 100500, form, "b > 0", result)).findings())
        .extracting(Finding::kind)
        .containsExactly(Kind.IDENTITY);
  }

  @Test
  void samplesAlongAnEquationAmongTheConditions() {
    String trueOnlyForTheExample =
        rule("mine", "x^2/(1 + x^3)", 100500, "x^m?/(1 + x^n)", "m == n - 1", "log(1 + x^n)/3");

    assertThat(check(trueOnlyForTheExample).findings())
        .extracting(Finding::kind)
        .containsExactly(Kind.IDENTITY);
  }

  @Test
  void checksAStepThatComputesWithAnAntiderivative() {
    String byParts = "antiderivative(x^m)*log(x) - int(antiderivative(x^m)/x)";

    assertThat(check(rule("mine", "x^2*log(x)", 100500, "x^m*log(x)", "m > 0", byParts)).findings())
        .isEmpty();
    assertThat(
            check(rule("mine", "x^2*log(x)", 100500, "x^m*log(x)", "m > 0", "2*" + byParts))
                .findings())
        .extracting(Finding::kind)
        .containsExactly(Kind.IDENTITY);
  }

  @Test
  void oneFaultyRuleDoesNotHideTheFaultsOfOthers() {
    String drl =
        rule("misspelt", "x^2", 100500, "x^m", "m > 0", "x").replace("rewrite", "rewrit")
            + rule("unbound", "x^2", 100501, "x^m", "m > 0", "k")
            + rule("false", "x^2", 100502, "x^m", "m > 0", "x");

    assertThat(check(drl).findings())
        .extracting(Finding::rule, Finding::kind, Finding::line)
        .containsExactly(
            tuple("misspelt", Kind.COMPILE, 7),
            tuple("unbound", Kind.UNBOUND, 15),
            tuple("false", Kind.IDENTITY, 23));
  }

  @Test
  void placesAnErrorInAnMvelConsequence() {
    String drl =
        "dialect \"mvel\" "
            + rule("mine", "x^2", 100500, "x^m", "m > 0", "x").replace("rewrite", "rewrit");

    assertThat(check(drl).findings())
        .extracting(Finding::kind, Finding::line)
        .containsExactly(tuple(Kind.COMPILE, 7));
  }

  @Test
  void namesARuleThatThrows() {
    String drl =
        rule("mine", "x^2", 100500, "x^m", "m > 0", "x")
            .replace("$f.rewrite(\"x\")", "Integer.parseInt(\"two\")");

    assertThat(check(drl).findings().get(0).toString())
        .contains("rule \"mine\"", "NumberFormatException");
  }

  @Test
  void warnsOfConditionsThatNothingSatisfies() {
    CheckReport report = check(rule("mine", "", 100500, "x^m", "m > 0; m < 0", "x"));

    assertThat(report.passed()).isTrue();
    assertThat(report.findings()).extracting(Finding::kind).containsExactly(Kind.UNTESTED);
  }
}

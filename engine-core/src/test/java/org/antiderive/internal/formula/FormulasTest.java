package org.antiderive.internal.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.time.Duration;
import java.util.List;
import org.antiderive.internal.syntax.Parser;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Scope;
import org.antiderive.internal.term.Sym;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulasTest {
  private final Bindings bindings =
      new Bindings(
          List.of("n", "u", "F"), List.of(Num.of(3), Parser.parse("1 + x"), Sym.of("sin")));
  private final Formulas formulas = new Formulas(vocabulary());
  private int costlyCalls;

  private Vocabulary vocabulary() {
    Vocabulary words = new Vocabulary();
    words.predicate("equal(u, v)", "Equal terms.", args -> args.get(0).equals(args.get(1)));
    words.predicate(
        "less(u, v)",
        "Ordered numbers.",
        args -> args.get(0).minus(args.get(1)).coefficient().signum() < 0);
    words.helper("nothing(u)", "Has no value.", args -> null);
    words.method(
        "costly(u)",
        "Counts its calls.",
        args -> {
          costlyCalls++;
          return args.get(0);
        });
    return words;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      u^(n + 1)/(n + 1)           | (1 + x)^4/4
      F(u)                        | sin(1 + x)
      if(n == 3, x, nothing(u))   | x
      sum(k*x^k, k, 1, n)         | x + 2*x^2 + 3*x^3
      sum(x, k, 1, 0)             | 0
      """)
  void computesAResult(String formula, String value) {
    assertThat(formulas.formula(formula).value(bindings)).isEqualTo(Parser.parse(value));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      2 < n < 4                     | true
      2 < n < 3                     | false
      n == 3 or n == 1 and n == 2   | true
      not n > 5 and n != 2          | true
      n == 3 or nothing(u) == 1     | true
      nothing(u) != 1               | false
      1/(n - 3) != 1                | false
      not defined(nothing(u))       | true
      """)
  void decidesACondition(String condition, boolean holds) {
    assertThat(formulas.formula(condition).holds(bindings)).isEqualTo(holds);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      2 n == 6      | unexpected 'n'
      prime(n)      | no function named prime
      equal(n)      | takes 2 arguments
      n? == 1       | only in a form
      m == 1        | does not bind m
      n + 1         | not a condition
      """)
  void saysWhatIsWrongWithAFormula(String condition, String cause) {
    assertThatExceptionOfType(IllegalArgumentException.class)
        .isThrownBy(() -> formulas.formula(condition).holds(bindings))
        .withMessageContaining(cause);
  }

  @Test
  void definitionsBuildOnEachOther() {
    Bindings all = bindings;
    for (Formulas.Definition definition : formulas.definitions("k = n + 1; {g, h} = {k^2, u}")) {
      all = definition.addTo(all);
    }
    assertThat(formulas.formula("g*h").value(all)).isEqualTo(Parser.parse("16*(1 + x)"));
  }

  @Test
  void aSumBindsItsOwnIndex() {
    assertThat(formulas.formula("sum(a^k, k, 0, n)").names()).containsExactly("a", "n");
  }

  @Test
  void aMethodRunsOnceForEachProblem() {
    Formula twice = formulas.formula("costly(u) + costly(u)");
    for (int problem = 1; problem <= 2; problem++) {
      new Scope(Duration.ofHours(1)).run(() -> twice.value(bindings));
      assertThat(costlyCalls).isEqualTo(problem);
    }
  }
}

package org.antiderive.internal.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.antiderive.internal.syntax.Expressions;
import org.antiderive.internal.syntax.Parser;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormTest {
  private static final List<Form> FORMS =
      Stream.of(
              "a*u",
              "u*v",
              "u + v",
              "u^m",
              "x^m?*u?",
              "(a? + b?*x)^m?",
              "(c?*x)^m? * (a + b?*x^n)^p",
              "(a? + b?*x)^m * (c? + d?*x)^n",
              "sin(a? + b?*x)^n?*u?",
              "sqrt(u)*v?",
              "a^u",
              "log(u)",
              "(x^m?)? * (a + b?*x^n + c?*x^(2*n))^p")
          .map(Form::parse)
          .toList();

  @Provide
  Arbitrary<Term> terms() {
    return Expressions.terms();
  }

  @Provide
  Arbitrary<List<Term>> constants() {
    return Arbitraries.of("2", "5", "7", "k", "r", "s", "1/k", "k*r", "log(s)")
        .map(Parser::parse)
        .list()
        .ofSize(6)
        .uniqueElements();
  }

  @Property(seed = "21", tries = 600, edgeCases = EdgeCasesMode.NONE)
  void everyMatchRebuildsTheTerm(@ForAll("terms") Term term) {
    for (Form form : FORMS) {
      for (List<Term> values : form.match(term)) {
        assertThat(instance(form, values)).as(form.text()).isEqualTo(term);
      }
    }
  }

  @Property(seed = "22", tries = 600, edgeCases = EdgeCasesMode.NONE)
  void theIndexHidesNoMatch(@ForAll("terms") Term term) {
    assertThat(new FormIndex(FORMS).candidates(FormIndex.outline(term)))
        .containsAll(FORMS.stream().filter(form -> !form.match(term).isEmpty()).toList());
  }

  @Property(seed = "23", tries = 300, edgeCases = EdgeCasesMode.NONE)
  void aFormFindsTheValuesThatItWasFilledWith(@ForAll("constants") List<Term> constants) {
    for (String text : List.of("(a + b*x)^m * (c + d*x)^n", "x^m * (a + b*x^n + c*x^(2*n))^p")) {
      Form form = Form.parse(text);
      assertThat(form.match(instance(form, constants))).contains(constants);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      (a? + b?*x)^m?              | x                     | a=0 b=1 m=1
      (a? + b?*x)^m?              | 1/(k + r - 3*x)       | a=k + r b=-3 m=-1
      (a + b*x)^m                 | (1 + x)^2             |
      (a + b?*x)^m                | (x + x^2)^2           |
      (a + x)^m * (c + x)^n       | (1 + x)^r*(2 + x)^s   | a=1 c=2 m=r n=s; a=2 c=1 m=s n=r
      (x^m?)? * log(x)            | log(x)                | m=0
      a + x^n + x^(2*n)           | 1 + x^3 + x^6         | a=1 n=3
      a + x^n + x^(2*n)           | 1 + x^3 + x^5         |
      F(a*x)*F(x)                 | cos(x)*cos(2*x)       | F=cos a=2
      F(a*x)*F(x)                 | sin(x)*cos(2*x)       |
      """)
  void findsEveryWayToMatch(String text, String term, String expected) {
    Form form = Form.parse(text);
    List<String> found = new ArrayList<>();
    for (List<Term> values : form.match(Parser.parse(term))) {
      found.add(
          form.names().stream()
              .sorted()
              .map(name -> name + "=" + values.get(form.names().indexOf(name)))
              .collect(Collectors.joining(" ")));
    }
    assertThat(found)
        .containsExactlyInAnyOrderElementsOf(
            expected == null ? List.of() : Splitter.on("; ").split(expected));
  }

  @Test
  void refusesAMisplacedMark() {
    assertThatThrownBy(() -> Form.parse("(a + x)? * x")).hasMessageContaining("'?' must follow");
  }

  private static Term instance(Form form, List<Term> values) {
    Map<Term, Term> bound = new HashMap<>();
    for (int at = 0; at < form.names().size(); at++) {
      bound.put(Sym.of(form.names().get(at)), values.get(at));
    }
    return Parser.formula(form.text().replace("?", "")).toTerm().replace(bound);
  }
}

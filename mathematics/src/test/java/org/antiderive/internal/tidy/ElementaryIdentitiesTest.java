package org.antiderive.internal.tidy;

import static org.assertj.core.api.Assertions.assertThat;

import org.antiderive.internal.syntax.Parser;
import org.antiderive.internal.term.Term;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ElementaryIdentitiesTest {
  @ParameterizedTest
  @CsvSource({
    "atan(tan(1 + 2*x)), 2*x",
    "atan(cot(x)), -x",
    "log(3^x), x*log(3)",
    "x*log(exp(x)), x^2",
    "x*(a - a*sin(x)^2), a*x*cos(x)^2",
    "sqrt(2*cosh(x)^2 - 1), sqrt(cosh(2*x))",
    "sin(x)/cos(x), tan(x)",
    "log(1 + tan(x)^2), -2*log(cos(x))",
    "log(1 + tan(x)) + log(cos(x)), log(sin(x) + cos(x))",
    "cos(2*asin(x)), -2*x^2",
    "x^2*sign(x), x*abs(x)"
  })
  void writesWhatATextbookWould(String raw, String tidy) {
    assertThat(Tidy.antiderivative(Parser.formula(raw).toTerm()))
        .isEqualTo(Parser.formula(tidy).toTerm());
  }

  @ParameterizedTest
  @ValueSource(strings = {"x*atan(tan(x))", "asin(sin(x))", "x*log(exp(I*x))"})
  void keepsWhatWouldChangeTheDerivative(String text) {
    Term raw = Parser.formula(text).toTerm();

    assertThat(Tidy.antiderivative(raw)).isEqualTo(raw);
  }
}

package org.antiderive.internal.tidy;

import static org.assertj.core.api.Assertions.assertThat;

import org.antiderive.internal.syntax.Parser;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TidyTest {
  @ParameterizedTest
  @CsvSource({
    "a*(x + 3) + b, a*x",
    "log(3*x^2)/2, log(x)",
    "log(2 + 4*x), log(1 + 2*x)",
    "x*log(2*x), x*log(2*x)",
    "log(a + x) - log(a - x), 2*atanh(x/a)",
    "atan((2 + 4*x)/(2*sqrt(3))), atan((1 + 2*x)/sqrt(3))",
    "(1 + x^2)*atan(x)/(c + c*x^2), atan(x)/c",
    "x*log(1 + exp(x)) + x*log(1 - exp(x)), x*log(1 - exp(2*x))",
    "'polylog(3, exp(x)) + polylog(3, -exp(x))', 'polylog(3, exp(2*x))/4'",
    "x*(c*x)^m, (c*x)^(m + 1)/c",
    "2*(1 + x)^(5/2)/5 - 2*(1 + x)^(3/2)/3, -2*(2 - 3*x)*(1 + x)^(3/2)/15",
    "(a^2 - b^2)*x/(a + b), (a - b)*x"
  })
  void shortens(String raw, String expected) {
    assertThat(Tidy.antiderivative(Parser.parse(raw))).isEqualTo(Parser.parse(expected));
  }
}

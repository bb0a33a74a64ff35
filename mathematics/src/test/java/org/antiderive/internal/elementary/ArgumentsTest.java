package org.antiderive.internal.elementary;

import static org.assertj.core.api.Assertions.assertThat;

import org.antiderive.internal.syntax.Parser;
import org.antiderive.internal.term.Terms;
import org.junit.jupiter.api.Test;

class ArgumentsTest {
  @Test
  void multiplesOfOneArgumentCount() {
    assertThat(Arguments.inOneArgument(Parser.parse("sin(2*sqrt(1 + x))*exp(a*sqrt(1 + x))")))
        .isEqualTo(Terms.list(Parser.parse("sqrt(1 + x)"), Parser.parse("sin(2*x)*exp(a*x)")));
  }

  @Test
  void twoArgumentsGiveNone() {
    assertThat(Arguments.inOneArgument(Parser.parse("x*sin(sqrt(1 + x))"))).isNull();
  }
}

package org.antiderive.internal.rational;

import static org.assertj.core.api.Assertions.assertThat;

import org.antiderive.internal.syntax.Parser;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RootSumsTest {
  @Test
  void takesTheDenominatorOfHighDegreeAndLeavesTheOthers() {
    Term found = RootSums.split(Parser.parse("1/(x*(1 + 3*x^4 + x^8))"));

    assertThat(found.arg(0).any(part -> part.isCall("root_sum"))).isTrue();
    assertThat(found.arg(1)).isEqualTo(Parser.parse("1/x"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1/(2 + x^8)", "1/(1 + x + x^4)", "sqrt(x)/(1 + x + x^7)"})
  void leavesBinomialsLowDegreesAndRoots(String integrand) {
    Term u = Parser.parse(integrand);

    assertThat(RootSums.split(u)).isEqualTo(Terms.list(Num.ZERO, u));
  }
}

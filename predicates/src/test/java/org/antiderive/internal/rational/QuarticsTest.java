package org.antiderive.internal.rational;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import org.antiderive.internal.algebra.ZeroTest;
import org.antiderive.internal.syntax.Parser;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuarticsTest {
  @ParameterizedTest
  @CsvSource({"1 + x + x^2 + x^3 + x^4", "2 + x + 5*x^2 + x^3 + 2*x^4", "1 + 4*x + 4*x^2 + 4*x^4"})
  void splitsIntoRealQuadratics(String text) {
    Term quartic = Parser.parse(text);
    Term pair = Objects.requireNonNull(Quartics.split(quartic));
    assertThat(ZeroTest.areEqual(pair.arg(0).times(pair.arg(1)), quartic)).isTrue();
    assertThat(pair.contains(Terms.I)).isFalse();
  }

  @Test
  void leavesAQuarticThatNeedsCubeRoots() {
    assertThat(Quartics.split(Parser.parse("1 + x + x^4"))).isNull();
  }
}

package org.antiderive.internal.elliptic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import org.antiderive.internal.algebra.ZeroTest;
import org.antiderive.internal.calculus.Derivative;
import org.antiderive.internal.syntax.Parser;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EvenQuarticTest {
  @ParameterizedTest
  @ValueSource(
      strings = {"(1 + x^2)*(7 + 3*x + 2*x^2)", "a + (x + b)^4", "3 + x + 5*x^2 + x^3 + 3*x^4"})
  void turnsTheQuarticIntoAnEvenOne(String text) {
    Term quartic = Parser.formula(text).toTerm();
    Term found = Objects.requireNonNull(EvenQuartic.of(quartic));
    Term t = found.arg(0);
    Term even = found.arg(2);

    assertThat(even.replace(Sym.X, Sym.X.negate())).isEqualTo(even);
    assertThat(ZeroTest.isZero(found.arg(1).replace(Sym.X, t).minus(Sym.X))).isTrue();
    Term ratio = even.replace(Sym.X, t).over(Derivative.of(t).pow(2).times(quartic));
    assertThat(ZeroTest.isZero(Derivative.of(ratio))).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"1 + x + x^4", "(1 + x)^2*(2 + x^2)", "1 + x^3"})
  void refusesWhatItCannotSplit(String text) {
    assertThat(EvenQuartic.of(Parser.formula(text).toTerm())).isNull();
  }
}

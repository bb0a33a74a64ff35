package org.antiderive.internal.substitution;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import org.antiderive.internal.calculus.Derivative;
import org.antiderive.internal.syntax.Parser;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Term;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TorsionTest {
  @ParameterizedTest
  @CsvSource({
    "(x - 3)/(x + 3), x^3 + 2*x^2 + 9*x",
    "(x - a)/(x + a), x^3 + b*x^2 + a^2*x",
    "(2 + x)/(4 - x), 8 + x^3",
    "1 + 3*x, x^4 + 2*x^3 + x^2 - 4*x"
  })
  void theLogarithmTakesEveryPole(String rational, String radicand) {
    Term r = Parser.parse(rational);
    Term f = Parser.parse(radicand);
    Term found = Objects.requireNonNull(Torsion.substitution(r, f));
    Term w = found.arg(0);
    Term slope = f.times(Derivative.of(w)).minus(w.times(Derivative.of(f)).times(Num.HALF));

    assertThat(Radicands.ratio(r.times(found.arg(1).times(f).minus(w.pow(2))), slope)).isNotNull();
  }

  @ParameterizedTest
  @CsvSource({
    "x/(x - 3), x^3 - 2",
    "x/((x - 1)*(x - 2)), x^3 + 5",
    "x/(c + x), a + x^3",
    "x^3, 1 + x + x^4"
  })
  void findsNoneForPolesOfInfiniteOrderOrUnlikeResidues(String rational, String radicand) {
    assertThat(Torsion.substitution(Parser.parse(rational), Parser.parse(radicand))).isNull();
  }
}

package org.antiderive.internal.curve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.ZeroTest;
import org.antiderive.internal.calculus.Derivative;
import org.antiderive.internal.substitution.Radicals;
import org.antiderive.internal.substitution.Radicands;
import org.antiderive.internal.syntax.Parser;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Term;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LogarithmicPartTest {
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
    Term found = Objects.requireNonNull(LogarithmicPart.substitution(r, f));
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
    assertThat(LogarithmicPart.substitution(Parser.parse(rational), Parser.parse(radicand)))
        .isNull();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x/((3 + x)*sqrt(x^3 + 2*x^2 + 9*x))",
        "1/((x - 2)*sqrt(x^3 + 1))",
        "1/((x^2 - 2*x - 2)*sqrt(x^3 - 1))",
        "(x + b)/((x - a)*sqrt(a^2*x + c*x^2 + x^3))",
        "x/sqrt(x^4 + 2*x^3 + x^2 - 4*x)"
      })
  void leavesNoFinitePole(String integrand) {
    Term u = Parser.parse(integrand);
    Term found = Objects.requireNonNull(LogarithmicPart.of(u));

    assertThat(ZeroTest.areEqual(Derivative.of(found.arg(0)).plus(found.arg(1)), u)).isTrue();
    assertThat(Expansion.isPolynomial(found.arg(1).over(Radicals.of(u).get(0).pow(-1)))).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1/((x - 3)*sqrt(x^3 - 2))",
        "1/((x - 2)^2*sqrt(x^3 + 1))",
        "1/((x - 2)*sqrt(x^2 + 1))",
        "1/((x - 2)*(x^3 + 1)^(1/3))",
        "1/sqrt(x^3 + 1)"
      })
  void refusesInfiniteOrdersMultiplePolesAndOtherCurves(String integrand) {
    assertThat(LogarithmicPart.of(Parser.parse(integrand))).isNull();
  }
}

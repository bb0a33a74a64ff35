package org.antiderive.internal.elliptic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import org.antiderive.internal.algebra.ZeroTest;
import org.antiderive.internal.syntax.Parser;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Term;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CrossRatiosTest {
  private static @Nullable Term ratios(String integrand) {
    return CrossRatios.of(Objects.requireNonNull(Radical.of(Parser.formula(integrand).toTerm())));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1/(sqrt(1 - x)*sqrt(2 + x)*sqrt(5 + x))",
        "x/sqrt(x^3 - 4*x)",
        "sqrt(a + x)/(sqrt(b + x)*sqrt(c + x)*sqrt(d - x))",
        "1/(sqrt(x)*sqrt(5 - x)*sqrt(x^2 - 3))"
      })
  void givesTheSquaresOfSineCosineAndDelta(String integrand) {
    Term found = Objects.requireNonNull(ratios(integrand));
    Term s = found.arg(0);

    assertThat(ZeroTest.isZero(s.plus(found.arg(1)).minus(Num.ONE))).isTrue();
    assertThat(ZeroTest.isZero(found.arg(3).times(s).plus(found.arg(2)).minus(Num.ONE))).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sqrt(x)*sqrt(1 - x)",
        "sqrt(x)*sqrt(1 + x^2)",
        "sqrt(x)*sqrt(1 + x)*sqrt(2 + 2*x)"
      })
  void refusesTooFewComplexOrRepeatedZeros(String integrand) {
    assertThat(ratios(integrand)).isNull();
  }
}

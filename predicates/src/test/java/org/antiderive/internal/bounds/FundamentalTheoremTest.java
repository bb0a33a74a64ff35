package org.antiderive.internal.bounds;

import static org.assertj.core.api.Assertions.assertThat;

import org.antiderive.internal.assume.Assumptions;
import org.antiderive.internal.assume.Fact;
import org.antiderive.internal.definite.Bound;
import org.antiderive.internal.definite.Conditional;
import org.antiderive.internal.definite.Integral;
import org.antiderive.internal.definite.Results;
import org.antiderive.internal.syntax.Parser;
import org.antiderive.internal.term.Term;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The antiderivatives are given, so that those with jumps and faults can be tried. */
class FundamentalTheoremTest {
  private static @Nullable Term result(
      String integrand, String antiderivative, String from, String to) {
    return FundamentalTheorem.of(
        new Integral(
            Parser.parse(integrand), Bound.read(from, term -> term), Bound.read(to, term -> term)),
        Parser.parse(antiderivative),
        Assumptions.NONE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      1/(1 + x^2); -atan(1/x); -1; 1; pi/2
      1/(5 + 3*cos(x)); atan(tan(x/2)/2)/2; 0; 6*pi; 3*pi/2
      (x^2 + 1)/(x^4 + 1); atan(sqrt(2)*x/(1 - x^2))/sqrt(2); -inf; inf; sqrt(2)*pi
      I*exp(I*x)/(exp(I*x) - 1/2); log(exp(I*x) - 1/2); 0; 2*pi; 2*I*pi
      floor(x); x*floor(x); 0; 7/2; 9/2
      """)
  void addsUpTheJumpsOfAnAntiderivative(
      String integrand, String antiderivative, String from, String to, String expected) {
    assertThat(Results.value(result(integrand, antiderivative, from, to)))
        .isEqualTo(Parser.parse(expected));
  }

  @Test
  void keepsASymbolicBoundFromTheNextJump() {
    Term result = result("1/(5 + 3*cos(x))", "atan(tan(x/2)/2)/2", "0", "b");
    assertThat(Conditional.of(result).conditions())
        .map(Fact::toString)
        .containsExactlyInAnyOrder("b < pi", "b > -pi");
  }

  @Test
  void doesNotTrustAValueThatQuadratureRefutes() {
    assertThat(result("x", "x^2", "0", "1")).isNull();
  }
}

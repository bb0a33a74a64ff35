package org.antiderive.internal.definite;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.UnaryOperator;
import org.antiderive.internal.assume.Assumptions;
import org.antiderive.internal.numeric.Decimals;
import org.antiderive.internal.syntax.Parser;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The antiderivatives are given, so that those with jumps and faults can be tried. */
class DefiniteIntegralTest {
  private static Conclusion conclude(
      String integrand, @Nullable String antiderivative, String from, String to) {
    return DefiniteIntegral.of(
        Parser.parse(integrand),
        antiderivative == null ? null : Parser.parse(antiderivative),
        Bound.read(from, UnaryOperator.identity()),
        Bound.read(to, UnaryOperator.identity()),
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
    assertThat(conclude(integrand, antiderivative, from, to))
        .isEqualTo(new Conclusion.Exact(Parser.parse(expected), true, List.of()));
  }

  @Test
  void doesNotTrustAValueThatQuadratureRefutes() {
    assertThat(conclude("x", "x^2", "0", "1"))
        .isInstanceOfSatisfying(
            Conclusion.Approximate.class,
            sum -> assertThat(sum.re()).isBetween(0.4999999999, 0.5000000001));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      x^x; 0; 1; 0.7834305107
      1/sqrt(1 - x^2); -1; 1; 3.141592654
      sqrt(tan(x)); 0; pi/2; 2.221441469
      exp(-(x - 500)^2); -inf; inf; 1.772453851
      x/(exp(x) - 1); 0; inf; 1.644934067
      sin(x)/x; 0; inf; 1.570796327
      sin(x)^2/x^2; 0; inf; 1.570796327
      """)
  void sumsNumericallyWithoutAnAntiderivative(
      String integrand, String from, String to, String expected) {
    assertThat(conclude(integrand, null, from, to))
        .isInstanceOfSatisfying(
            Conclusion.Approximate.class,
            sum ->
                assertThat(Decimals.of(sum.re(), sum.im(), sum.error(), 10)).isEqualTo(expected));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      exp(x)/x; -1; 1
      1/(1 - sin(x)); 0; pi
      1/(x - cos(x)); 0; 1
      1/(x^5 - x - 1); 0; 2
      x^x; 1; inf
      """)
  void findsDivergenceWithoutAnAntiderivative(String integrand, String from, String to) {
    assertThat(conclude(integrand, null, from, to)).isInstanceOf(Conclusion.Divergent.class);
  }

  @Test
  void givesNoNumberForAnOscillationThatDoesNotDecay() {
    assertThat(conclude("sin(x)", null, "0", "inf")).isInstanceOf(Conclusion.Divergent.class);
    assertThat(conclude("sin(x + 1/x)", null, "1", "inf")).isInstanceOf(Conclusion.Open.class);
  }
}

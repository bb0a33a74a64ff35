package org.antiderive.internal.definite;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.UnaryOperator;
import org.antiderive.internal.assume.Assumptions;
import org.antiderive.internal.syntax.Parser;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DefiniteIntegralTest {
  private static Conclusion conclude(
      String integrand, @Nullable String result, String from, String to) {
    return conclude(integrand, result, from, to, 10);
  }

  private static Conclusion conclude(
      String integrand, @Nullable String result, String from, String to, int digits) {
    Integral integral =
        new Integral(
            Parser.parse(integrand),
            Bound.read(from, UnaryOperator.identity()),
            Bound.read(to, UnaryOperator.identity()));
    return DefiniteIntegral.conclude(
        integral.toGoal(), result == null ? null : Parser.parse(result), Assumptions.NONE, digits);
  }

  @Test
  void doesNotTrustAValueThatQuadratureRefutes() {
    assertThat(conclude("x", "1", "0", "1"))
        .isEqualTo(
            new Conclusion.Approximate("0.5", "the value that the rules found failed its check"));
  }

  @Test
  void sumsToTheDigitsThatAreAskedFor() {
    assertThat(conclude("1/sqrt(1 - x^2)", null, "-1", "1", 40))
        .isInstanceOfSatisfying(
            Conclusion.Approximate.class,
            sum ->
                assertThat(sum.decimal()).isEqualTo("3.141592653589793238462643383279502884197"));
  }

  @Test
  void givesAnUndefinedFunctionNeitherANumberNorAVerdict() {
    assertThat(conclude("f(x)", null, "0", "1")).isInstanceOf(Conclusion.Open.class);
    assertThat(conclude("f(x)/x", null, "-1", "1")).isInstanceOf(Conclusion.Open.class);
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
      1 + 10^9*exp(-10^18*(x - 1/7)^2); 0; 1; 2.772453851
      2 + exp(10^10*(sin(x) - 1)); 0; 2; 4.000025066
      exp(-x^2); 40; inf; 1.681137968e-697
      sin(x)^2/x^2; 0; inf; 1.570796327
      """)
  void sumsNumericallyWithoutAnAntiderivative(
      String integrand, String from, String to, String expected) {
    assertThat(conclude(integrand, null, from, to))
        .isInstanceOfSatisfying(
            Conclusion.Approximate.class, sum -> assertThat(sum.decimal()).isEqualTo(expected));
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
    assertThat(conclude("sin(x + 1/x)", null, "1", "inf")).isInstanceOf(Conclusion.Divergent.class);
  }
}

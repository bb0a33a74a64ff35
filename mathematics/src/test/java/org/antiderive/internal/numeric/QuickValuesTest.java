package org.antiderive.internal.numeric;

import static org.assertj.core.api.Assertions.assertThat;

import org.antiderive.internal.syntax.Parser;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The methods for doubles, against apfloat at a higher precision. */
class QuickValuesTest {

  @ParameterizedTest
  @ValueSource(
      strings = {"gamma(1/2 + I)", "gamma(-23/2 + I/1000)", "gamma(1 + 15*I)", "gamma(14 - 3*I)"})
  void staysWithinItsEstimateOfTheError(String constant) {
    assertClose(value(constant, Evaluation.DOUBLES), value(constant, 25).value());
  }

  @ParameterizedTest
  @CsvSource({
    "5/2, 1/4",
    "1/3, 40",
    "-3/4, 7/5",
    "7/3, -13/4",
    "-1/3, -5/2 + I",
    "11, 1/10 + 7*I",
    "1/2 + 11*I, 3/4"
  })
  void hurwitzZetaAgreesWithApfloatAtEachPrecision(String s, String a) {
    String call = "zeta(" + s + ", " + a + ")";
    Complex precise = Library.zeta(value(s, 45).value(), value(a, 45).value());

    assertClose(value(call, Evaluation.DOUBLES), precise);
    assertThat(value(call, 45).value().minus(precise).abs()).isLessThan(1e-36 * precise.abs());
  }

  private static Estimate value(String constant, int digits) {
    return Numeric.estimate(Parser.parse(constant), Point.NONE, digits);
  }

  private static void assertClose(Estimate quick, Complex precise) {

    assertThat(quick.isWithin(1e-10)).isTrue();
    assertThat(Math.hypot(quick.value().re() - precise.re(), quick.value().im() - precise.im()))
        .isLessThanOrEqualTo(quick.error());
  }
}

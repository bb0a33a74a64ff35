package org.antiderive.internal.numeric;

import static org.assertj.core.api.Assertions.assertThat;

import org.antiderive.internal.syntax.Parser;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The methods for doubles, against apfloat at a higher precision. */
class QuickValuesTest {

  @ParameterizedTest
  @ValueSource(
      strings = {
        "gamma(1/2 + I)",
        "gamma(-23/2 + I/1000)",
        "gamma(1 + 15*I)",
        "gamma(14 - 3*I)",
        "zeta(5/2, 1/4)",
        "zeta(1/3, 40)",
        "zeta(11, 1/10 + 7*I)",
        "zeta(1/2 + 11*I, 3/4)"
      })
  void staysWithinItsEstimateOfTheError(String constant) {
    Estimate quick = Numeric.estimate(Parser.parse(constant), Point.NONE);
    Complex precise = Numeric.estimate(Parser.parse(constant), Point.NONE, 25).value();

    assertThat(quick.isWithin(1e-10)).isTrue();
    assertThat(Math.hypot(quick.value().re() - precise.re(), quick.value().im() - precise.im()))
        .isLessThanOrEqualTo(quick.error());
  }
}

package org.antiderive.internal.limit;

import static org.assertj.core.api.Assertions.assertThat;

import org.antiderive.internal.algebra.ZeroTest;
import org.antiderive.internal.assume.Assumptions;
import org.antiderive.internal.assume.Fact;
import org.antiderive.internal.numeric.SamplePoint;
import org.antiderive.internal.syntax.Parser;
import org.antiderive.internal.term.Num;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ApproachTest {
  private final Regime regime = new Regime(Assumptions.NONE, new SamplePoint(0, 0));

  /** A place is inf, -inf, or a point followed by the side that it is neared from. */
  private static Approach approach(String place) {
    if (place.endsWith("inf")) {
      return Approach.infinity(place.startsWith("-") ? -1 : 1);
    }
    return Approach.point(
        Parser.parse(place.substring(0, place.length() - 1)), place.endsWith("+") ? 1 : -1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      (x - sin(x))/x^3; 0+; 1/6
      x*log(x)^5; 0+; 0
      x^x; 0+; 1
      (1 + 2/x)^x; inf; exp(2)
      sqrt(x^2 + x) + x; -inf; -1/2
      exp(1/x)/x^9; 0-; 0
      x^50*exp(-sqrt(x)); inf; 0
      log(log(x))/log(x); inf; 0
      atan(tan(x/2)); pi-; pi/2
      atan(tan(x/2)); pi+; -pi/2
      log(-1 - I*x); 0+; -I*pi
      sqrt(-1 + I*x); 0-; -I
      acos(1 - x)/sqrt(x); 0+; sqrt(2)
      asinh(x) - log(x); inf; log(2)
      sin(x)*exp(-x); inf; 0
      x*exp(x^2)*erfc(x); inf; 1/sqrt(pi)
      si(x); -inf; -pi/2
      ci(x); inf; 0
      ei(x) - log(-x); 0-; EulerGamma
      ei(-x); inf; 0
      fresnel_s(x) + fresnel_c(x); inf; 1
      gamma(1/3, x); 0+; gamma(1/3)
      polylog(2, -x) + log(x)^2/2; inf; -pi^2/6
      polylog(2, x); 1-; pi^2/6
      x*hyp2f1(1/2, 1/4, 5/4, -x^4); inf; gamma(1/4)^2/(4*sqrt(pi))
      """)
  void findsLimits(String term, String place, String expected) {
    Approach.Limit limit = approach(place).limit(Parser.parse(term), regime);
    assertThat(limit)
        .isInstanceOfSatisfying(
            Approach.Finite.class,
            finite ->
                assertThat(ZeroTest.isZero(finite.value().minus(Parser.parse(expected))))
                    .as("%s", finite)
                    .isTrue());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      log(x); 0+
      cos(x); inf
      sin(1/x); 0+
      exp(1/x); 0+
      log(log(x)); inf
      tan(x); pi/2-
      """)
  void findsThatThereIsNoLimit(String term, String place) {
    assertThat(approach(place).limit(Parser.parse(term), regime)).isInstanceOf(Approach.None.class);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      exp(x)/x; 0+; DIVERGES
      exp(x)/sqrt(x); 0+; CONVERGES
      1/(x*log(x)); inf; DIVERGES
      1/(x*log(x)^2); inf; CONVERGES
      sin(x)/x; inf; CONVERGES
      sin(x)^2/x; inf; DIVERGES
      x*cos(x^3); inf; CONVERGES
      x^2*cos(x^3); inf; DIVERGES
      cos(log(x))/x; inf; DIVERGES
      abs(cos(x))/x; inf; DIVERGES
      1/(x^2*(3 + sin(x))); inf; CONVERGES
      gamma(x/50)/2^x; inf; DIVERGES
      1/(1 + x^6*sin(x)^2); inf; UNKNOWN
      """)
  void seesInTheIntegrandWhetherItsIntegralConverges(
      String integrand, String place, Integrability expected) {
    assertThat(approach(place).integrability(Parser.parse(integrand), regime)).isEqualTo(expected);
  }

  @Test
  void notesTheSignThatALimitRestsOn() {
    assertThat(approach("inf").limit(Parser.parse("exp(-a*x)"), regime))
        .isEqualTo(new Approach.Finite(Num.ZERO));
    assertThat(regime.noted()).map(Fact::toString).containsExactly("a > 0");
  }
}

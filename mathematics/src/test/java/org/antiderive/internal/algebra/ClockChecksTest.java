package org.antiderive.internal.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cc.redberry.rings.poly.PolynomialMethods;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.time.Duration;
import org.antiderive.internal.term.OutOfTimeException;
import org.antiderive.internal.term.Scope;
import org.junit.jupiter.api.Test;

/** The build adds clock checks to Rings. */
class ClockChecksTest {
  private final MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger> polynomial =
      MultivariatePolynomial.parse("x^24 - y^24");

  @Test
  void aFactorisationStopsWhenItsTimeIsUp() {
    Scope expired = new Scope(Duration.ofSeconds(-1));
    assertThatThrownBy(() -> expired.run(() -> PolynomialMethods.Factor(polynomial)))
        .isInstanceOf(OutOfTimeException.class);
  }

  @Test
  void outsideAScopeItRunsToItsEnd() {
    assertThat(PolynomialMethods.Factor(polynomial).size()).isEqualTo(8);
  }
}

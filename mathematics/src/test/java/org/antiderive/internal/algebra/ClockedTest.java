package org.antiderive.internal.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatObject;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cc.redberry.rings.Rings;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.time.Duration;
import java.util.function.Supplier;
import org.antiderive.internal.term.LimitException;
import org.antiderive.internal.term.OutOfTimeException;
import org.antiderive.internal.term.Scope;
import org.junit.jupiter.api.Test;

/** The unmodified Rings is held to the clock. */
class ClockedTest {
  private static MultivariatePolynomial<BigInteger> parse(String text) {
    return MultivariatePolynomial.parse(text, Rings.Z, MonomialOrder.LEX, "x", "y", "z");
  }

  private static void assertStops(Supplier<Object> work) {
    assertThatThrownBy(() -> new Scope(Duration.ofSeconds(-1)).run(work))
        .isInstanceOf(OutOfTimeException.class);
  }

  @Test
  void aFactorisationStopsWhenItsTimeIsUp() {
    var polynomial = parse("x^24 - y^24");
    assertStops(() -> Clocked.factor(polynomial));
    assertThat(Clocked.factor(polynomial).factors).hasSize(8).contains(parse("x^2 + y^2"));
  }

  @Test
  void aDivisionWithAVastQuotientStops() {
    assertStops(() -> Clocked.divide(parse("x^1000000000 - y^1000000000"), parse("x - y")));
    assertThatObject(Clocked.divide(parse("x^40 - y^40"), parse("x^20 - y^20")))
        .isEqualTo(parse("x^20 + y^20"));
  }

  @Test
  void aProductInSlicesIsTheSameProduct() {
    var factor = parse("(x + 2*y - z + 1)^11");
    assertThatObject(Clocked.multiply(factor, factor)).isEqualTo(parse("(x + 2*y - z + 1)^22"));
    assertStops(() -> Clocked.multiply(factor, factor));
  }

  @Test
  void aTotalDegreeThatWouldOverflowNamesItsLimit() {
    var factor = parse("x^1500000000 + y^1500000000");
    assertThatThrownBy(() -> Field.multiply(factor, factor))
        .isInstanceOf(LimitException.class)
        .hasMessageContaining("total degree");
  }
}

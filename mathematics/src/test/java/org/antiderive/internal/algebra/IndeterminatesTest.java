package org.antiderive.internal.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.antiderive.internal.term.LimitException;
import org.junit.jupiter.api.Test;

class IndeterminatesTest {
  private final Indeterminates ring = new Indeterminates(3);
  private final Ratio one = ring.field().one();
  private final Ratio s = ring.variable(0);
  private final Ratio t = ring.variable(1);
  private final Ratio root = ring.variable(2);

  private static Ratio expanded(Ratio value, Ratio other) {
    return value.add(other).subtract(other);
  }

  @Test
  void polesAreIrreducibleAndHaveOneInstanceEach() {
    Ratio p = s.multiply(t).add(one);
    Ratio value = expanded(p.power(3).multiply(s.subtract(t).power(2)), one).inverse();

    Map<Ratio, Integer> poles = ring.poles(List.of(value, p.inverse()));

    assertThat(poles.values()).containsExactlyInAnyOrder(3, 2);
    assertThat(ring.degree(value, 1)).isEqualTo(-5);
  }

  @Test
  void aRootObeysItsEquationAndLeavesDenominators() {
    ring.adjoin(2, 3, s.add(one));
    Ratio divisor = root.add(t);

    assertThat(root.power(3).subtract(s).subtract(one).isZero()).isTrue();
    assertThat(ring.denominator(List.of(divisor.inverse()), ring.roots()).isNumber()).isTrue();
    assertThat(ring.normal(divisor.inverse().multiply(divisor)).isNumber()).isTrue();
  }

  @Test
  void aRemainderInvertsTheDenominator() {
    Poly modulus = ring.polynomial(t.power(2).subtract(s), 1);

    Poly remainder = ring.modulo(t.inverse(), modulus, 1);

    assertThat(remainder.at(t).subtract(t.divide(s)).isZero()).isTrue();
  }

  @Test
  void workEndsWithItsAllowance() {
    ring.allow(20);

    assertThatThrownBy(() -> s.add(t).add(one).power(9).add(s)).isInstanceOf(LimitException.class);
  }
}

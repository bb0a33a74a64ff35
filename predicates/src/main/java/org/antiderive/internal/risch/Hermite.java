package org.antiderive.internal.risch;

import java.util.List;
import org.antiderive.internal.algebra.Ratio;
import org.antiderive.internal.term.Num;

/** Hermite reduction (Bronstein's section 5.3), one irreducible factor at a time. */
final class Hermite {
  private Hermite() {}

  /** Leaves a rest whose normal poles in t are simple. */
  static Reduction reduce(Tower tower, Reduction given, Monomial t) {
    Reduction now = given;
    for (Ratio p : tower.normalPoles(List.of(given.rest()), t).keySet()) {
      int order = tower.poleOrder(now.rest(), p);
      while (order > 1) {
        // The derivative of b/p^(order - 1) starts with (1 - order)*b*Dp/p^order.
        Ratio b = Residue.polynomial(tower, now.rest(), p, order, t).at(tower.value(t));
        now = now.plus(tower, b.multiply(p.power(1 - order)).multiply(Num.of(-1, order - 1)));
        int before = order;
        order = tower.poleOrder(now.rest(), p);
        if (order >= before) {
          throw new ArithmeticException("a denominator is not irreducible");
        }
      }
    }
    return now;
  }
}

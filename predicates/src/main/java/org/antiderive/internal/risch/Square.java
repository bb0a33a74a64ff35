package org.antiderive.internal.risch;

import java.util.Map;
import org.antiderive.internal.algebra.Ratio;
import org.antiderive.internal.assume.Roots;
import org.antiderive.internal.assume.Signs;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/** An element as constant + scale*root^2, with a constant scale. */
record Square(Ratio constant, Ratio scale, Ratio root) {
  /** Null unless the value less the constant is a constant times a square. */
  static @Nullable Square of(Tower tower, Ratio value, Ratio constant) {
    Ratio rest = value.subtract(constant).factored();
    Ratio root = tower.field.one();
    for (Map.Entry<Ratio, Integer> factor : tower.ring.factors(rest).entrySet()) {
      if (!tower.isConstant(factor.getKey())) {
        if (factor.getValue() % 2 != 0) {
          return null;
        }
        root = root.multiply(factor.getKey().power(factor.getValue() / 2));
      }
    }
    return new Square(constant, rest.divide(root.power(2)), root);
  }

  Ratio value() {
    return constant.add(scale.multiply(root.power(2)));
  }

  /** The integral of Dz/(c + k*z^2), for the root z. */
  Term arctangent(ShortForm form) {
    return inverse("atan", "atanh", form.of(scale.divide(constant)), form.of(root))
        .over(form.of(constant));
  }

  /** F(r*z)/r with r^2 = k, for the circular F, or for the hyperbolic one with r^2 = -k. */
  static Term inverse(String circular, String hyperbolic, Term k, Term z) {
    boolean positive = Signs.looksPositive(k);
    Term root = Roots.root(positive ? k : k.negate(), 2);
    return Terms.call(positive ? circular : hyperbolic, z.times(root)).over(root);
  }
}

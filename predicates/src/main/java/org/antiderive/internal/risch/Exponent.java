package org.antiderive.internal.risch;

import java.util.List;
import org.antiderive.internal.algebra.Ratio;
import org.antiderive.internal.risch.Monomial.Kind;
import org.antiderive.internal.term.Num;
import org.jspecify.annotations.Nullable;

/** An element w of a tower whose exponential is in the tower too. */
record Exponent(Ratio value, Ratio exponential) {
  static Exponent zero(Tower tower) {
    return new Exponent(tower.field.zero(), tower.field.one());
  }

  /** The argument of an exponential, or a logarithm. */
  static Exponent of(Tower tower, Monomial t) {
    return t.is(Kind.EXPONENTIAL)
        ? new Exponent(t.argument(), tower.value(t))
        : new Exponent(tower.value(t), t.argument());
  }

  /** The exponentials and logarithms below a level. */
  static List<Monomial> generators(Tower tower, int level) {
    return tower.monomials().subList(0, level).stream()
        .filter(t -> t.is(Kind.EXPONENTIAL) || t.is(Kind.LOGARITHM))
        .toList();
  }

  Exponent plus(Exponent other, int multiple) {
    return new Exponent(
        value.add(other.value.multiply(Num.of(multiple))),
        exponential.multiply(other.exponential.power(multiple)));
  }

  /** This plus a combination of generators; null unless the weights are small integers. */
  @Nullable Exponent plus(Tower tower, List<Monomial> generators, List<Num> weights) {
    Exponent sum = this;
    for (int at = 0; at < generators.size(); at++) {
      Num weight = weights.get(at);
      if (!weight.isInt() || Math.abs(weight.intValue()) > TowerReader.MAX_DEGREE) {
        return null;
      }
      sum = sum.plus(of(tower, generators.get(at)), weight.intValue());
    }
    return sum;
  }
}

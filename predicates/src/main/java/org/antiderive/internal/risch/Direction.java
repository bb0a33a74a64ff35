package org.antiderive.internal.risch;

import org.antiderive.internal.algebra.Field;
import org.antiderive.internal.algebra.Ratio;

/** The cosine and sine of an angle, both times the root of the norm. */
record Direction(Ratio cos, Ratio sin, Ratio norm) {
  static final int MAX_MULTIPLE = 16;

  /** A multiple of the angle that has the given tangent. */
  static Direction multiple(Field field, Ratio tangent, int count) {
    Ratio one = field.one();
    Direction unit =
        new Direction(one, count < 0 ? tangent.negate() : tangent, one.add(tangent.power(2)));
    Direction sum = new Direction(one, field.zero(), one);
    for (int k = 0; k < Math.abs(count); k++) {
      sum = sum.plus(unit);
    }
    return sum;
  }

  Direction plus(Direction other) {
    return new Direction(
        cos.multiply(other.cos).subtract(sin.multiply(other.sin)),
        sin.multiply(other.cos).add(cos.multiply(other.sin)),
        norm.multiply(other.norm));
  }

  /** sin^m*cos^n of the angle, for an even m + n. */
  Ratio product(int m, int n) {
    return sin.power(m).multiply(cos.power(n)).multiply(norm.power(-(m + n) / 2));
  }

  /** sin^m*cos^n of twice the angle. */
  Ratio productAtDouble(int m, int n) {
    Direction twice = plus(this);
    return twice.sin.power(m).multiply(twice.cos.power(n)).multiply(norm.power(-m - n));
  }
}

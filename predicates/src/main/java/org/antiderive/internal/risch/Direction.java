package org.antiderive.internal.risch;

import org.antiderive.internal.algebra.Ratio;
  /** The cosine and sine of an angle, both times the root of the norm. */
  record Direction(Ratio cos, Ratio sin, Ratio norm) {
    Direction plus(Direction other) {
      return new Direction(
          cos.multiply(other.cos).subtract(sin.multiply(other.sin)),
          sin.multiply(other.cos).add(cos.multiply(other.sin)),
          norm.multiply(other.norm));
    }
  }


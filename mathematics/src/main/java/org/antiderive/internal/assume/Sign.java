package org.antiderive.internal.assume;

/** What is known of a term's sign. All but the last say that the term is real. */
public enum Sign {
  POSITIVE,
  NONNEGATIVE,
  NEGATIVE,
  NONPOSITIVE,
  REAL,
  UNKNOWN;

  /** Whether the term is known to be real and not zero. */
  public boolean isStrict() {
    return this == POSITIVE || this == NEGATIVE;
  }

  /** 1 where the term is not below zero, -1 where it is not above, and otherwise 0. */
  public int direction() {
    return switch (this) {
      case POSITIVE, NONNEGATIVE -> 1;
      case NEGATIVE, NONPOSITIVE -> -1;
      case REAL, UNKNOWN -> 0;
    };
  }

  Sign plus(Sign other) {
    int common = direction() == other.direction() ? direction() : 0;
    return this == UNKNOWN || other == UNKNOWN
        ? UNKNOWN
        : of(common, isStrict() || other.isStrict());
  }

  Sign times(Sign other) {
    return this == UNKNOWN || other == UNKNOWN
        ? UNKNOWN
        : of(direction() * other.direction(), isStrict() && other.isStrict());
  }

  static Sign of(int direction, boolean strict) {
    if (direction == 0) {
      return REAL;
    }
    return direction > 0 ? (strict ? POSITIVE : NONNEGATIVE) : (strict ? NEGATIVE : NONPOSITIVE);
  }
}

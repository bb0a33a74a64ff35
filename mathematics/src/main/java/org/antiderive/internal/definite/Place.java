package org.antiderive.internal.definite;

import java.math.BigDecimal;
import org.antiderive.internal.limit.Approach;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * A point of the real line, or an end of it.
 *
 * @param position where it lies at the regime's witness
 * @param exact its exact value; null at infinity, and where it is known only as a decimal
 */
record Place(double position, @Nullable Term exact) {
  boolean isInfinite() {
    return Double.isInfinite(position);
  }

  /** The way to this place from above (side 1) or below (side -1); null if it is not exact. */
  @Nullable Approach approach(int side) {
    if (isInfinite()) {
      return Approach.infinity(position > 0 ? 1 : -1);
    }
    return exact == null ? null : Approach.point(exact, side);
  }

  /** The exact value, or the decimal as an exact number. */
  Term toTerm() {
    return exact != null ? exact : Num.of(BigDecimal.valueOf(position));
  }

  boolean isNear(double other) {
    return !isInfinite()
        && Math.abs(position - other)
            <= 1e-11 * Math.max(Math.abs(position), Math.abs(other)) + 1e-100;
  }

  /** Some point between this place and a later one, at no simple fraction of the way. */
  double towards(Place later) {
    if (isInfinite() || later.isInfinite()) {
      return !isInfinite() ? position + 0.873 : later.isInfinite() ? 0.127 : later.position - 0.873;
    }
    return position + 0.4713 * (later.position - position);
  }
}

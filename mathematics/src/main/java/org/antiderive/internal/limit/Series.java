package org.antiderive.internal.limit;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import java.util.List;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * An asymptotic expansion as x tends to infinity.
 *
 * @param parts its terms, the fastest growing first
 * @param remainder the order of what is left out; null where nothing is
 */
record Series(ImmutableList<Part> parts, @Nullable Scale remainder) {
  /** One term. A coefficient that holds x is bounded and oscillates. */
  record Part(Term coefficient, Scale scale) {}

  /** Too few terms were kept to tell; a longer expansion may succeed. */
  static final class TooShortException extends ArithmeticException {
    private static final long serialVersionUID = 1;

    TooShortException() {
      super("the expansion is too short");
    }
  }

  static final Series ZERO = new Series(ImmutableList.of(), null);
  static final Series ONE = of(Num.ONE, Scale.ONE);

  static Series of(Term coefficient, Scale scale) {
    return coefficient.isZero()
        ? ZERO
        : new Series(ImmutableList.of(new Part(coefficient, scale)), null);
  }

  static Series constant(Term value) {
    return of(value, Scale.ONE);
  }

  /** An unknown quantity of the given order. */
  static Series order(@Nullable Scale scale) {
    return new Series(ImmutableList.of(), scale);
  }

  boolean isZero() {
    return parts.isEmpty() && remainder == null;
  }

  /** The order of the whole; null for zero. */
  @Nullable Scale size() {
    return parts.isEmpty() ? remainder : parts.get(0).scale;
  }

  /** The first term, which must not oscillate. */
  Part lead() {
    if (parts.isEmpty()) {
      throw remainder == null
          ? new ArithmeticException("division by zero")
          : new TooShortException();
    }
    if (parts.get(0).coefficient.hasX()) {
      throw new ArithmeticException("the leading term oscillates");
    }
    return parts.get(0);
  }

  Series from(int index) {
    return new Series(parts.subList(index, parts.size()), remainder);
  }

  Series times(Term coefficient, Scale scale) {
    if (coefficient.isZero()) {
      return ZERO;
    }
    List<Part> scaled =
        Lists.transform(
            parts, part -> new Part(part.coefficient.times(coefficient), part.scale.times(scale)));
    return new Series(
        ImmutableList.copyOf(scaled), remainder == null ? null : remainder.times(scale));
  }

  Series times(Term coefficient) {
    return times(coefficient, Scale.ONE);
  }
}

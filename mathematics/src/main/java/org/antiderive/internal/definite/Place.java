package org.antiderive.internal.definite;

import java.util.function.IntFunction;
import org.antiderive.internal.interval.Box;
import org.antiderive.internal.interval.Decimals;
import org.antiderive.internal.interval.Interval;
import org.antiderive.internal.interval.Values;
import org.antiderive.internal.limit.Approach;
import org.antiderive.internal.numeric.Point;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.jspecify.annotations.Nullable;

/** A point of the real line, known exactly or as an isolated root, or an end of the line. */
public final class Place {
  private final @Nullable Term exact;
  private final int infinity;
  private final IntFunction<Interval> enclosure;
  private final Values values;

  private Place(
      @Nullable Term exact, int infinity, IntFunction<Interval> enclosure, Values values) {
    this.exact = exact;
    this.infinity = infinity;
    this.enclosure = enclosure;
    this.values = values;
  }

  static Place of(Bound bound, Point point) {
    if (!bound.isInfinite()) {
      return exact(bound.value(), point);
    }
    int sign = bound.value().coefficient().signum();
    Interval end = Interval.of(sign * Double.POSITIVE_INFINITY);
    return new Place(null, sign, bits -> end, Values.at(point));
  }

  static Place exact(Term value, Point point) {
    Values values = Values.at(point, value);
    return new Place(value, 0, bits -> values.best(Sym.X, bits - 12).re(), values);
  }

  /** A place that is known only by its enclosures; the span is that of the term that defines it. */
  static Place enclosed(IntFunction<Interval> enclosure, long span, Point point) {
    return new Place(null, 0, enclosure, Values.at(point, enclosure, span));
  }

  /** The exact value; null at infinity, and where it has no closed form. */
  public @Nullable Term exact() {
    return exact;
  }

  public boolean isInfinite() {
    return infinity != 0;
  }

  Interval enclosure(int bits) {
    return enclosure.apply(bits);
  }

  /** The values of terms at a finite place. */
  Values values() {
    return values;
  }

  /** The way to this place from above (side 1) or below (side -1); null if it is not exact. */
  public @Nullable Approach approach(int side) {
    return isInfinite()
        ? Approach.infinity(infinity)
        : exact == null ? null : Approach.point(exact, side);
  }

  /** The exact value, or a rational number that is right to so many bits. */
  Term toTerm(int bits) {
    return isInfinite()
        ? Num.of(infinity).times(Bound.INFINITY)
        : exact != null ? exact : enclosure(bits).middle().toNum();
  }

  /** The place as a message or a step shows it. */
  public Term shown() {
    return exact != null || isInfinite()
        ? toTerm(0)
        : Sym.of(Decimals.of(Box.of(enclosure(Interval.QUICK)), 1, 7) + "...");
  }
}

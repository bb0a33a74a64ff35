package org.antiderive.internal.interval;

import com.google.common.collect.ImmutableList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.antiderive.internal.numeric.Point;
import org.antiderive.internal.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * The values of terms at one place, at a precision that grows until each part of a value is either
 * zero or accurate. What cannot be decided so throws {@link ArithmeticException}.
 */
public final class Values {
  private static final ImmutableList<Integer> PRECISIONS =
      ImmutableList.of(Interval.QUICK, 100, 200, 420, 900, 2000, 4200, 9000);

  private final IntFunction<Enclosure> place;
  private final Map<Integer, Enclosure> enclosures = new HashMap<>();

  private Values(IntFunction<Enclosure> place) {
    this.place = place;
  }

  /** The values of terms without x. */
  public static Values at(Point point) {
    return new Values(bits -> Enclosure.at(point, bits));
  }

  /**
   * The values at an x that can be enclosed to any count of bits.
   *
   * @param span the {@link #span} of the term that defines x
   */
  public static Values at(Point point, IntFunction<Interval> x, long span) {
    return new Values(bits -> Enclosure.at(point, x.apply(bits).withBits(bits), span));
  }

  public static Values at(Point point, Dyadic x) {
    return at(point, bits -> Interval.of(x, bits), x.length() > Interval.QUICK ? x.length() : 0);
  }

  /** The values with a real constant for x. */
  public static Values at(Point point, Term x) {
    return new Values(bits -> Enclosure.at(point, bits, x));
  }

  /** The value with both parts right to this many bits. */
  public Box of(Term term, int accuracy) {
    return require(
        term,
        search(
            term, accuracy, box -> box.re().isAccurate(accuracy) && box.im().isAccurate(accuracy)));
  }

  /** The value with both parts right to this many bits, or else as nearly as they can be had. */
  public Box best(Term term, int accuracy) {
    return within(term, accuracy, Dyadic.ZERO);
  }

  /** The same, but a part that is narrower than the tolerance is good enough too. */
  public Box within(Term term, int accuracy, Dyadic tolerance) {
    Predicate<Interval> isGood =
        part -> part.isAccurate(accuracy) || part.width().compareTo(tolerance) < 0;
    Box value =
        search(
            term,
            tolerance.signum() > 0 ? Math.min(accuracy, 40) : accuracy,
            box -> isGood.test(box.re()) && isGood.test(box.im()));
    return value != null
        ? value
        : enclosures.values().stream()
            .map(enclosure -> enclosure.of(term))
            .min(Comparator.comparing(box -> box.re().width().max(box.im().width())))
            .orElse(Box.WHOLE);
  }

  /** The value at the lowest precision. */
  public Box rough(Term term) {
    return enclosure(Interval.QUICK).of(term);
  }

  /** The sign of the real part. */
  public int sign(Term term) {
    return require(term, search(term, 0, box -> isSigned(box.re()))).re().sign();
  }

  /** The sign of the imaginary part. */
  public int imaginarySign(Term term) {
    return require(term, search(term, 0, box -> isSigned(box.im()))).im().sign();
  }

  public boolean isZero(Term term) {
    return require(term, search(term, 0, box -> box.isZero() || !box.holdsZero())).isZero();
  }

  public boolean isFinite(Term term) {
    return search(term, 0, Box::isFinite) != null;
  }

  /** How many bits from 1 the sizes of a term's parts lie, which bounds the scales that it has. */
  public long span(Term term) {
    return enclosure(Interval.QUICK).span(term);
  }

  private static boolean isSigned(Interval part) {
    return part.isZero() || part.sign() != 0;
  }

  private static Box require(Term term, @Nullable Box value) {
    if (value == null) {
      throw new ArithmeticException("the value of " + term + " cannot be decided");
    }
    return value;
  }

  private @Nullable Box search(Term term, int accuracy, Predicate<Box> isEnough) {
    for (int bits : PRECISIONS) {
      // A value that the lowest precision has lost is most often zero, which the next cannot show.
      if (bits < accuracy + 8 || (accuracy < 40 && bits == PRECISIONS.get(1))) {
        continue;
      }
      Enclosure enclosure = enclosure(bits);
      Box value = enclosure.of(term);
      if (isEnough.test(value)) {
        return value;
      }
      if (bits > 2 * enclosure.zeroBits(term) + accuracy
          || (!value.isFinite() && bits > enclosure.zeroBits(term))) {
        break;
      }
    }
    return null;
  }

  private Enclosure enclosure(int bits) {
    return enclosures.computeIfAbsent(bits, place::apply);
  }
}

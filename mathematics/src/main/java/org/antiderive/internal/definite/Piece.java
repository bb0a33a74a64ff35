package org.antiderive.internal.definite;

import java.util.List;
import java.util.Map;
import org.antiderive.internal.interval.Box;
import org.antiderive.internal.interval.Dyadic;
import org.antiderive.internal.interval.Enclosure;
import org.antiderive.internal.interval.Interval;
import org.antiderive.internal.interval.Values;
import org.antiderive.internal.numeric.Point;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Term;

/**
 * An open interval between two neighbouring places of a partition.
 *
 * @param inside a number in it, at no simple fraction of the way
 * @param values the values of terms at that number
 * @param signs the terms that are real and keep one sign in it
 * @param isClear false where it may hold singular points that were not found
 */
public record Piece(
    End from, End to, Dyadic inside, Values values, Map<Term, Integer> signs, boolean isClear) {
  private static final int MOST_BITS = 8000;

  /**
   * One end of a piece.
   *
   * @param side 1 if the piece lies above the place, and -1 if it lies below
   * @param isSingular whether some guard is zero there or on its cut; always so at infinity
   */
  public record End(Place place, int side, boolean isSingular) {}

  static Piece of(End from, End to, Point point, Map<Term, Integer> signs, boolean isClear) {
    Dyadic inside = between(from.place, to.place);
    return new Piece(from, to, inside, Values.at(point, inside), signs, isClear);
  }

  private static Dyadic between(Place from, Place to) {
    if (from.isInfinite() && to.isInfinite()) {
      return Dyadic.of(0.1271f);
    }
    for (int bits = Interval.QUICK; bits < MOST_BITS; bits *= 2) {
      Interval low = from.enclosure(bits).withBits(bits);
      Interval high = to.enclosure(bits).withBits(bits);
      Interval start = from.isInfinite() ? high : low;
      Interval length =
          from.isInfinite() || to.isInfinite()
              ? Interval.of(from.isInfinite() ? -1.853 : 1.853)
              : high.minus(low);
      Interval chosen = start.plus(length.times(Interval.of(0.4713)));
      if (length.sign() != 0 && chosen.width().magnitude() < length.size().magnitude() - 20) {
        long needed = Math.max(0, chosen.size().magnitude() - length.size().magnitude()) + 20;
        return chosen.lo().rounded((int) needed, true);
      }
    }
    throw new ArithmeticException("two places cannot be told apart");
  }

  public List<End> ends() {
    return List.of(from, to);
  }

  /** The term on this piece, where sign and floor are constants. */
  public Term smooth(Term term) {
    if (!term.hasX() || !isClear) {
      return term;
    }
    Term plain = term.map(this::smooth);
    boolean isStep = plain.isCall("sign") || plain.isCall("floor");
    if (!(isStep || plain.isCall("abs"))
        || !plain.hasX()
        || values.imaginarySign(plain.arg(0)) != 0) {
      return plain;
    }
    if (plain.isCall("floor")) {
      return floor(plain.arg(0));
    }
    Num sign = Num.of(values.sign(Guards.cancelled(plain.arg(0))));
    return isStep ? sign : plain.arg(0).times(sign);
  }

  private Num floor(Term term) {
    int bits = (int) Math.min(MOST_BITS, Math.max(0, values.rough(term).size().magnitude())) + 8;
    Num nearest = values.of(term, bits).re().middle().toNum().add(Num.HALF).floor();
    return values.sign(Guards.cancelled(term.minus(nearest))) < 0
        ? nearest.subtract(Num.ONE)
        : nearest;
  }

  /** An interval that holds the piece. */
  Interval hull() {
    return from.place
        .enclosure(Interval.QUICK)
        .hull(to.place.enclosure(Interval.QUICK))
        .withBits(Interval.QUICK);
  }

  /** A box that holds a term's values on the piece, which is cut in a few parts to tighten it. */
  Box range(Term term, Point point) {
    Interval hull = hull();
    int parts = hull.isFinite() ? 8 : 1;
    Interval step =
        hull.isFinite() ? Interval.of(hull.width(), hull.bits()).shifted(-3) : Interval.ZERO;
    Box range = values.rough(term);
    for (int at = 0; at < parts; at++) {
      Interval part =
          parts == 1
              ? hull
              : Interval.of(hull.lo(), hull.bits())
                  .plus(step.times(Interval.of(at).hull(Interval.of(at + 1.0))))
                  .within(hull);
      range = range.hull(Enclosure.over(point, part, signs).of(term));
    }
    return range;
  }
}

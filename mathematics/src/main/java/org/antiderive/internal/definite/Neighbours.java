package org.antiderive.internal.definite;

import com.google.common.collect.ImmutableList;
import java.util.List;
import org.antiderive.internal.limit.Regime;
import org.antiderive.internal.numeric.Numeric;
import org.antiderive.internal.numeric.Point;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Term;
import org.jspecify.annotations.Nullable;

/** Keeps the ends of an interval, which move with the parameters, from passing a fixed zero. */
record Neighbours(Piece whole, Regime regime) {
  /** How far beyond an end the nearest zero is looked for, in turn, before infinity is tried. */
  private static final ImmutableList<Integer> REACHES = ImmutableList.of(8, 64, 512);

  void keepOut(Guard guard) {
    for (Piece.End end : whole.ends()) {
      Term place = end.place().exact();
      if (place != null && !Numeric.isConstant(place)) {
        // The end may move outwards, and also inwards and past the other end.
        for (int direction : new int[] {-1, 1}) {
          Term limit = nearest(guard, place, direction);
          if (limit != null) {
            regime.signOf(limit.minus(place));
          }
        }
      }
    }
  }

  /** The nearest place at which the guard may be zero; null if there is none in that direction. */
  private @Nullable Term nearest(Guard guard, Term start, int direction) {
    Point point = regime.witness();
    for (int round = 0; round <= REACHES.size(); round++) {
      Bound far =
          round < REACHES.size()
              ? new Bound(start.plus(Num.of((long) direction * REACHES.get(round))), false)
              : new Bound(Num.of(direction), true);
      List<Place> ends = List.of(Place.exact(start, point), Place.of(far, point));
      Partition beyond =
          Partition.whole(ends.get(direction > 0 ? 0 : 1), ends.get(direction > 0 ? 1 : 0), point)
              .cutFor(guard.term(), true)
              .cutFor(List.of(guard), true);
      Piece first = beyond.pieces().get(direction > 0 ? 0 : beyond.pieces().size() - 1);
      if (!first.isClear()) {
        throw new ArithmeticException("the zeros of " + guard.term() + " cannot be followed");
      }
      if (beyond.pieces().size() > 1) {
        return Crossings.innerBound(
            (direction > 0 ? first.to() : first.from()).place(), -direction);
      }
      if (round < REACHES.size()
          && Period.of(guard.term(), point).doubleValue() < REACHES.get(round)) {
        break;
      }
    }
    return null;
  }
}

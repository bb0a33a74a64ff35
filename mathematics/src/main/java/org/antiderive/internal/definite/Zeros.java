package org.antiderive.internal.definite;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.antiderive.internal.assume.Assumptions;
import org.antiderive.internal.interval.Box;
import org.antiderive.internal.interval.Dyadic;
import org.antiderive.internal.interval.Enclosure;
import org.antiderive.internal.interval.Interval;
import org.antiderive.internal.interval.Values;
import org.antiderive.internal.limit.Approach;
import org.antiderive.internal.limit.Regime;
import org.antiderive.internal.term.Scope;
import org.jspecify.annotations.Nullable;

/**
 * Isolates the zeros of a real function in a piece. An interval is halved until the enclosure of
 * some derivative excludes zero; Rolle's theorem then leads down from that derivative's neighbour
 * to the function, so that zeros which it only touches, or nearly has, are told apart.
 */
final class Zeros {
  static final int MOST = 250;

  /** The intervals that a search may look at, and how many more each zero earns. */
  private static final int INTERVALS = 1500;

  private static final int INTERVALS_PER_ZERO = 30;

  /** How many intervals one counts for where there is a special function. */
  private static final int SPECIAL_COST = 8;

  /**
   * Within 2^-this of an end, less the function's own scales, its expansion there is believed.
   * Towards infinity, the same holds of the reciprocal.
   */
  private static final int ASYMPTOTIC_BITS = 64;

  private static final int DEEPEST = 6000;

  /** A search that need not be strict believes the expansion once this many intervals are spent. */
  private static final int LENIENT_INTERVALS = 120;

  private final RealFunction function;
  private final Piece piece;
  private final Piece.End end;
  private final Predicate<Box> isHarmless;
  private final List<Place> found = new ArrayList<>();
  private Dyadic reach;
  private final int cost;
  private int budget = INTERVALS;
  private int finalSign = Integer.MAX_VALUE;

  /**
   * The zeros on one side of the number inside a piece, from there outwards.
   *
   * @param frontier how far the search has come; null if it has come to the end
   */
  record Found(List<Place> zeros, @Nullable Dyadic frontier) {}

  private Zeros(RealFunction function, Piece piece, Piece.End end, Predicate<Box> isHarmless) {
    this.function = function;
    this.piece = piece;
    this.end = end;
    this.isHarmless = isHarmless;
    this.reach = piece.inside();
    this.cost = RealFunction.isElementary(function.term()) ? 1 : SPECIAL_COST;
  }

  /** Searches towards an end, passing over intervals on which the whole term's box is harmless. */
  static Found towards(
      Piece.End end,
      Piece piece,
      RealFunction function,
      Predicate<Box> isHarmless,
      boolean isStrict) {
    Zeros search = new Zeros(function, piece, end, isHarmless);
    try {
      search.run(isStrict);
      return new Found(search.found, null);
    } catch (ArithmeticException undecided) {
      return new Found(search.found, search.reach);
    }
  }

  private void run(boolean isStrict) {
    int multiplicity = end.place().isInfinite() ? 0 : function.multiplicity(end.place().values());
    long believed = ASYMPTOTIC_BITS + 2 * piece.values().span(function.term());
    int depth = 0;
    for (int round = 0; !restIsClear(depth, multiplicity, 2 + round); round++) {
      boolean isLate = !isStrict && depth > 5 && budget < INTERVALS - LENIENT_INTERVALS;
      if ((depth >= believed || isLate) && hasItsFinalSign()) {
        return;
      }
      if (end.place().isInfinite()
          && depth > 2
          && found.isEmpty()
          && Period.of(function.term(), function.point()).magnitude() < depth) {
        return;
      }
      if (depth > DEEPEST) {
        throw new ArithmeticException("the search has come too near an end");
      }
      depth += Math.max(2, depth / 4);
      try {
        search(reach, at(depth), 0);
      } catch (ArithmeticException undecided) {
        if (isStrict || depth < 4 || found.size() >= MOST || !hasItsFinalSign()) {
          throw undecided;
        }
        return;
      }
    }
  }

  /**
   * The number that lies 2^-depth of the way from a finite end, or 2^depth out towards infinity.
   */
  private Dyadic at(int depth) {
    Interval start = Interval.of(piece.inside(), piece.inside().length() + depth + 24);
    if (end.place().isInfinite()) {
      return start.minus(Interval.of(end.side()).shifted(depth)).lo();
    }
    Interval place = end.place().enclosure(start.bits() + 16);
    Interval distance = start.minus(place).shifted(-depth);
    Interval chosen = place.plus(distance);
    if (chosen.width().magnitude() > distance.size().magnitude() - 8) {
      throw new ArithmeticException("an end is not known well enough");
    }
    return chosen
        .lo()
        .rounded(
            (int) Math.max(0, chosen.size().magnitude() - distance.size().magnitude()) + 16, true);
  }

  /** Whether enclosures show that no zero lies between the reach and the end. */
  private boolean restIsClear(int depth, int multiplicity, int orders) {
    int bits = Math.max(Interval.QUICK, reach.length() + 16);
    Enclosure rest =
        function.over(Interval.of(reach, bits).hull(end.place().enclosure(bits)).withBits(bits));
    Interval range = function.range(0, rest);
    if (range.sign() != 0 || isHarmless.test(rest.of(function.term()))) {
      return true;
    }
    // A zero of that order at the end leaves no room for another, and nor does monotony.
    if ((multiplicity > 0 && function.range(multiplicity, rest).sign() != 0)
        || (range.weakSign() != 0 && function.range(1, rest).weakSign() != 0)) {
      return true;
    }
    // Nor is there one if all derivatives up to some order lead away from zero.
    Values values = Values.at(function.point(), reach);
    int sign = function.sign(0, values);
    for (int order = 1; order <= orders && sign != 0 && function.has(order); order++) {
      sign *= -end.side();
      Interval derivative = function.range(order, rest);
      if (derivative.isZero() || derivative.weakSign() == sign) {
        return true;
      }
      if (depth == 0 || function.sign(order, values) == -sign) {
        break;
      }
    }
    return false;
  }

  private boolean hasItsFinalSign() {
    if (finalSign == Integer.MAX_VALUE) {
      Approach approach = end.place().approach(end.side());
      Regime regime = new Regime(Assumptions.NONE, function.point());
      finalSign =
          approach == null
              ? 0
              : approach.finalSign(function.term(), function.isImaginary(), regime);
    }
    return finalSign != 0 && finalSign == function.sign(0, Values.at(function.point(), reach));
  }

  /** Finds the zeros beyond the nearer number, up to and including the farther one. */
  private void search(Dyadic near, Dyadic far, int level) {
    budget -= cost;
    if (budget < 0 || found.size() >= MOST) {
      throw new ArithmeticException("the search has spent its budget");
    }
    Scope.check();
    Interval x = new Interval(near.min(far), near.max(far), Interval.QUICK);
    long position = Math.max(0, x.size().magnitude() - x.width().magnitude());
    x = x.withBits((int) Math.max(Interval.QUICK, Math.min(DEEPEST, 2 * position + 16)));
    Enclosure enclosure = function.over(x);
    int order = isHarmless.test(enclosure.of(function.term())) ? 0 : signedOrder(enclosure, level);
    if (order < 0) {
      Dyadic middle = x.middle();
      search(near, middle, level + 1);
      search(middle, far, level + 1);
      return;
    }
    List<Place> zeros = order == 0 ? List.of() : byRolle(order, x);
    boolean isRising = near.compareTo(far) < 0;
    found.addAll(isRising ? zeros : Lists.reverse(zeros));
    if (order > 0 && function.sign(0, Values.at(function.point(), far)) == 0) {
      found.add(Place.exact(far.toNum(), function.point()));
    }
    budget += INTERVALS_PER_ZERO * zeros.size();
    reach = far;
  }

  /** The order of a derivative that has no zero in the interval; -1 if none is seen. */
  private int signedOrder(Enclosure enclosure, int level) {
    for (int order = 0; order <= 2 + level / 2 && function.has(order); order++) {
      if (function.range(order, enclosure).sign() != 0) {
        return order;
      }
    }
    return -1;
  }

  /**
   * The zeros inside an interval, in ascending order. Each derivative is monotone between the zeros
   * of the next.
   */
  private List<Place> byRolle(int signed, Interval x) {
    Values first = Values.at(function.point(), x.lo());
    Values last = Values.at(function.point(), x.hi());
    List<Place> turns = List.of();
    for (int order = signed - 1; order >= 0; order--) {
      List<Place> zeros = new ArrayList<>();
      Dyadic from = x.lo();
      int before = function.sign(order, first);
      for (int at = 0; at <= turns.size(); at++) {
        Place turn = at < turns.size() ? turns.get(at) : null;
        int sign = function.sign(order, turn == null ? last : turn.values());
        // The turn's enclosure is now so narrow that the sign holds in all of it.
        Interval there = turn == null ? Interval.of(x.hi(), x.bits()) : turn.enclosure(0);
        if (before * sign < 0) {
          zeros.add(Root.between(function, order, before, from, there.lo()));
        } else if (sign == 0 && turn != null) {
          zeros.add(turn);
        }
        from = there.hi();
        before = sign;
      }
      turns = zeros;
    }
    return turns;
  }
}

package org.antiderive.internal.definite;

import org.antiderive.internal.interval.Dyadic;
import org.antiderive.internal.interval.Interval;
import org.antiderive.internal.interval.Values;
import org.antiderive.internal.numeric.Point;
import org.antiderive.internal.term.Scope;

/**
 * The one zero of a derivative in a bracket, which the interval Newton method narrows on demand.
 */
final class Root {
  private static final int MOST_BITS = 20_000;

  private final RealFunction function;
  private final int order;
  private final int signBelow;
  private Interval bracket;

  private Root(RealFunction function, int order, int signBelow, Interval bracket) {
    this.function = function;
    this.order = order;
    this.signBelow = signBelow;
    this.bracket = bracket;
  }

  /**
   * The zero between two numbers; the derivative has the given sign at the first, and the other at
   * the second.
   */
  static Place between(RealFunction function, int order, int signBelow, Dyadic from, Dyadic to) {
    Interval bracket = new Interval(from, to, Interval.QUICK);
    Point point = function.point();
    if (bracket.sign() == 0 && function.sign(order, Values.at(point, Dyadic.ZERO)) == 0) {
      bracket = Interval.ZERO;
    }
    Root root = new Root(function, order, signBelow, bracket);
    long span =
        Values.at(
                point,
                root.enclosure(Interval.QUICK / 2).middle().rounded(Interval.QUICK / 2, true))
            .span(function.term());
    return Place.enclosed(root::enclosure, span, point);
  }

  private Interval enclosure(int bits) {
    int spare = 0;
    while (!bracket.isAccurate(bits - 8) && spare < MOST_BITS) {
      Scope.check();
      long known = Math.max(0, bracket.size().magnitude() - bracket.width().magnitude());
      int work = (int) Math.max(Interval.QUICK, Math.min(bits, 2 * known + 8)) + spare;
      Interval narrower = step(bracket.withBits(work));
      if (narrower.width().shifted(2).compareTo(bracket.width().times(Dyadic.of(3), 8, true)) > 0) {
        spare = 2 * spare + 32; // rounding hides the sign
      }
      bracket = narrower;
    }
    return bracket;
  }

  private Interval step(Interval old) {
    Dyadic middle = old.middle().rounded(old.bits(), true);
    Interval centre = Interval.of(middle, old.bits());
    if (!centre.meets(old)) {
      return old;
    }
    Interval value = function.range(order, function.over(centre));
    Interval slope = function.range(order + 1, function.over(old));
    Interval next = old;
    if (value.sign() != 0) {
      next =
          value.sign() == signBelow
              ? new Interval(middle, old.hi(), old.bits())
              : new Interval(old.lo(), middle, old.bits());
    }
    Interval newton = slope.sign() == 0 ? next : centre.minus(value.over(slope));
    return newton.meets(next) ? next.within(newton) : next;
  }
}

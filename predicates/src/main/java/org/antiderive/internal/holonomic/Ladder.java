package org.antiderive.internal.holonomic;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.calculus.Recurrence;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Scope;
import org.antiderive.internal.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * The calls of one function whose parameters differ by whole steps of its {@code @recurrence}. Two
 * neighbours, the rungs 0 and 1, express all the others.
 */
final class Ladder {
  /** The most steps between two calls that are related. */
  static final int MAX_STEPS = 200;

  private final Call foot;
  private final Recurrence recurrence;
  private final Map<Integer, Combination> known = new HashMap<>();

  /** A rung as a multiple of rung 0, plus a multiple of rung 1, plus the rest. */
  private record Combination(Term first, Term second, Term rest) {
    static Combination of(Term a, Combination u, Term b, Combination v, Term c) {
      return new Combination(
          Simplify.together(a.times(u.first).plus(b.times(v.first))),
          Simplify.together(a.times(u.second).plus(b.times(v.second))),
          Simplify.together(a.times(u.rest).plus(b.times(v.rest)).plus(c)));
    }
  }

  private Ladder(Call foot, Recurrence recurrence) {
    this.foot = foot;
    this.recurrence = recurrence;
    known.put(0, new Combination(Num.ONE, Num.ZERO, Num.ZERO));
    known.put(1, new Combination(Num.ZERO, Num.ONE, Num.ZERO));
  }

  /** The ladder whose rung 0 is the call; null if its function has no recurrence. */
  static @Nullable Ladder from(Call foot) {
    Recurrence recurrence = Recurrence.of(foot.declaration());
    return recurrence == null ? null : new Ladder(foot, recurrence);
  }

  /** The number of a call's rung; null if it is not on this ladder. */
  @Nullable Integer numberOf(Call call) {
    if (!call.name().equals(foot.name()) || call.args().size() != foot.args().size()) {
      return null;
    }
    int at = recurrence.moving();
    Term steps = call.arg(at).minus(foot.arg(at)).over(recurrence.step().get(at));
    return steps instanceof Num count
            && count.isInt()
            && Math.abs(count.intValue()) <= MAX_STEPS
            && argumentsAt(count.intValue()).equals(argumentsOf(call))
        ? count.intValue()
        : null;
  }

  /** The rung whose first moving parameter has its rational term in [0, 1) steps. */
  int lowestPositive() {
    int at = recurrence.moving();
    Num steps = rationalTerm(foot.arg(at).over(recurrence.step().get(at))).floor().negate();
    return steps.abs().compareValue(Num.of(MAX_STEPS)) <= 0 ? steps.intValue() : 0;
  }

  /** Whether a rung has a negative whole order, where functions are infinite or unusual. */
  boolean isNegative(int number) {
    Term order = argumentsAt(number).get(recurrence.moving());
    return order.isInteger() && order.coefficient().signum() < 0;
  }

  static Num rationalTerm(Term sum) {
    return sum.terms().get(0) instanceof Num number ? number : Num.ZERO;
  }

  /** The call on a rung, or its special value. */
  Term rung(int number) {
    return foot.with(argumentsAt(number));
  }

  /** A rung in terms of the given rung and the one above it, which have these values. */
  Term express(int number, int from, Term first, Term second) {
    // The foot stays a call, where the given rung itself may have become a special value.
    Ladder shifted = from == 0 ? this : new Ladder(foot, recurrence);
    Combination combination = shifted.climb(number - from, from);
    return combination
        .first
        .times(first)
        .plus(combination.second.times(second))
        .plus(combination.rest);
  }

  private Combination climb(int steps, int from) {
    Combination found = known.get(steps);
    if (found == null) {
      Scope.check();
      int middle = steps - Integer.signum(steps);
      List<Term> c =
          recurrence.coefficients(argumentsAt(from + middle)).stream()
              .map(Respelling::ofConstants)
              .toList();
      found =
          steps > 0
              ? Combination.of(
                  c.get(0), climb(middle, from), c.get(1), climb(middle - 1, from), c.get(2))
              : Combination.of(
                  c.get(0).over(c.get(1)).negate(),
                  climb(middle, from),
                  c.get(1).pow(-1),
                  climb(middle + 1, from),
                  c.get(2).over(c.get(1)).negate());
      known.put(steps, found);
    }
    return found;
  }

  private List<Term> argumentsAt(int number) {
    return recurrence.shifted(foot.args(), number);
  }

  private List<Term> argumentsOf(Call call) {
    return recurrence.shifted(call.args(), 0);
  }
}

package org.antiderive.internal.definite;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.assume.Roots;
import org.antiderive.internal.elementary.Trig;
import org.antiderive.internal.limit.Regime;
import org.antiderive.internal.limit.SpecialValues;
import org.antiderive.internal.numeric.Estimate;
import org.antiderive.internal.numeric.Numeric;
import org.antiderive.internal.numeric.Point;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Power;
import org.antiderive.internal.term.Product;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * Finds the exact form of a zero that is known as a decimal, by undoing one operation at a time.
 */
final class ExactZero {
  private static final double CLOSE = 1e-6;
  private static final int LARGEST_DENOMINATOR = 48;

  private final Regime regime;
  private final Point near;
  private final double position;

  private ExactZero(Regime regime, double position) {
    this.regime = regime;
    this.position = position;
    this.near = regime.witness().at(position);
  }

  static Place of(Term guard, double position, Regime regime) {
    ExactZero zero = new ExactZero(regime, position);
    Term exact;
    try {
      exact = zero.solve(guard, Num.ZERO);
    } catch (ArithmeticException noInverse) {
      exact = null;
    }
    exact = exact != null ? SpecialValues.of(exact, regime) : zero.guess(guard);
    return exact == null ? new Place(position, null) : new Place(regime.valueOf(exact).re(), exact);
  }

  /** The x near the position at which the term takes the value. */
  private @Nullable Term solve(Term term, Term value) {
    if (!isClose(term, value)) {
      return null;
    }
    if (term instanceof Sym) {
      return regime.isReal(value) ? Simplify.simplify(value) : null;
    }
    if (term instanceof Product && !term.constantFactor().isOne()) {
      return solve(term.varyingFactor(), value.over(term.constantFactor()));
    }
    if (term instanceof Call call) {
      return call.args().size() == 1 ? first(call.arg(0), inverses(call, value)) : null;
    }
    if (term instanceof Power && !term.base().hasX()) {
      return solve(term.exponent(), Terms.call("log", value).over(Terms.call("log", term.base())));
    }
    if (term instanceof Power && !term.exponent().hasX()) {
      return first(
          term.base(),
          plusOrMinus(
              value.pow(term.exponent().pow(-1)), value.negate().pow(term.exponent().pow(-1))));
    }
    return solveSum(term.minus(value));
  }

  /** Solves what is linear or quadratic in one of its parts. */
  private @Nullable Term solveSum(Term sum) {
    Set<Term> parts = new LinkedHashSet<>();
    sum.visit(
        part -> {
          if (part.hasX() && !(part instanceof Sum || part instanceof Product)) {
            parts.add(part);
          }
        });
    Sym unknown = Sym.of("#unknown");
    for (Term part : parts) {
      Term renamed = asPowersOf(part, unknown, sum);
      NavigableMap<Integer, Term> c =
          renamed.hasX()
              ? null
              : Expansion.coefficients(
                  Simplify.numerator(Simplify.together(renamed.replace(unknown, Sym.X))));
      if (c != null && !c.isEmpty() && c.lastKey() > 0 && c.lastKey() <= 2) {
        return first(
            part,
            roots(
                c.getOrDefault(2, Num.ZERO),
                c.getOrDefault(1, Num.ZERO),
                c.getOrDefault(0, Num.ZERO)));
      }
    }
    return null;
  }

  private static Term asPowersOf(Term part, Sym unknown, Term term) {
    if (term.base().equals(part.base()) && term.exponent().over(part.exponent()).isInteger()) {
      return unknown.pow(term.exponent().over(part.exponent()));
    }
    return term.map(operand -> asPowersOf(part, unknown, operand));
  }

  private static List<Term> roots(Term a, Term b, Term c) {
    if (a.isZero()) {
      return List.of(c.negate().over(b));
    }
    Term root = Roots.root(b.pow(2).minus(Num.of(4).times(a).times(c)), 2);
    return plusOrMinus(root).stream()
        .map(signed -> signed.minus(b).over(Num.TWO.times(a)))
        .toList();
  }

  private List<Term> inverses(Call call, Term value) {
    String name = call.name();
    if (name.equals("log") || name.equals("abs")) {
      return name.equals("log") ? List.of(Sym.E.pow(value)) : plusOrMinus(value);
    }
    if (Trig.invertedBy(name) != null) {
      return List.of(Terms.call(name.substring(1), value));
    }
    if (Trig.named(name) == null) {
      return List.of();
    }
    Term principal = SpecialValues.of(Terms.call("a" + name, value), regime);
    double actual = Numeric.realValue(call.arg(0), near);
    List<Term> branches = new ArrayList<>();
    for (Term signed : plusOrMinus(principal)) {
      long turns = Math.round((actual - regime.valueOf(signed).re()) / Math.PI);
      branches.add(name.endsWith("h") ? signed : signed.plus(Sym.PI.times(Num.of(turns))));
    }
    return branches;
  }

  private @Nullable Term first(Term term, List<Term> values) {
    return values.stream()
        .map(value -> solve(term, value))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  private static List<Term> plusOrMinus(Term... values) {
    return Stream.of(values).flatMap(value -> Stream.of(value, value.negate())).toList();
  }

  private boolean isClose(Term term, Term value) {
    Estimate difference = Numeric.estimate(term.minus(value), near);
    Estimate size = Numeric.estimate(value, near);
    return difference != null
        && size != null
        && difference.value().abs()
            <= CLOSE * Math.max(1, size.value().abs()) + 1e6 * difference.error();
  }

  /** Tries simple fractions, and simple fractions of pi. */
  private @Nullable Term guess(Term guard) {
    for (int denominator = 1; denominator <= LARGEST_DENOMINATOR; denominator++) {
      for (Term unit : List.of(Num.ONE, Sym.PI)) {
        double count = position * denominator / regime.valueOf(unit).re();
        Term candidate = Num.of(Math.round(count), denominator).times(unit);
        if (Math.abs(count - Math.rint(count)) < CLOSE && isSpecial(guard, candidate)) {
          return candidate;
        }
      }
    }
    return null;
  }

  /** Whether the guard is zero or infinite at the candidate, or meets the real axis there. */
  private boolean isSpecial(Term guard, Term candidate) {
    try {
      Term value = guard.replace(Sym.X, candidate);
      return regime.isZero(value) || (guard.contains(Terms.I) && regime.isReal(value));
    } catch (ArithmeticException infinite) {
      return true;
    }
  }
}

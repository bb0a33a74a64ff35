package org.antiderive.internal.definite;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.assume.Assumptions;
import org.antiderive.internal.elementary.Trig;
import org.antiderive.internal.interval.Interval;
import org.antiderive.internal.limit.Regime;
import org.antiderive.internal.limit.SpecialValues;
import org.antiderive.internal.numeric.Numeric;
import org.antiderive.internal.numeric.Point;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.LimitException;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Power;
import org.antiderive.internal.term.Product;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/** Finds the closed form of an isolated zero, by undoing one operation at a time. */
final class ExactZero {
  private static final int LARGEST_DENOMINATOR = 48;

  private final Regime regime;
  private final Place zero;

  private ExactZero(Point point, Place zero) {
    this.regime = new Regime(Assumptions.NONE, point);
    this.zero = zero;
  }

  /** The place in closed form if one is found, and otherwise as it is. */
  static Place of(RealFunction function, Place zero) {
    if (zero.exact() != null) {
      return zero;
    }
    ExactZero search = new ExactZero(function.point(), zero);
    Term exact = search.attempt(() -> search.solve(function.term(), Num.ZERO));
    if (exact == null && function.isImaginary()) {
      exact =
          search.attempt(
              () -> search.solve(RealParts.of(function.term(), function.point()).im(), Num.ZERO));
    }
    if (exact == null && Numeric.symbols(function.term()).size() == 1) {
      exact = search.attempt(search::guess);
    }
    return exact == null ? zero : Place.exact(exact, function.point());
  }

  private @Nullable Term attempt(Supplier<@Nullable Term> method) {
    try {
      Term found = method.get();
      return found == null ? null : SpecialValues.of(found, regime);
    } catch (ArithmeticException | LimitException noInverse) {
      return null;
    }
  }

  /** The zero, given that the term takes the value there. */
  private @Nullable Term solve(Term term, Term value) {
    if (!isClose(term, value)) {
      return null;
    }
    if (term instanceof Sym) {
      return zero.values().isZero(term.minus(value)) ? Simplify.simplify(value) : null;
    }
    if (term instanceof Product && !term.constantFactor().isOne()) {
      return solve(term.varyingFactor(), value.over(term.constantFactor()));
    }
    if (term instanceof Product && value.isZero()) {
      return term.args().stream()
          .map(factor -> solve(factor, value))
          .filter(Objects::nonNull)
          .findFirst()
          .orElse(null);
    }
    if (term instanceof Call call) {
      return call.args().size() == 1 ? first(call.arg(0), inverses(call, value)) : null;
    }
    if (term instanceof Power && !term.base().hasX()) {
      Term logarithm = Terms.call("log", term.base());
      Term principal = SpecialValues.of(Terms.call("log", value), regime);
      Term halfTurn = Terms.I.times(Sym.PI);
      Num turns = nearest(term.exponent().times(logarithm).minus(principal).over(halfTurn));
      return solve(term.exponent(), principal.plus(halfTurn.times(turns)).over(logarithm));
    }
    if (term instanceof Power && !term.exponent().hasX()) {
      return first(
          term.base(),
          plusOrMinus(
              value.pow(term.exponent().pow(-1)), value.negate().pow(term.exponent().pow(-1))));
    }
    return solveSum(term.minus(value));
  }

  private @Nullable Term solveSum(Term sum) {
    Quadratic quadratic = Quadratic.of(sum);
    return quadratic == null ? null : first(quadratic.unknown(), quadratic.roots());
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
    List<Term> branches = new ArrayList<>();
    for (Term signed : plusOrMinus(principal)) {
      Num turns = nearest(call.arg(0).minus(signed).over(Sym.PI));
      branches.add(name.endsWith("h") ? signed : signed.plus(Sym.PI.times(turns)));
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
    return zero.values().rough(term.minus(value)).holdsZero();
  }

  /** The integer that is nearest to a term's real part at the zero. */
  private Num nearest(Term term) {
    Interval value = zero.values().rough(term).re();
    if (value.width().magnitude() > -4) {
      value = zero.values().best(term, (int) Math.min(4000, value.size().magnitude()) + 8).re();
    }
    return Num.of(value.plus(Interval.of(0.5)).lo().scaled(0));
  }

  /** Tries simple fractions, and simple fractions of pi. */
  private @Nullable Term guess() {
    for (int denominator = 1; denominator <= LARGEST_DENOMINATOR; denominator++) {
      for (Term unit : List.of(Num.ONE, Sym.PI)) {
        Term step = unit.over(Num.of(denominator));
        Term candidate = nearest(Sym.X.over(step)).times(step);
        if (zero.values().isZero(Sym.X.minus(candidate))) {
          return candidate;
        }
      }
    }
    return null;
  }
}

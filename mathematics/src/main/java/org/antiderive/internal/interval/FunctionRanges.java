package org.antiderive.internal.interval;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.antiderive.internal.calculus.Analysis;
import org.antiderive.internal.calculus.Derivative;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Scope;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.jspecify.annotations.Nullable;

/** Encloses a declared function: by its formula, by monotony, or by the mean value theorem. */
final class FunctionRanges {
  /** The derivatives of a special function are followed this far. */
  private static final int DEEPEST = 2;

  /** An argument that is fixed to this many bits is treated as one number. */
  private static final int NARROW = 30;

  private static final Scope.Key<Map<Term, Optional<Term>>> FORMULAS =
      new Scope.Key<>(HashMap::new);
  private static final Scope.Key<Map<Term, Optional<Term>>> SLOPES = new Scope.Key<>(HashMap::new);

  private FunctionRanges() {}

  /** The formula of an elementary function, or of one that has no evaluator. */
  static @Nullable Term formula(Call call) {
    return call.is("elementary") || Analysis.annotation(call, "evaluator") == null
        ? FORMULAS
            .get()
            .computeIfAbsent(call, key -> Optional.ofNullable(Analysis.value(call)))
            .orElse(null)
        : null;
  }

  /** The derivative in the last argument, for which x stands; null if none is known. */
  static @Nullable Term slope(Call call) {
    return derivative(withX(call, call.args().size() - 1));
  }

  private static @Nullable Term derivative(Term shape) {
    return SLOPES
        .get()
        .computeIfAbsent(
            shape,
            key -> {
              try {
                return Optional.of(Derivative.of(shape));
              } catch (ArithmeticException noDerivative) {
                return Optional.empty();
              }
            })
        .orElse(null);
  }

  private static Term withX(Call call, int index) {
    List<Term> arguments = new ArrayList<>(call.args());
    arguments.set(index, Sym.X);
    return call.with(arguments);
  }

  static Box of(Call call, Enclosure outer) {
    Term formula = formula(call);
    if (formula != null) {
      Box value = outer.of(formula);
      return !value.isReal() && isOffItsCuts(call, outer) ? Box.of(value.re()) : value;
    }
    if (!call.hasX()) {
      return SpecialFunctions.value(call, outer);
    }
    if (call.is("binding") || call.args().stream().filter(Term::hasX).count() > 1) {
      return atOneNumber(call, outer.of(Sym.X), outer);
    }
    int index = Iterables.indexOf(call.args(), Term::hasX);
    Box argument = outer.of(call.arg(index));
    Term shape = withX(call, index);
    return isNarrow(argument)
        ? atOneNumber(shape, argument, outer)
        : overRange(shape, argument, outer);
  }

  /** Whether the arguments are real and off the cuts, where a declared function is real. */
  private static boolean isOffItsCuts(Call call, Enclosure outer) {
    return call.is("elementary")
        && Analysis.knowsSingularPoints(call)
        && call.args().all(argument -> outer.of(argument).isReal())
        && Analysis.cuts(call).stream().allMatch(cut -> outer.of(cut).re().weakSign() > 0);
  }

  private static boolean isNarrow(Box x) {
    return x.isZero() || (x.isFinite() && width(x).magnitude() < x.size().magnitude() - NARROW);
  }

  private static Dyadic width(Box x) {
    return x.re().width().max(x.im().width());
  }

  /** Without its derivative, a function is taken to be no worse conditioned than exp(x^2). */
  private static Box atOneNumber(Term shape, Box x, Enclosure outer) {
    if (!isNarrow(x)) {
      return Box.WHOLE;
    }
    Enclosure inner = outer.inner(x);
    Box value;
    try {
      value = inner.of(shape.replace(Sym.X, x.snapped().toTerm()));
    } catch (ArithmeticException singular) {
      return Box.WHOLE;
    }
    if (width(x).signum() == 0) {
      return value;
    }
    Term derivative = outer.depth() == 0 ? derivative(shape) : null;
    Dyadic slope =
        derivative == null
            ? value.size().shifted(Math.abs(x.size().magnitude()) + 2)
            : inner.of(derivative).size();
    return value.widened(slope.shifted(width(x).magnitude() + 1));
  }

  private static Box overRange(Term shape, Box x, Enclosure outer) {
    Box bySign = x.isReal() ? bySign(shape, x.re()) : Box.WHOLE;
    if (!x.isReal() || !x.isFinite()) {
      return bySign;
    }
    Interval range = x.re();
    Term derivative = outer.depth() < DEEPEST ? derivative(shape) : null;
    if (derivative == null) {
      return bySamples(shape, range, outer);
    }
    Box slope = outer.inner(x).of(derivative);
    Box value;
    if (slope.isReal() && slope.isFinite() && slope.re().weakSign() != 0) {
      value = at(shape, range.lo(), outer).hull(at(shape, range.hi(), outer));
    } else {
      Dyadic middle = range.middle();
      value =
          at(shape, middle, outer)
              .plus(slope.times(range.minus(Interval.of(middle, range.bits()))));
    }
    return bySign.isReal() && value.re().meets(bySign.re())
        ? Box.of(value.re().within(bySign.re()))
        : value;
  }

  private static Box bySign(Term shape, Interval x) {
    int sign =
        shape.is("positive")
            ? 1
            : shape.is("keepsSign")
                ? x.weakSign()
                : shape.is("positiveOnPositives") ? Math.max(0, x.weakSign()) : 0;
    if (sign == 0) {
      return shape.is("real") || shape.is("keepsSign") ? Box.of(Interval.WHOLE) : Box.WHOLE;
    }
    return Box.of(Interval.WHOLE.abs().times(Interval.of(sign)));
  }

  /** An estimate and no proof: over a short range, a function is taken to stay near its samples. */
  private static Box bySamples(Term shape, Interval x, Enclosure outer) {
    if (x.width().magnitude() > 0) {
      return Box.WHOLE;
    }
    Box hull =
        at(shape, x.lo(), outer).hull(at(shape, x.middle(), outer)).hull(at(shape, x.hi(), outer));
    return hull.widened(width(hull));
  }

  private static Box at(Term shape, Dyadic x, Enclosure outer) {
    return atOneNumber(shape, Box.of(Interval.of(x, outer.bits())), outer);
  }
}

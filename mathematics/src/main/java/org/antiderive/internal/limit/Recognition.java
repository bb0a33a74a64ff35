package org.antiderive.internal.limit;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.elementary.Trig;
import org.antiderive.internal.numeric.Estimate;
import org.antiderive.internal.numeric.Numeric;
import org.antiderive.internal.numeric.Point;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Power;
import org.antiderive.internal.term.Scope;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.hipparchus.fraction.Fraction;
import org.jspecify.annotations.Nullable;

/**
 * Recognises a constant as a simple multiple of another, to 90 digits. Only tame constants are
 * tried: those with no large number and no fast function, which cannot come so close by chance.
 */
public final class Recognition {
  private static final int DIGITS = 110;
  private static final int LARGEST_DENOMINATOR = 5000;
  private static final int LARGEST_BITS = 24;
  private static final int LARGEST_EXPONENT = 12;

  private static final Scope.Key<Map<Term, Optional<Num>>> KNOWN = new Scope.Key<>(HashMap::new);

  private Recognition() {}

  /** The constant as r*unit with r rational, if it is that. */
  public static @Nullable Term multipleOf(Term unit, Term constant) {
    Num ratio = isTame(constant) ? rational(constant.over(unit)) : null;
    return ratio == null ? null : ratio.times(unit);
  }

  /** The constant as r*sqrt(n) times a power of pi, if it is that and smaller so. */
  public static Term simplest(Term constant) {
    if (constant instanceof Num || !isTame(constant)) {
      return constant;
    }
    for (int power = 0; power <= 2; power++) {
      Term ratio = constant.over(Sym.PI.pow(power));
      Num square = ratio instanceof Num ? null : rational(ratio.pow(2));
      if (square != null && square.signum() >= 0) {
        Term root = square.sqrt().times(Sym.PI.pow(power));
        return Simplify.smallest(
            constant, Numeric.realValue(constant, Point.NONE) < 0 ? root.negate() : root);
      }
    }
    return constant;
  }

  private static boolean isTame(Term constant) {
    return Numeric.isConstant(constant) && !constant.any(Recognition::isWild);
  }

  private static boolean isWild(Term part) {
    if (part instanceof Num number) {
      return Math.max(number.numerator().bitLength(), number.denominator().bitLength())
          > LARGEST_BITS;
    }
    if (part instanceof Call call) {
      boolean isCircular = Trig.of(call) != null && !Trig.isHyperbolic(call);
      return !(isCircular || call.is("moderate") || (call.is("elementary") && call.is("logLike")));
    }
    Estimate exponent =
        part instanceof Power ? Numeric.estimate(part.exponent(), Point.NONE) : null;
    return exponent != null && exponent.value().abs() > LARGEST_EXPONENT;
  }

  private static @Nullable Num rational(Term constant) {
    return KNOWN
        .get()
        .computeIfAbsent(constant, key -> Optional.ofNullable(findRational(key)))
        .orElse(null);
  }

  /** Guesses by a continued fraction in doubles, then confirms. */
  private static @Nullable Num findRational(Term constant) {
    Estimate estimate = Numeric.estimate(constant, Point.NONE);
    if (estimate == null || !estimate.value().isReal() || estimate.value().abs() > 1e6) {
      return null;
    }
    double value = estimate.value().re();
    Fraction guess = new Fraction(value - Math.floor(value), LARGEST_DENOMINATOR);
    Num candidate =
        Num.of(guess.getNumerator(), guess.getDenominator()).add(Num.of((long) Math.floor(value)));
    if (Math.abs(candidate.doubleValue() - value) > 1e-11 + estimate.error()) {
      return null;
    }
    Estimate difference = Numeric.estimate(constant.minus(candidate), Point.NONE, DIGITS);
    return difference != null && difference.value().abs() + difference.error() < 1e-90
        ? candidate
        : null;
  }
}

package org.antiderive.internal.numeric;

import com.google.common.collect.ImmutableList;
import java.util.Comparator;
import java.util.Set;
import java.util.TreeSet;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.jspecify.annotations.Nullable;

/** Values of terms, at whatever precision it takes to get them right. */
public final class Numeric {
  /** The counts of digits that are tried in turn. */
  static final ImmutableList<Integer> PRECISIONS =
      ImmutableList.of(Evaluation.DOUBLES, 45, 110, 260);

  private static final int ZERO_TEST_POINTS = 12;
  private static final int ZERO_TEST_DIGITS = 60;

  private Numeric() {}

  /** The value in doubles, or null where there is none. */
  public static @Nullable Estimate estimate(Term term, Point point) {
    return estimate(term, point, Evaluation.DOUBLES);
  }

  /** The value with this many working digits, or null where there is none. */
  public static @Nullable Estimate estimate(Term term, Point point, int digits) {
    try {
      return new Evaluation(point, digits).of(term);
    } catch (ArithmeticException e) {
      return null;
    }
  }

  /**
   * The value to the given relative error, or null where there is none. What is lost in its error
   * at 110 digits counts as zero.
   */
  public static @Nullable Complex value(Term term, Point point, double tolerance) {
    for (int digits : PRECISIONS) {
      Estimate estimate = estimate(term, point, digits);
      if (estimate == null && digits > 100) {
        return null;
      }
      if (estimate != null
          && (estimate.isWithin(tolerance)
              || (digits > 100 && estimate.value().isZero() && estimate.error() < 1e-60))) {
        return estimate.value();
      }
    }
    return null;
  }

  /** The value for a plot: NaN where it is not real or not finite. */
  public static double realValue(Term term, Point point) {
    Estimate quick = estimate(term, point);
    Complex value =
        quick == null ? null : quick.error() < 1e-9 ? quick.value() : value(term, point, 1e-6);
    return value != null && value.isReal() ? value.re() : Double.NaN;
  }

  /** Whether the term holds no undefined function, and no symbol but those that name numbers. */
  public static boolean isConstant(Term term) {
    return !term.any(
        part ->
            part instanceof Sym symbol
                ? !symbol.isNumber() && !symbol.equals(Sym.ROOT)
                : part.isUndefinedCall());
  }

  /** The symbols that need a value, x included, in the order of their names. */
  public static Set<Sym> symbols(Term term) {
    Set<Sym> symbols = new TreeSet<>(Comparator.comparing(Sym::name));
    term.visit(
        part -> {
          if (part instanceof Sym symbol && !isConstant(symbol)) {
            symbols.add(symbol);
          }
        });
    return symbols;
  }

  /** Whether the term is a constant whose value is real and above zero. */
  public static boolean isPositiveConstant(Term term) {
    Complex value = isConstant(term) ? value(term, Point.NONE, 1e-3) : null;
    return value != null && value.isReal() && value.re() > 0;
  }

  /** Whether one evaluation in doubles shows that the term is not zero. */
  public static boolean isClearlyNonzero(Term term) {
    return isNonzero(estimate(term, new SamplePoint(0, 0)));
  }

  /** Whether the term is zero at sampled points of both signs, and at high precision. */
  public static boolean vanishes(Term term) {
    Point witness = null;
    for (int index = isConstant(term) ? 0 : ZERO_TEST_POINTS - 1; index >= 0; index--) {
      Point point = new SamplePoint(index, 0);
      Estimate estimate = estimate(term, point);
      if (isNonzero(estimate)) {
        return false;
      }
      witness = estimate != null && (estimate.isLost() || estimate.error() == 0) ? point : witness;
    }
    Estimate precise = witness == null ? null : estimate(term, witness, ZERO_TEST_DIGITS);
    return precise != null && !isNonzero(precise);
  }

  /** Whether the term is zero, at high precision, at any of the sampled points. */
  public static boolean vanishesSomewhere(Term term) {
    for (int index = 0; index < ZERO_TEST_POINTS; index++) {
      Point point = new SamplePoint(index, 0);
      if (!isNonzero(estimate(term, point))) {
        Estimate precise = estimate(term, point, ZERO_TEST_DIGITS);
        if (precise != null && !isNonzero(precise)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean isNonzero(@Nullable Estimate estimate) {
    return estimate != null && estimate.value().abs() > 1e3 * estimate.error();
  }
}

package org.antiderive.internal.limit;

import com.google.common.collect.ImmutableList;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.antiderive.internal.calculus.Derivative;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;

/**
 * A way of nearing a point from one side, or infinity.
 *
 * @param path the variable as a function of an x that tends to infinity
 */
public record Approach(Term path) {
  private static final ImmutableList<Integer> LENGTHS = ImmutableList.of(2, 4, 8, 14);

  /** What a term does on the way. */
  public sealed interface Limit {}

  /** The term tends to this value. */
  public record Finite(Term value) implements Limit {}

  /** The term grows without bound, or oscillates for ever. */
  public record None() implements Limit {}

  /** The expansion failed. */
  public record Unknown() implements Limit {}

  /** Nears a point from above (side 1) or from below (side -1). */
  public static Approach point(Term point, int side) {
    return new Approach(point.plus(Num.of(side).over(Sym.X)));
  }

  public static Approach infinity(int sign) {
    return new Approach(Num.of(sign).times(Sym.X));
  }

  public Limit limit(Term term, Regime regime) {
    return this.<Limit>expand(() -> term.replace(Sym.X, path), regime, Approach::limitOf)
        .orElse(new Unknown());
  }

  /** What the expansion of an integrand shows of its integral on this way. */
  public Integrability integrability(Term integrand, Regime regime) {
    return expand(
            () -> integrand.replace(Sym.X, path).times(Derivative.of(path)),
            regime,
            Approach::integrabilityOf)
        .orElse(Integrability.UNKNOWN);
  }

  private static Integrability integrabilityOf(Series series, SeriesAlgebra algebra) {
    // 1/(x*log(x)*log(log(x))) is the smallest scale whose integral is unbounded.
    Scale border = Scale.X.times(Scale.level(1)).times(Scale.level(2)).pow(Num.MINUS_ONE);
    for (Series.Part part : series.parts()) {
      if (part.scale().compare(border, algebra.regime()) < 0) {
        return Integrability.CONVERGES;
      }
      if (!part.coefficient().hasX()) {
        algebra.regime().noteNonzero(part.coefficient());
        return Integrability.DIVERGES;
      }
      Integrability verdict = new Oscillation(algebra).of(part);
      if (verdict != Integrability.CONVERGES) {
        return verdict;
      }
    }
    Scale remainder = series.remainder();
    if (remainder != null && remainder.compare(border, algebra.regime()) >= 0) {
      throw new Series.TooShortException();
    }
    return Integrability.CONVERGES;
  }

  /** The sign that a term's real or imaginary part ends up with; 0 if that is not found. */
  public int finalSign(Term term, boolean isImaginary, Regime regime) {
    return expand(
            () -> term.replace(Sym.X, path),
            regime,
            (series, algebra) -> {
              for (Series.Part part : series.parts()) {
                int sign = regime.signOf(part.coefficient().over(isImaginary ? Terms.I : Num.ONE));
                if (sign != 0) {
                  return sign;
                }
              }
              throw new Series.TooShortException();
            })
        .orElse(0);
  }

  private static Limit limitOf(Series series, SeriesAlgebra algebra) {
    if (algebra.isUnbounded(series)) {
      return new None();
    }
    Term constant = algebra.split(series).constant();
    if (constant.hasX() && !algebra.regime().isZero(Derivative.of(constant))) {
      return new None();
    }
    return new Finite(constant.replace(Sym.X, Num.ZERO));
  }

  private <T> Optional<T> expand(
      Supplier<Term> term, Regime regime, BiFunction<Series, SeriesAlgebra, T> reading) {
    for (int length : LENGTHS) {
      SeriesAlgebra algebra = new SeriesAlgebra(regime, length);
      try {
        return Optional.of(reading.apply(new Expander(algebra).of(term.get()), algebra));
      } catch (ArithmeticException e) {
        if (!(e instanceof Series.TooShortException)) {
          break;
        }
      }
    }
    return Optional.empty();
  }
}

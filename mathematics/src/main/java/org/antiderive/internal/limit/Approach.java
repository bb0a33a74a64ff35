package org.antiderive.internal.limit;

import com.google.common.collect.ImmutableList;
import java.util.Optional;
import java.util.function.BiFunction;
import org.antiderive.internal.calculus.Derivative;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;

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
    return this.<Limit>expand(term.replace(Sym.X, path), regime, Approach::limitOf)
        .orElse(new Unknown());
  }

  /** Whether the leading term of an integrand shows that its integral diverges on this way. */
  public boolean diverges(Term integrand, Regime regime) {
    // 1/(x*log(x)*log(log(x))) is the smallest scale whose integral is unbounded.
    Scale border = Scale.X.times(Scale.level(1)).times(Scale.level(2)).pow(Num.MINUS_ONE);
    Term transformed = integrand.replace(Sym.X, path).times(Derivative.of(path));
    return expand(
            transformed,
            regime,
            (series, algebra) -> {
              Scale size = series.size();
              return size != null
                  && size.compare(border, regime) >= 0
                  && !series.lead().coefficient().isZero();
            })
        .orElse(false);
  }

  /** The coefficient of the leading term, whose sign the term ends up with. */
  public Optional<Term> lead(Term term, Regime regime) {
    return expand(
        term.replace(Sym.X, path), regime, (series, algebra) -> series.lead().coefficient());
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
      Term term, Regime regime, BiFunction<Series, SeriesAlgebra, T> reading) {
    for (int length : LENGTHS) {
      SeriesAlgebra algebra = new SeriesAlgebra(regime, length);
      try {
        return Optional.of(reading.apply(new Expander(algebra).of(term), algebra));
      } catch (ArithmeticException e) {
        if (!(e instanceof Series.TooShortException)) {
          break;
        }
      }
    }
    return Optional.empty();
  }
}

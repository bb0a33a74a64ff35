package org.antiderive.internal.bounds;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.assume.Assumptions;
import org.antiderive.internal.assume.Fact;
import org.antiderive.internal.definite.Bound;
import org.antiderive.internal.definite.ClosedForm;
import org.antiderive.internal.definite.Conditional;
import org.antiderive.internal.definite.Integral;
import org.antiderive.internal.definite.Partition;
import org.antiderive.internal.definite.Period;
import org.antiderive.internal.definite.Place;
import org.antiderive.internal.limit.Approach;
import org.antiderive.internal.limit.Regime;
import org.antiderive.internal.limit.SpecialValues;
import org.antiderive.internal.numeric.Numeric;
import org.antiderive.internal.numeric.Point;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Power;
import org.antiderive.internal.term.Product;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.antiderive.internal.tidy.Tidy;
import org.jspecify.annotations.Nullable;

/**
 * The fundamental theorem between symbolic bounds, for an antiderivative that jumps in every
 * period. It must be a polynomial in x over periodic terms. Its jump at c + k*period is then a
 * polynomial in k of no higher degree, which Newton's forward differences sum over the periods that
 * are passed.
 */
public final class PeriodicJumps {
  private static final int HIGHEST_DEGREE = 3;

  /** The period that is searched starts this share of it below 0, at no simple fraction. */
  private static final Num OFFSET = Num.of(-1237, 10_007);

  /**
   * Bounds that are known to be nearer than this have few jumps between them, and need no floors.
   */
  private static final Num SHORT = Num.of(50);

  private final Term antiderivative;
  private final Term period;
  private final int degree;
  private final Regime regime = new Regime(Assumptions.NONE, Point.NONE);

  /** The points at which the antiderivative is not equal to either of its limits. */
  private final List<Term> gaps = new ArrayList<>();

  private PeriodicJumps(Term antiderivative, Term period, int degree) {
    this.antiderivative = antiderivative;
    this.period = period;
    this.degree = degree;
  }

  /**
   * Whether a bound holds a symbol, or a wave's rate does, and so may pass any number of periods.
   */
  public static boolean mayPassPeriods(Integral integral, Assumptions given) {
    Term rate = Period.rate(integral.integrand());
    if (rate == null
        || integral.from().isInfinite()
        || integral.to().isInfinite()
        || integral.isAbstract()) {
      return false;
    }
    Term turn = integral.to().value().minus(integral.from().value()).times(rate);
    return !Numeric.isConstant(Terms.list(rate, integral.from().value(), integral.to().value()))
        && Numeric.symbols(integral.integrand().replace(Sym.X, Sym.X.over(rate))).size() == 1
        && !(given.imply(Fact.positive(SHORT.minus(turn)))
            && given.imply(Fact.positive(SHORT.plus(turn)))
            && !Numeric.isConstant(turn));
  }

  /** The value as a rule's result; null if the antiderivative has no such jumps. */
  public static @Nullable Term of(Integral integral, Term written) {
    Term tidy = Tidy.antiderivative(written);
    Term rate = Period.rate(Terms.list(integral.integrand(), tidy));
    if (rate == null) {
      return null;
    }
    Term scale = Numeric.isConstant(rate) ? Num.ONE : rate;
    Term integrand = integral.integrand().replace(Sym.X, Sym.X.over(scale));
    Term scaled = Expansion.collect(tidy.replace(Sym.X, Sym.X.over(scale)).times(scale));
    int degree = Math.max(degree(scaled), degree(integrand));
    if (degree > HIGHEST_DEGREE || Numeric.symbols(Terms.list(integrand, scaled)).size() > 1) {
      return null;
    }
    PeriodicJumps jumps =
        new PeriodicJumps(scaled, Sym.PI.times(Num.TWO).times(scale).over(rate), degree);
    Term stairs = jumps.staircase(integrand);
    if (stairs == null || stairs.isZero()) {
      return null;
    }
    Term from = integral.from().value().times(scale);
    Term to = integral.to().value().times(scale);
    Term continuous = scaled.minus(stairs);
    List<Fact> exceptions = new ArrayList<>();
    for (Term gap : jumps.gaps) {
      for (Term end : List.of(from, to)) {
        exceptions.add(
            Fact.nonzero(
                Terms.call(
                    "sin", Expansion.expand(end.minus(gap).times(Sym.PI).over(jumps.period)))));
      }
    }
    return new Conditional(
            continuous.replace(Sym.X, to).minus(continuous.replace(Sym.X, from)).over(scale),
            exceptions)
        .toTerm();
  }

  /** The degree in x outside the waves; too high if the term is no polynomial in it. */
  private static int degree(Term term) {
    if (!term.hasX() || Period.isWave(term)) {
      return 0;
    }
    IntStream inner = term.args().stream().mapToInt(PeriodicJumps::degree);
    if (term instanceof Sym || term instanceof Product) {
      return term instanceof Sym ? 1 : inner.sum();
    }
    int highest = inner.max().orElse(0);
    if (term instanceof Sum || highest == 0) {
      return highest;
    }
    return term.exponent() instanceof Num n
            && term instanceof Power
            && n.isInt()
            && n.signum() > 0
            && n.intValue() <= HIGHEST_DEGREE
        ? highest * n.intValue()
        : HIGHEST_DEGREE + 1;
  }

  /** The step function with the antiderivative's jumps; null if they are not all found. */
  private @Nullable Term staircase(Term integrand) {
    Term start = period.times(OFFSET);
    Integral window =
        new Integral(integrand, new Bound(start, false), new Bound(start.plus(period), false));
    Partition partition = window.partition(Point.NONE).cutFor(antiderivative, true);
    if (!partition.isComplete()) {
      return null;
    }
    Term stairs = Num.ZERO;
    for (Place cut : partition.cuts()) {
      Term place = cut.exact();
      if (place == null) {
        return null;
      }
      stairs = stairs.plus(stairsFrom(place));
    }
    return stairs;
  }

  private Term stairsFrom(Term place) {
    List<Term> differences = new ArrayList<>();
    Set<Integer> sides = new HashSet<>(List.of(1, -1));
    for (int k = 0; k <= degree; k++) {
      Term point = place.plus(period.times(Num.of(k)));
      Term above = limit(point, 1);
      Term below = limit(point, -1);
      differences.add(above.minus(below));
      sides.removeIf(side -> !takes(point, side > 0 ? above : below));
    }
    if (sides.isEmpty()) {
      gaps.add(place);
    }
    Term periods = Expansion.expand(Sym.X.minus(place).over(period));
    Term passed =
        sides.equals(Set.of(-1))
            ? Terms.call("floor", periods.negate()).negate()
            : Terms.call("floor", periods).plus(Num.ONE);
    Term stairs = Num.ZERO;
    Term binomial = Num.ONE;
    for (int order = 0; order <= degree; order++) {
      binomial = binomial.times(passed.minus(Num.of(order))).over(Num.of(order + 1L));
      Term first = differences.remove(0);
      stairs =
          regime.isZero(first) ? stairs : stairs.plus(binomial.times(ClosedForm.of(first, regime)));
      for (int at = 0; at < differences.size(); at++) {
        first = differences.set(at, differences.get(at).minus(first));
      }
    }
    return stairs;
  }

  /** Throws {@link ArithmeticException} if there is no finite limit. */
  private Term limit(Term point, int side) {
    if (Approach.point(point, side).limit(antiderivative, regime)
        instanceof Approach.Finite finite) {
      return finite.value();
    }
    throw new ArithmeticException("the antiderivative has no limit at " + point);
  }

  private boolean takes(Term point, Term value) {
    try {
      return regime.isZero(
          SpecialValues.of(antiderivative.replace(Sym.X, point), regime).minus(value));
    } catch (ArithmeticException noValueThere) {
      return false;
    }
  }
}

package org.antiderive.internal.piecewise;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antiderive.internal.assume.Assumptions;
import org.antiderive.internal.assume.Fact;
import org.antiderive.internal.assume.Refinement;
import org.antiderive.internal.definite.Bound;
import org.antiderive.internal.definite.Results;
import org.antiderive.internal.limit.Approach;
import org.antiderive.internal.limit.Integrability;
import org.antiderive.internal.limit.Regime;
import org.antiderive.internal.numeric.Numeric;
import org.antiderive.internal.series.ClosedForms;
import org.antiderive.internal.series.Conditions;
import org.antiderive.internal.series.GammaQuotient;
import org.antiderive.internal.series.HypergeometricSeries;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * Adds up the integrals over the periods, which are given as a term in their number x, from 0 on.
 */
final class PeriodSums {
  /** The most terms that are added one by one where their sum has no closed form. */
  private static final int MAX_TERMS = 1000;

  private PeriodSums() {}

  static Term finite(Term term, Term count, Region region) {
    int few = count instanceof Num n && n.isInt() && n.intValue() <= MAX_TERMS ? n.intValue() : -1;
    try {
      Term sum = Summation.antidifference(term, region);
      if (few < 0 || !sum.any(part -> part.isCall("zeta"))) {
        return ClosedForms.tidy(
            sum.replace(Sym.X, count).minus(sum.replace(Sym.X, Num.ZERO)), new Conditions());
      }
    } catch (ArithmeticException noClosedForm) {
      if (few < 0) {
        throw noClosedForm;
      }
    }
    return Terms.sum(
        IntStream.range(0, few).mapToObj(k -> term.replace(Sym.X, Num.of(k))).toList());
  }

  /**
   * The series is the integral only if what a part of a period adds tends to zero.
   *
   * @param shifted the integrand in period x, at the offset from its start
   */
  static @Nullable Term series(Term integrand, Term term, Term shifted, Sym offset, Region region) {
    Assumptions whole =
        region.assumptions().with(List.of(Fact.integer(Sym.X), Fact.nonnegative(Sym.X)));
    Term even = Refinement.of(term.replace(Sym.X, Sym.X.times(Num.TWO)), whole);
    Term odd = Refinement.of(term.replace(Sym.X, Sym.X.times(Num.TWO).plus(Num.ONE)), whole);
    boolean alternates = term.any(part -> part.base().equals(Num.MINUS_ONE) && part.hasX());
    Term summand = alternates ? even.plus(odd) : term;
    Approach far = Approach.infinity(1);
    Regime regime = region.regime();
    if (Numeric.symbols(term).stream().allMatch(Term::hasX)
        && (far.integrability(summand, regime) == Integrability.DIVERGES
            || (alternates
                && far.limit(even, regime) instanceof Approach.Finite rest
                && !regime.isZero(rest.value())))) {
      return region.conditional(Results.divergent(integrand, Bound.INFINITY));
    }
    for (Term size : sizes(shifted, offset)) {
      Regime sized = region.regime();
      if (!(far.limit(size, sized) instanceof Approach.Finite limit && limit.value().isZero())) {
        return null;
      }
      region.note(
          sized.noted().stream()
              .filter(fact -> Numeric.symbols(integrand).containsAll(Numeric.symbols(fact.term())))
              .toList());
    }
    Conditions conditions = new Conditions();
    Term total;
    try {
      total = byAntidifference(summand, region);
    } catch (ArithmeticException noAntidifference) {
      List<Term> sums = new ArrayList<>();
      for (Term part : ClosedForms.distribute(term).terms()) {
        sums.add(
            HypergeometricSeries.sum(
                GammaQuotient.of(withGammas(part).replace(Sym.X, offset), offset), conditions));
      }
      total = Terms.sum(sums);
    }
    total = ClosedForms.tidy(total, conditions);
    region.note(conditions.facts());
    return region.conditional(total);
  }

  private static Term withGammas(Term term) {
    return term.isCall("factorial")
        ? Terms.call("gamma", term.arg(0).plus(Num.ONE))
        : term.map(PeriodSums::withGammas);
  }

  /** Powers that are not whole add nothing to the limit of a sum that converges. */
  private static Term byAntidifference(Term summand, Region region) {
    Term sum = Summation.antidifference(summand, region);
    Term start = sum.replace(Sym.X, Num.ZERO);
    Predicate<Term> isPower =
        part ->
            part.hasX()
                && (part.isCall("zeta")
                    || (!part.exponent().isInteger() && !part.exponent().hasX()));
    if (sum.any(part -> part.hasX() && part.isCall("zeta"))) {
      Regime regime = region.regime();
      if (Approach.infinity(1).integrability(summand, regime) != Integrability.CONVERGES) {
        throw new ArithmeticException("the series may diverge");
      }
      region.adopt(regime);
      sum = Terms.sum(sum.terms().stream().filter(part -> !part.any(isPower)).toList());
    }
    Term limit = region.limit(sum, Bound.INFINITY, -1);
    if (Region.infinity(limit) != 0) {
      throw new ArithmeticException("the series diverges");
    }
    return limit.minus(start);
  }

  /** Each formula that a term may take, with symbols for its signs and for what only repeats. */
  private static List<Term> sizes(Term term, Sym offset) {
    List<Term> guards =
        Switches.guards(term).stream()
            .filter(guard -> term.any(part -> part.isCall("piecewise")))
            .toList();
    if (!guards.isEmpty()) {
      return Stream.of(1, -1)
          .flatMap(sign -> sizes(Switches.where(term, guards.get(0), sign), offset).stream())
          .toList();
    }
    return List.of(masked(term, offset));
  }

  private static Term masked(Term term, Sym offset) {
    boolean repeats =
        (term.is("piecewise") || term.is("impulse")) && !term.hasX() && term.contains(offset);
    return repeats || (term.base().equals(Num.MINUS_ONE) && term.hasX())
        ? Sym.of("#" + Math.floorMod(term.hashCode(), 1000))
        : term.map(part -> masked(part, offset));
  }
}

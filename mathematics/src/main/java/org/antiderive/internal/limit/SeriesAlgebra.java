package org.antiderive.internal.limit;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Scope;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;

/** Arithmetic, powers, logarithms and exponentials of expansions that keep a few terms. */
final class SeriesAlgebra {
  /** An expansion as unbounded terms, a constant, and a part that tends to zero. */
  record Split(List<Series.Part> unbounded, Term constant, Series small) {}

  private final Regime regime;
  private final int length;

  SeriesAlgebra(Regime regime, int length) {
    this.regime = regime;
    this.length = length;
  }

  Regime regime() {
    return regime;
  }

  Series sum(Series first, Series second) {
    return sum(List.of(first, second));
  }

  Series sum(List<Series> operands) {
    Scope.check();
    Scale remainder = null;
    Map<Scale, Term> collected = new TreeMap<>((a, b) -> b.compare(a, regime));
    for (Series operand : operands) {
      Scale left = operand.remainder();
      remainder =
          left != null && (remainder == null || left.compare(remainder, regime) > 0)
              ? left
              : remainder;
      operand
          .parts()
          .forEach(part -> collected.merge(part.scale(), part.coefficient(), Term::plus));
    }
    List<Series.Part> parts = new ArrayList<>();
    for (Map.Entry<Scale, Term> entry : collected.entrySet()) {
      if (remainder != null && entry.getKey().compare(remainder, regime) <= 0) {
        break;
      }
      if (!regime.isZero(entry.getValue())) {
        if (parts.size() == length) {
          return new Series(ImmutableList.copyOf(parts), entry.getKey());
        }
        parts.add(new Series.Part(entry.getValue(), entry.getKey()));
      }
    }
    return new Series(ImmutableList.copyOf(parts), remainder);
  }

  Series product(Series first, Series second) {
    List<Series> rows = new ArrayList<>();
    first.parts().forEach(part -> rows.add(second.times(part.coefficient(), part.scale())));
    Scale left = first.remainder();
    Scale size = second.size();
    if (left != null && size != null) {
      rows.add(Series.order(left.times(size)));
    }
    return sum(rows);
  }

  /** The sum of coefficient(k)*small^k. */
  Series powerSeries(IntFunction<Term> coefficient, Series small) {
    List<Series> terms = new ArrayList<>();
    Series power = Series.ONE;
    for (int k = 0; k < length && !power.isZero(); k++) {
      terms.add(power.times(coefficient.apply(k)));
      power = product(power, small);
    }
    terms.add(Series.order(power.size()));
    return sum(terms);
  }

  /** The series in which each coefficient is the one before it times ratio(k), from k = 0. */
  Series hypergeometric(IntFunction<Term> ratio, Series small) {
    return powerSeries(k -> Terms.product(IntStream.range(0, k).mapToObj(ratio).toList()), small);
  }

  Split split(Series series) {
    Scale remainder = series.remainder();
    if (remainder != null && remainder.compare(Scale.ONE, regime) >= 0) {
      throw new Series.TooShortException();
    }
    List<Series.Part> parts = series.parts();
    int at =
        (int) parts.stream().takeWhile(part -> part.scale().compare(Scale.ONE, regime) > 0).count();
    boolean hasConstant =
        at < parts.size() && parts.get(at).scale().compare(Scale.ONE, regime) == 0;
    return new Split(
        parts.subList(0, at),
        hasConstant ? parts.get(at).coefficient() : Num.ZERO,
        series.from(hasConstant ? at + 1 : at));
  }

  boolean isUnbounded(Series series) {
    return !series.parts().isEmpty()
        && series.parts().get(0).scale().compare(Scale.ONE, regime) > 0;
  }

  Series power(Series base, Term exponent) {
    if (exponent instanceof Num n && n.isInt() && n.signum() > 0 && n.intValue() <= 16) {
      return Collections.nCopies(n.intValue(), base).stream().reduce(this::product).orElseThrow();
    }
    if (base.isZero() && regime.signOf(exponent) > 0) {
      return base;
    }
    if (!regime.isReal(exponent)) {
      return exp(log(base).times(exponent));
    }
    Series.Part lead = divisor(base);
    Term factor = lead.coefficient().pow(exponent);
    if (!exponent.isInteger() && comesFromBelow(base)) {
      factor = factor.times(Num.MINUS_ONE.pow(exponent.times(Num.of(-2))));
    }
    return hypergeometric(k -> exponent.minus(Num.of(k)).over(Num.of(k + 1L)), relative(base))
        .times(factor, lead.scale().pow(exponent));
  }

  Series log(Series series) {
    Series.Part lead = divisor(series);
    List<Series> terms = new ArrayList<>();
    Term turn = comesFromBelow(series) ? Terms.I.times(Sym.PI).times(Num.TWO) : Num.ZERO;
    terms.add(Series.constant(Terms.call("log", lead.coefficient()).minus(turn)));
    if (!lead.scale().powers().get(Scale.LEVELS - 1).isZero()) {
      throw new ArithmeticException("the logarithms are nested too deeply");
    }
    for (int at = 1; at < Scale.LEVELS; at++) {
      terms.add(Series.of(lead.scale().powers().get(at - 1), Scale.level(at)));
    }
    lead.scale()
        .exponential()
        .forEach((scale, coefficient) -> terms.add(Series.of(coefficient, scale)));
    terms.add(
        powerSeries(k -> k == 0 ? Num.ZERO : Num.of(k % 2 == 0 ? -1 : 1, k), relative(series)));
    return sum(terms);
  }

  Series exp(Series series) {
    Split split = split(series);
    Term exponent = split.constant;
    Scale scale = Scale.ONE;
    for (Series.Part part : split.unbounded) {
      Rectangular coefficient = Rectangular.of(part.coefficient(), regime);
      exponent = exponent.plus(Terms.I.times(coefficient.im()).times(part.scale().toTerm()));
      scale =
          regime.isZero(coefficient.re())
              ? scale
              : scale.times(part.scale().exp(coefficient.re(), regime));
    }
    return hypergeometric(k -> Num.of(1, k + 1L), split.small).times(Sym.E.pow(exponent), scale);
  }

  /** The first term, which may oscillate only if it stays away from zero. */
  Series.Part divisor(Series series) {
    if (series.parts().isEmpty() || !series.parts().get(0).coefficient().hasX()) {
      return series.lead();
    }
    Term coefficient = series.parts().get(0).coefficient();
    if (!coefficient.varyingFactor().base().equals(Sym.E)) {
      regime.signOf(coefficient.varyingFactor());
    }
    return series.parts().get(0);
  }

  /** The series over its first term, less one. */
  private Series relative(Series series) {
    Series.Part lead = divisor(series);
    return series.from(1).times(lead.coefficient().pow(-1), lead.scale().pow(Num.MINUS_ONE));
  }

  /** Whether the series nears the negative axis from below, where principal values jump. */
  private boolean comesFromBelow(Series series) {
    Term lead = divisor(series).coefficient();
    return (lead.hasX()
            || series.parts().stream()
                .anyMatch(part -> !part.coefficient().hasX() && !regime.isReal(part.coefficient())))
        && nearsTheCut(series)
        && side(series) < 0;
  }

  /** Whether the first term is real and negative. */
  boolean nearsTheCut(Series series) {
    Term lead = divisor(series).coefficient();
    if (lead.hasX() && lead.contains(Terms.I)) {
      throw new ArithmeticException("the leading term turns about the origin");
    }
    return regime.isReal(lead) && regime.signOf(lead) < 0;
  }

  /** The sign of the imaginary part, or 0 if every known term is real. */
  int side(Series series) {
    for (Series.Part part : series.parts()) {
      if (!part.coefficient().hasX() && !regime.isReal(part.coefficient())) {
        return regime.imaginarySignOf(part.coefficient());
      }
    }
    return 0;
  }
}

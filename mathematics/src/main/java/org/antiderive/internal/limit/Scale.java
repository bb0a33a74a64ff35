package org.antiderive.internal.limit;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;

/**
 * A rate of growth as x tends to infinity: x^p * log(x)^q * log(log(x))^r * exp(sum of c*scale).
 *
 * @param powers the real exponents p, q and r
 * @param exponential the real coefficient of each scale in the exponent; all outgrow log(x)
 */
record Scale(ImmutableList<Term> powers, ImmutableMap<Scale, Term> exponential) {
  static final int LEVELS = 3;
  static final Scale ONE = level(LEVELS);
  static final Scale X = level(0);

  /** x under this many logarithms. */
  static Scale level(int logarithms) {
    List<Term> powers =
        IntStream.range(0, LEVELS)
            .<Term>mapToObj(at -> at == logarithms ? Num.ONE : Num.ZERO)
            .toList();
    return new Scale(ImmutableList.copyOf(powers), ImmutableMap.of());
  }

  /** exp(coefficient*this), for an unbounded scale. */
  Scale exp(Term coefficient, Regime regime) {
    for (int at = 1; at < LEVELS; at++) {
      if (equals(level(at))) {
        return level(at - 1).pow(coefficient);
      }
    }
    if (compare(level(1), regime) < 0) {
      throw new ArithmeticException("the growth is too slow to classify");
    }
    return new Scale(ONE.powers, ImmutableMap.of(this, coefficient));
  }

  Scale times(Scale other) {
    List<Term> sums =
        IntStream.range(0, LEVELS)
            .mapToObj(at -> sum(powers.get(at), other.powers.get(at)))
            .toList();
    Map<Scale, Term> merged = new LinkedHashMap<>(exponential);
    other.exponential.forEach((scale, coefficient) -> merged.merge(scale, coefficient, Scale::sum));
    merged.values().removeIf(Term::isZero);
    return new Scale(ImmutableList.copyOf(sums), ImmutableMap.copyOf(merged));
  }

  private static Term sum(Term first, Term second) {
    Term sum = first.plus(second);
    return sum instanceof Num ? sum : Simplify.together(sum);
  }

  Scale pow(Term exponent) {
    Map<Scale, Term> scaled = new LinkedHashMap<>();
    exponential.forEach((scale, coefficient) -> scaled.put(scale, coefficient.times(exponent)));
    return new Scale(
        ImmutableList.copyOf(Lists.transform(powers, exponent::times)),
        ImmutableMap.copyOf(scaled));
  }

  /** Positive where this scale outgrows the other, negative where it is outgrown. */
  int compare(Scale other, Regime regime) {
    if (equals(other)) {
      return 0;
    }
    for (int at = 0;
        at < LEVELS
            && exponential.equals(other.exponential)
            && powers.get(at) instanceof Num own
            && other.powers.get(at) instanceof Num theirs;
        at++) {
      if (!own.equals(theirs)) {
        return own.compareValue(theirs);
      }
    }
    Scale ratio = times(other.pow(Num.MINUS_ONE));
    Optional<Map.Entry<Scale, Term>> fastest =
        ratio.exponential.entrySet().stream()
            .filter(entry -> !regime.isZero(entry.getValue()))
            .max((a, b) -> a.getKey().compare(b.getKey(), regime));
    int order = fastest.map(entry -> regime.signOf(entry.getValue())).orElse(0);
    for (int at = 0; order == 0 && at < LEVELS; at++) {
      order = regime.signOf(ratio.powers.get(at));
    }
    return order;
  }

  Term toTerm() {
    Term product = Num.ONE;
    Term level = Sym.X;
    for (Term power : powers) {
      product = product.times(level.pow(power));
      level = Terms.call("log", level);
    }
    for (Map.Entry<Scale, Term> entry : exponential.entrySet()) {
      product = product.times(Sym.E.pow(entry.getValue().times(entry.getKey().toTerm())));
    }
    return product;
  }
}

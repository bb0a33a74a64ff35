package org.antiderive.internal.mellin;

import com.google.common.collect.Maps;
import com.google.common.math.IntMath;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.algebra.ZeroTest;
import org.antiderive.internal.elementary.Exponentials;
import org.antiderive.internal.formula.NoValueException;
import org.antiderive.internal.series.ClosedForms;
import org.antiderive.internal.series.Conditions;
import org.antiderive.internal.series.Gammas;
import org.antiderive.internal.series.Laurent;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;

/**
 * Mellin transforms of powers of x times exponentials over a polynomial in one exponential whose
 * zeros are roots of unity. The geometric series gives Hurwitz's zeta function.
 */
final class ExponentialFractions {
  private static final int MAX_PERIOD = 24;
  private static final int MAX_POWER = 8;

  private ExponentialFractions() {}

  /** A denominator times the cofactor is (1 - exp(-rate*x))^power. */
  private record Completion(Term rate, int power, Term cofactor) {}

  /**
   * The transform, continued analytically in s. Throws {@link ArithmeticException} if not found.
   */
  static Term transform(Term integrand, Term s, Conditions conditions) {
    return transform(integrand, s, conditions, new HashMap<>());
  }

  /** Also gathers the coefficient of each x^(order - 1) that the integrand tends to at infinity. */
  private static Term transform(
      Term integrand, Term s, Conditions conditions, Map<Term, Term> undamped) {
    Map<Term, Term> numerators = new LinkedHashMap<>();
    for (Term term : Expansion.expand(Exponentials.euler(integrand)).terms()) {
      Term below =
          Terms.product(
              term.factors().stream()
                  .filter(factor -> factor.hasX() && factor.base() instanceof Sum)
                  .toList());
      numerators.merge(below, term.over(below), Term::plus);
    }
    Term sum = Num.ZERO;
    for (Map.Entry<Term, Term> fraction : numerators.entrySet()) {
      Completion completion = complete(fraction.getKey(), conditions);
      for (Map.Entry<Term, Term> part :
          Expansion.parts(fraction.getValue().times(completion.cofactor)).entrySet()) {
        sum = sum.plus(part.getValue().times(transform(part.getKey(), completion, s, conditions)));
        if (!part.getKey().factors().some(factor -> factor.base().equals(Sym.E))) {
          undamped.merge(
              part.getKey().isOne() ? s : s.plus(part.getKey().exponent()),
              part.getValue(),
              Term::plus);
        }
      }
    }
    return sum;
  }

  /** The transform, with the conditions under which it converges. */
  static Term converging(Term integrand, Term s, Conditions conditions) {
    Map<Term, Term> undamped = new HashMap<>();
    Term value = transform(integrand, s, conditions, undamped);
    undamped.forEach(
        (order, weight) -> {
          if (!ZeroTest.isZero(weight)) {
            conditions.positiveRealPart(order.negate());
          }
        });
    Term power =
        Expansion.expand(integrand).terms().get(0).factors().stream()
            .filter(factor -> Monomial.of(factor.varyingFactor()) != null)
            .map(Term::exponent)
            .findFirst()
            .orElse(Num.ZERO);
    Term regular =
        Terms.sum(integrand.terms().stream().map(term -> term.over(Sym.X.pow(power))).toList())
            .replace(Sym.X, Shape.Z);
    conditions.positiveRealPart(s.plus(power).plus(Num.of(Laurent.order(regular, Shape.Z))));
    return value;
  }

  private static Completion complete(Term fraction, Conditions conditions) {
    if (fraction.isOne()) {
      return new Completion(Num.ONE, 0, Num.ONE);
    }
    Map<Term, Term> rates = new LinkedHashMap<>();
    fraction.visit(
        part -> {
          if (part.base().equals(Sym.E) && part.hasX()) {
            rates.put(part, rate(part.exponent()));
          }
        });
    Term first = rates.values().stream().findFirst().orElseThrow(ExponentialFractions::unfit);
    Num common = Num.ONE;
    for (Term rate : rates.values()) {
      if (!(rate.over(first) instanceof Num ratio)) {
        throw unfit();
      }
      common = common.gcd(ratio);
    }
    Term unit = first.times(common).times(Num.of(conditions.settleSign(first)));
    Sym y = Shape.Z;
    Term rational =
        fraction.replace(Maps.transformValues(rates, rate -> y.pow(rate.over(unit).negate())));
    if (rational.hasX() || !Expansion.isRational(rational.replace(y, Sym.X))) {
      throw unfit();
    }
    Term factored = Simplify.factor(rational);
    int period = 1;
    int power = 0;
    for (Term factor : factored.factors()) {
      if (factor.base() instanceof Sum && factor.contains(y) && !Shape.isWholePower(factor)) {
        int order =
            IntStream.rangeClosed(1, MAX_PERIOD)
                .filter(
                    n ->
                        Expansion.isPolynomial(
                            Simplify.together(Num.ONE.minus(y.pow(n)).over(factor.base()))
                                .replace(y, Sym.X)))
                .findFirst()
                .orElseThrow(ExponentialFractions::unfit);
        period *= order / IntMath.gcd(period, order);
        power = Math.max(power, -factor.exponent().coefficient().intValue());
      }
    }
    if (period > MAX_PERIOD || power > MAX_POWER) {
      throw unfit();
    }
    Term cofactor =
        ClosedForms.distribute(
            Simplify.factor(factored.times(Num.ONE.minus(y.pow(period)).pow(power))));
    return new Completion(
        unit.times(Num.of(period)),
        power,
        cofactor.replace(y, Sym.E.pow(unit.times(Sym.X).negate())));
  }

  private static Term rate(Term exponent) {
    Term rate = ClosedForms.distribute(exponent.over(Sym.X));
    if (rate.hasX()) {
      throw unfit();
    }
    return rate;
  }

  /** The transform of x^m*exp(-a*x) over the completed denominator. */
  private static Term transform(
      Term numerator, Completion completion, Term s, Conditions conditions) {
    Term order = s;
    Term decay = Num.ZERO;
    for (Term factor : numerator.factors()) {
      if (factor.base().equals(Sym.E)) {
        decay = rate(factor.exponent()).negate();
      } else if (Monomial.of(factor) != null) {
        order = order.plus(factor.exponent());
      } else if (factor.hasX()) {
        throw unfit();
      }
    }
    if (!decay.isZero()) {
      conditions.positiveRealPart(decay);
    }
    if (completion.power == 0) {
      return decay.isZero() ? decay : Gammas.gamma(order).times(decay.pow(order.negate()));
    }
    // The binomial coefficient of the k-th term of the series, as a polynomial in x = k + a.
    Term a = ClosedForms.distribute(decay.over(completion.rate));
    Term coefficient = Num.ONE;
    for (int j = 1; j < completion.power; j++) {
      coefficient = coefficient.times(Sym.X.minus(a).plus(Num.of(j))).over(Num.of(j));
    }
    Term sum = Num.ZERO;
    for (Map.Entry<Integer, Term> part :
        Objects.requireNonNull(Expansion.coefficients(coefficient)).entrySet()) {
      // A bare power of x, which is the first term where a is 0, has the transform 0.
      sum =
          sum.plus(
              part.getValue()
                  .times(
                      Terms.call(
                          "zeta", order.minus(Num.of(part.getKey())), a.isZero() ? Num.ONE : a)));
    }
    return Gammas.gamma(order).times(completion.rate.pow(order.negate())).times(sum);
  }

  private static NoValueException unfit() {
    return new NoValueException("not a fraction in one exponential");
  }
}

package org.antiderive.internal.numeric;

import java.util.ArrayList;
import java.util.List;

/**
 * The integral from 0 to 1 of t^p*(1 - t)^q times powers (1 - w*t)^e, continued analytically in p
 * and q. It is summed from Taylor series along a path that passes below singular points on the way.
 */
final class EulerIntegral {
  private static final int MAX_STEPS = 400;
  private static final int MAX_TERMS = 20_000;

  /** The factor (constant + slope*t)^exponent. */
  private record Factor(Complex constant, Complex slope, Complex exponent) {
    Complex baseAt(Complex t) {
      return constant.plus(slope.times(t));
    }
  }

  private final List<Factor> factors;

  /** The sum of the sizes of all terms so far, which shows how much has cancelled. */
  private double mass;

  private EulerIntegral(List<Factor> factors) {
    this.factors = factors;
  }

  static Estimate of(Complex p, Complex q, List<Complex> rates, List<Complex> exponents) {
    List<Factor> factors = new ArrayList<>();
    Complex atOne = q;
    for (int at = 0; at < rates.size(); at++) {
      Complex rate = rates.get(at);
      if (rate.minus(1).isZero()) {
        atOne = atOne.plus(exponents.get(at));
        if (atOne.re() <= -1 && exponents.get(at).re() < 0) {
          throw new ArithmeticException("the hypergeometric function is infinite");
        }
      } else if (!rate.isZero()) {
        factors.add(new Factor(p.of(1), rate.negate(), exponents.get(at)));
      }
    }
    factors.add(new Factor(p.of(0), p.of(1), p));
    factors.add(new Factor(p.of(1), p.of(-1), atOne));
    EulerIntegral integral = new EulerIntegral(factors);
    Complex middle = p.of(0.5, -depth(rates));
    Complex value = integral.between(p.of(0), middle).minus(integral.between(p.of(1), middle));
    return Estimate.of(value, 64 * p.epsilon() * integral.mass);
  }

  /** How far below the axis the path may dip without enclosing a singular point. */
  private static double depth(List<Complex> rates) {
    double depth = 0;
    for (Complex rate : rates) {
      depth = rate.isReal() && rate.re() > 1 ? 0.375 : depth;
    }
    for (Complex rate : rates) {
      if (rate.im() > 0) {
        Complex point = rate.reciprocal();
        double inside = Math.min(point.re(), 1 - point.re());
        depth = inside > 0 ? Math.min(depth, -point.im() / (4 * inside)) : depth;
      }
    }
    return depth;
  }

  private Complex between(Complex start, Complex end) {
    Complex sum = start.of(0);
    Complex t = start;
    for (int step = 0; step < MAX_STEPS; step++) {
      Complex rest = end.minus(t);
      double share = 1;
      for (Factor factor : factors) {
        double distance = factor.baseAt(t).abs() / factor.slope.abs();
        // A high power needs short steps, or its series would cancel.
        double reach = distance / Math.max(2.5, factor.exponent.abs() / 2);
        share = distance == 0 ? share : Math.min(share, reach / rest.abs());
      }
      sum = sum.plus(along(t, rest.times(share)));
      if (share == 1) {
        return sum;
      }
      t = t.plus(rest.times(share));
    }
    throw new ArithmeticException("the hypergeometric function is too near a singular point");
  }

  private Complex along(Complex t, Complex step) {
    Complex scale = step;
    Complex order = t.of(1);
    List<Complex> rates = new ArrayList<>();
    List<Complex> exponents = new ArrayList<>();
    for (Factor factor : factors) {
      Complex base = factor.baseAt(t);
      Complex change = factor.slope.times(step);
      scale = scale.times((base.isZero() ? change : base).pow(factor.exponent));
      if (base.isZero()) {
        order = order.plus(factor.exponent);
      } else {
        rates.add(change.over(base).negate());
        exponents.add(factor.exponent);
      }
    }
    BinomialSeries series = new BinomialSeries(rates, exponents);
    Complex sum = t.of(0);
    for (int n = 0; n < MAX_TERMS && series.size() > t.epsilon() / 16; n++) {
      Complex term = series.coefficient().over(order.plus(n));
      sum = sum.plus(term);
      mass += scale.abs() * term.abs();
      series.advance();
    }
    return scale.times(sum);
  }
}

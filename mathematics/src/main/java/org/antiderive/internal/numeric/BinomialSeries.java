package org.antiderive.internal.numeric;

import java.util.Arrays;
import java.util.List;

/** The Taylor coefficients, one after another, of a product of powers (1 - w*t)^e. */
final class BinomialSeries {
  private final List<Complex> rates;
  private final List<Complex> exponents;

  /** The current coefficient of the product divided by each (1 - w*t). */
  private final Complex[] quotients;

  private Complex coefficient;
  private int degree;

  BinomialSeries(List<Complex> rates, List<Complex> exponents) {
    this.rates = rates;
    this.exponents = exponents;
    this.coefficient = rates.get(0).of(1);
    this.quotients = new Complex[rates.size()];
    Arrays.fill(quotients, coefficient);
  }

  Complex coefficient() {
    return coefficient;
  }

  /** The scale of this and the following coefficients; unlike them it is never small by chance. */
  double size() {
    double size = 0;
    for (int at = 0; at < quotients.length; at++) {
      size += quotients[at].abs() * (1 + exponents.get(at).abs() / (degree + 1));
    }
    return size;
  }

  /** Moves to the next coefficient by the logarithmic derivative. */
  void advance() {
    Complex slope = coefficient.of(0);
    for (int at = 0; at < quotients.length; at++) {
      quotients[at] = quotients[at].times(rates.get(at));
      slope = slope.minus(quotients[at].times(exponents.get(at)));
    }
    degree++;
    coefficient = slope.over(degree);
    for (int at = 0; at < quotients.length; at++) {
      quotients[at] = quotients[at].plus(coefficient);
    }
  }
}

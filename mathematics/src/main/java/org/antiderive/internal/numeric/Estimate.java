package org.antiderive.internal.numeric;

import java.util.List;
import org.antiderive.internal.term.Num;

/**
 * A computed value.
 *
 * @param error a first-order bound on its distance from the true value
 */
public record Estimate(Complex value, double error) {
  /** Drops the parts of the value that are within the error. Throws if either is not finite. */
  static Estimate of(Complex value, double error) {
    double total = error + value.epsilon() * value.abs();
    if (!Double.isFinite(total)) {
      throw new ArithmeticException("no finite value");
    }
    return new Estimate(value.without(total), total);
  }

  /** Like {@link #of}, for a result of nonzero operands, which may have underflowed. */
  private static Estimate nonzero(Complex value, double error) {
    return of(value, error + Double.MIN_NORMAL);
  }

  /** Whether the value is lost in its error, other than by falling below the range of doubles. */
  public boolean isLost() {
    return error > 1e-280 && value.abs() <= 1e3 * error;
  }

  /** Whether the error is at most this share of the value. */
  public boolean isWithin(double share) {
    return error <= share * value.abs();
  }

  Estimate plus(Estimate other) {
    return sum(List.of(this, other));
  }

  /** The product with a number that has no error but its rounding. */
  Estimate times(Complex factor) {
    return times(of(factor, 0));
  }

  Estimate times(Estimate other) {
    double spread = error * other.value.abs() + other.error * value.abs() + error * other.error;
    Complex product = value.times(other.value);
    return value.isZero() || other.value.isZero() ? of(product, spread) : nonzero(product, spread);
  }

  Estimate pow(Num exponent) {
    double power = exponent.doubleValue();
    if (value.isZero()) {
      return of(value, power > 0 ? Math.pow(error, power) : Double.NaN);
    }
    Num twice = exponent.multiply(Num.TWO);
    Complex result =
        exponent.isInt()
            ? value.pow(exponent.intValue())
            : twice.isInt() ? value.sqrt().pow(twice.intValue()) : value.pow(value.of(exponent));
    double roundings = exponent.isInt() ? 1 : 4 + Math.abs(Math.log(value.abs()));
    return nonzero(
        result,
        result.abs() * Math.abs(power) * (error / value.abs() + roundings * value.epsilon()));
  }

  Estimate pow(Estimate exponent) {
    if (value.isZero()) {
      return of(value, exponent.value.re() > 0 ? Math.pow(error, exponent.value.re()) : Double.NaN);
    }
    Complex result = value.pow(exponent.value);
    double logarithm = Math.PI + Math.abs(Math.log(value.abs()));
    return nonzero(
        result,
        result.abs() * (exponent.value.abs() * error / value.abs() + logarithm * exponent.error));
  }

  Estimate exp() {
    Complex result = value.exp();
    return nonzero(result, result.abs() * error);
  }

  static Estimate sum(List<Estimate> terms) {
    Complex total = terms.get(0).value;
    double error = terms.get(0).error;
    for (Estimate term : terms.subList(1, terms.size())) {
      total = total.plus(term.value);
      error += term.error + total.epsilon() * total.abs();
    }
    return of(total, error);
  }
}

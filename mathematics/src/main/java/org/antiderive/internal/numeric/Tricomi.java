package org.antiderive.internal.numeric;

import org.jspecify.annotations.Nullable;

/**
 * Tricomi's function U, from which the Bessel and Airy functions of large argument come.
 *
 * <p>Far out it is its asymptotic series. From there Kummer's equation is solved by Taylor steps,
 * inwards and then leftwards, the directions in which U outgrows the other solutions. Unlike the
 * series at 0, this neither cancels nor has special cases at whole parameters.
 */
final class Tricomi {
  private static final int MAX_TERMS = 2000;
  private static final int MAX_STEPS = 4000;
  private static final double FARTHEST_START = 2e4;

  /** A step is at most this share of the distance to 0, and of the following length. */
  private static final double STRIDE = 0.3;

  private static final double LONGEST_REACH = 24;

  private final Complex a;
  private final Complex b;

  private record State(Complex z, Complex value, Complex slope) {}

  private Tricomi(Complex a, Complex b) {
    this.a = a;
    this.b = b;
  }

  static Estimate of(Complex a, Complex b, Complex z) {
    if (z.isZero()) {
      if (b.re() >= 1) {
        throw new ArithmeticException("U is infinite at 0");
      }
      return Estimate.of(Gamma.of(b.complement()).times(Gamma.reciprocal(a.minus(b).plus(1))), 0);
    }
    return new Tricomi(a, b).at(z);
  }

  private Estimate at(Complex z) {
    Complex turn = z.re() >= 0 ? z : z.of(0, z.im() < 0 ? -z.abs() : z.abs());
    State start = asymptotic(z);
    if (start != null) {
      return withRoundings(start.value, 0);
    }
    for (double radius = Math.max(-Math.log(z.epsilon()), z.abs()); start == null; radius *= 1.5) {
      if (radius > FARTHEST_START) {
        throw new ArithmeticException("the parameters of U are too large");
      }
      start = asymptotic(turn.over(turn.abs()).times(radius));
    }
    Complex value = walk(walk(start, turn, STRIDE), z, STRIDE).value;
    if (z.re() >= 0 && a.isReal() && b.isReal() && a.re() > 0 && a.re() + b.abs() < 12) {
      return withRoundings(value, 0); // here U has no zeros, and outgrows the others all the way
    }
    // Two walks with different steps round differently, which shows how far errors have grown.
    Complex again = walk(walk(start, turn, 0.8 * STRIDE), z, 0.8 * STRIDE).value;
    return withRoundings(value, 32 * value.minus(again).abs());
  }

  private Estimate withRoundings(Complex value, double error) {
    return Estimate.of(
        value, error + (64 + 8 * a.abs()) * value.epsilon() * value.abs() + Double.MIN_NORMAL);
  }

  /** Null where the series does not reach full precision, or cancels. */
  private @Nullable State asymptotic(Complex z) {
    Complex other = a.minus(b).plus(1);
    Complex term = z.of(1);
    Complex sum = z.of(0);
    Complex slope = z.of(0);
    for (int k = 0; k < MAX_TERMS && term.abs() < 4; k++) {
      sum = sum.plus(term);
      slope = slope.minus(term.times(a.plus(k)));
      term = term.times(a.plus(k)).times(other.plus(k)).over(z.times(-k - 1));
      if (size(term) <= z.epsilon() * size(sum)) {
        Complex scale = z.pow(a.negate());
        return sum.abs() < 0.01 ? null : new State(z, sum.times(scale), slope.times(scale).over(z));
      }
    }
    return null;
  }

  private State walk(State start, Complex end, double stride) {
    State state = start;
    for (int count = 0; count < MAX_STEPS; count++) {
      Complex rest = end.minus(state.z);
      double reach = stride * Math.min(state.z.abs(), LONGEST_REACH);
      if (rest.abs() <= reach) {
        return rest.isZero() ? state : step(state, end);
      }
      state = step(state, state.z.plus(rest.times(reach / rest.abs())));
    }
    throw new ArithmeticException("U takes too many steps here");
  }

  /** The Taylor series of a solution of z*y'' + (b - z)*y' - a*y = 0. */
  private State step(State from, Complex to) {
    Complex h = to.minus(from.z);
    Complex share = h.over(from.z);
    Complex before = from.value;
    Complex term = from.slope.times(h);
    Complex sum = before.plus(term);
    Complex slope = term;
    for (int k = 0; k < MAX_TERMS; k++) {
      Complex next =
          before
              .times(h)
              .times(a.plus(k))
              .over(k + 1)
              .minus(term.times(b.minus(from.z).plus(k)))
              .times(share)
              .over(k + 2);
      before = term;
      term = next;
      sum = sum.plus(term);
      slope = slope.plus(term.times(k + 2));
      if (size(before) + size(term) <= h.epsilon() * (size(sum) + size(slope)) / 32) {
        return new State(to, sum, slope.over(h));
      }
    }
    throw new ArithmeticException("the Taylor series of U does not converge");
  }

  /** Within a factor of 1.5 of the modulus, at far less cost. */
  private static double size(Complex z) {
    return Math.abs(z.re()) + Math.abs(z.im());
  }
}

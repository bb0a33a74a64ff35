package org.antiderive.internal.numeric;

import java.util.List;
import java.util.Objects;

/** Applies a known function to computed values, and carries their errors through it. */
final class Functions {
  /** The roundings that an elementary and a special function are allowed. */
  private static final double ELEMENTARY_ROUNDINGS = 8;

  private static final double SPECIAL_ROUNDINGS = 512;

  private Functions() {}

  static Estimate apply(String name, List<Estimate> arguments) {
    Estimate first = arguments.get(0);
    Complex elementary = arguments.size() == 1 ? Elementary.apply(name, first.value()) : null;
    if (elementary != null) {
      double roundings = ELEMENTARY_ROUNDINGS * elementary.epsilon() * elementary.abs();
      return Estimate.of(elementary, roundings + change(name, first, elementary));
    }
    List<Complex> z = values(arguments);
    return withErrorOf(
        arguments,
        switch (name) {
          case "hyp2f1" -> Hypergeometric.gauss(z.get(0), z.get(1), z.get(2), z.get(3));
          case "appell_f1" ->
              Hypergeometric.appell(z.get(0), z.get(1), z.get(2), z.get(3), z.get(4), z.get(5));
          default -> Estimate.of(special(name, z), 0);
        });
  }

  /** pFq of the upper parameters, the lower ones and the argument, in that order. */
  static Estimate hypergeometric(int upperCount, List<Estimate> arguments) {
    List<Complex> values = values(arguments);
    int last = values.size() - 1;
    return withErrorOf(
        arguments,
        Hypergeometric.general(
            values.subList(0, upperCount), values.subList(upperCount, last), values.get(last)));
  }

  private static List<Complex> values(List<Estimate> arguments) {
    return arguments.stream().map(Estimate::value).toList();
  }

  /** How far the argument's error can move the value; the slope is taken in doubles. */
  private static double change(String name, Estimate argument, Complex value) {
    if (argument.error() == 0 || name.equals("floor") || name.equals("sign")) {
      return 0;
    }
    Complex z = new FastComplex(argument.value().re(), argument.value().im());
    if (z.isZero()) {
      return 2 * argument.error();
    }
    if (name.equals("log")) {
      return argument.error() / z.abs();
    }
    // Moving along the ray from 0 never crosses a cut, since all cuts lie on the axes.
    double share = Math.max(argument.error() / z.abs(), 1e-11);
    Complex moved =
        Objects.requireNonNull(Elementary.apply(name, z.times(1 - Math.min(share, 0.5))));
    return moved.minus(z.of(value.re(), value.im())).abs() * argument.error() / (share * z.abs());
  }

  /** Special functions are taken to be moderately conditioned; a refutation never rests on that. */
  private static Estimate withErrorOf(List<Estimate> arguments, Estimate result) {
    double share = SPECIAL_ROUNDINGS * result.value().epsilon();
    double absolute = result.error();
    for (Estimate argument : arguments) {
      if (argument.value().isZero()) {
        absolute += argument.error();
      } else {
        share += 4 * argument.error() / argument.value().abs();
      }
    }
    return Estimate.of(result.value(), absolute + share * result.value().abs());
  }

  /** On the real branch, Newton's method for w + log(w) = log(z) converges from log(1 + z). */
  private static Complex lambert(Complex z) {
    if (!(z instanceof FastComplex && z.isReal() && z.re() > -0.36)) {
      return z.plus(1 / Math.E).abs() < 0.5
          ? lambertNearItsBranchPoint(z)
          : Library.apply("lambert_w", List.of(z));
    }
    double w = Math.log1p(z.re());
    for (int round = 0; round < 20; round++) {
      w = w == 0 ? 0 : w * (1 + Math.log(z.re() / w)) / (1 + w);
    }
    return z.of(w);
  }

  /**
   * Here the library can leave the principal branch. Newton's method starts from the series at
   * -1/e.
   */
  private static Complex lambertNearItsBranchPoint(Complex z) {
    Complex p = z.times(z.of(1).exp()).plus(1).times(2).sqrt();
    Complex w = p.times(11.0 / 72).minus(1.0 / 3).times(p).plus(1).times(p).minus(1);
    for (int round = 0; round < 12 && !w.plus(1).isZero(); round++) {
      w = w.minus(w.minus(z.over(w.exp())).over(w.plus(1)));
    }
    return w;
  }

  private static Complex special(String name, List<Complex> z) {
    Complex first = z.get(0);
    Complex value = z.size() == 1 ? ExponentialIntegrals.apply(name, first) : null;
    if (value != null) {
      return value;
    }
    return switch (name + "/" + z.size()) {
      case "log/2" -> z.get(1).log().over(first.log());
      case "atan/2" -> Elementary.angle(first, z.get(1));
      case "gamma/1" -> Gamma.of(first);
      case "lambert_w/1" -> lambert(first);
      case "zeta/1" ->
          first instanceof FastComplex && first.isReal() ? Zeta.at(first) : Library.apply(name, z);
      case "gamma/2" -> Gamma.upper(first, z.get(1));
      case "expint/2" -> ExponentialIntegrals.expint(first, z.get(1));
      case "polylog/2" -> Polylogarithm.of(first, z.get(1));
      case "elliptic_k/1" -> Elliptic.first(first.pi().over(2), first);
      case "elliptic_e/1" -> Elliptic.second(first.pi().over(2), first);
      case "elliptic_f/2" -> Elliptic.first(first, z.get(1));
      case "elliptic_e/2" -> Elliptic.second(first, z.get(1));
      case "elliptic_pi/3" -> Elliptic.third(first, z.get(1), z.get(2));

      default -> Library.apply(name, z);
    };
  }
}

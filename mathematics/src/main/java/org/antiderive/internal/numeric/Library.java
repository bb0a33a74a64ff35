package org.antiderive.internal.numeric;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apfloat.Apcomplex;
import org.apfloat.ApfloatRuntimeException;
import org.apfloat.FixedPrecisionApcomplexHelper;

/** The functions that are left to apfloat: the rare ones, and many at high precision. */
final class Library {
  /** Beyond this, the library's time for one value has no useful bound. */
  private static final double LARGEST_ARGUMENT = 1e4;

  private static final double QUICK_TOLERANCE = 1e-9;
  private static final double UNDERFLOW = 1e-280;

  private Library() {}

  static Complex gamma(Complex z) {
    return bounded("gamma", library -> library.gamma(z.toApcomplex()), z);
  }

  static Complex gamma(Complex a, Complex z) {
    return bounded("gamma", library -> library.gamma(a.toApcomplex(), z.toApcomplex()), a, z);
  }

  static Complex logGamma(Complex z) {
    return bounded("log_gamma", library -> library.logGamma(z.toApcomplex()), z);
  }

  static Complex digamma(Complex z) {
    return bounded("polygamma", library -> library.digamma(z.toApcomplex()), z);
  }

  static Complex polygamma(Complex n, Complex z) {
    return bounded("polygamma", library -> library.polygamma(order(n), z.toApcomplex()), n, z);
  }

  static Complex zeta(Complex s) {
    return bounded("zeta", library -> library.zeta(s.toApcomplex()), s);
  }

  static Complex zeta(Complex s, Complex a) {
    return bounded("zeta", library -> library.zeta(s.toApcomplex(), a.toApcomplex()), s, a);
  }

  static Complex polylog(Complex n, Complex z) {
    return bounded("polylog", library -> library.polylog(n.toApcomplex(), z.toApcomplex()), n, z);
  }

  static Complex lambertW(Complex z) {
    return compute("lambert_w", library -> library.w(z.toApcomplex()), z);
  }

  /** A quick method's value where doubles are asked for and it keeps enough of their digits. */
  static Estimate unlessQuick(
      Supplier<Estimate> quick,
      String name,
      Function<FixedPrecisionApcomplexHelper, Apcomplex> value,
      Complex... arguments) {
    if (arguments[0] instanceof FastComplex) {
      Estimate estimate = quick.get();
      if (estimate.isWithin(QUICK_TOLERANCE)
          || estimate.error() < UNDERFLOW
          || !areBounded(arguments)) {
        return estimate;
      }
    }
    return Estimate.of(bounded(name, value, arguments), 0);
  }

  private static boolean areBounded(Complex... arguments) {
    return Arrays.stream(arguments).allMatch(z -> z.abs() < LARGEST_ARGUMENT);
  }

  private static Complex bounded(
      String name, Function<FixedPrecisionApcomplexHelper, Apcomplex> value, Complex... arguments) {
    if (!areBounded(arguments)) {
      throw new ArithmeticException("the argument of " + name + " is too large");
    }
    return compute(name, value, arguments[arguments.length - 1]);
  }

  private static Complex compute(
      String name, Function<FixedPrecisionApcomplexHelper, Apcomplex> value, Complex like) {
    long digits = 4 - (long) Math.log10(like.epsilon());
    try {
      return Apfloats.watched(
          () -> like.of(value.apply(new FixedPrecisionApcomplexHelper(digits))));
    } catch (ApfloatRuntimeException e) {
      throw new ArithmeticException(name + " has no value here: " + e.getMessage());
    }
  }

  private static long order(Complex n) {
    if (!n.isInteger() || n.re() < 0) {
      throw new ArithmeticException("polygamma needs a whole order");
    }
    return Math.round(n.re());
  }
}

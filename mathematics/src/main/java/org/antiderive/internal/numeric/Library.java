package org.antiderive.internal.numeric;

import java.util.List;
import org.antiderive.internal.term.Scope;
import org.apfloat.Apcomplex;
import org.apfloat.ApfloatRuntimeException;
import org.apfloat.FixedPrecisionApcomplexHelper;

/** The functions that are left to apfloat: the rare ones, and gamma at high precision. */
final class Library {
  /** Beyond this, the library's time for one value has no useful bound. */
  private static final double LARGEST_ARGUMENT = 1e4;

  private Library() {}

  static Complex apply(String name, List<Complex> arguments) {
    Scope.check();
    Complex last = arguments.get(arguments.size() - 1);
    if (!name.equals("lambert_w")
        && arguments.stream().anyMatch(z -> !(z.abs() < LARGEST_ARGUMENT))) {
      throw new ArithmeticException("the argument of " + name + " is too large");
    }
    var library = new FixedPrecisionApcomplexHelper(4 - (long) Math.log10(last.epsilon()));
    Apcomplex a = arguments.get(0).toApcomplex();
    Apcomplex z = last.toApcomplex();
    try {
      return last.of(
          switch (name + "/" + arguments.size()) {
            case "gamma/1" -> library.gamma(z);
            case "gamma/2" -> library.gamma(a, z);
            case "log_gamma/1" -> library.logGamma(z);
            case "polygamma/1" -> library.digamma(z);
            case "polygamma/2" -> library.polygamma(order(arguments.get(0)), z);
            case "zeta/1" -> library.zeta(z);
            case "zeta/2" -> library.zeta(a, z);
            case "polylog/2" -> library.polylog(a, z);
            case "lambert_w/1" -> library.w(z);
            default -> throw new ArithmeticException(name + " has no numeric value");
          });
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

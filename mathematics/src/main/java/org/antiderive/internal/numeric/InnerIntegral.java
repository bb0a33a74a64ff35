package org.antiderive.internal.numeric;

import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;

/** Values of inner integrals in doubles, by adaptive Gauss-Legendre quadrature. */
final class InnerIntegral {
  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(10);
  private static final double TOLERANCE = 1e-11;

  /** The most panels of one integral. */
  private static final int MAX_PANELS = 300;

  private final Evaluation at;
  private final Call call;
  private final Complex like;
  private int panels;

  private InnerIntegral(Evaluation at, Call call) {
    this.at = at;
    this.call = call;
    this.like = at.of(Num.ZERO).value();
  }

  /**
   * Throws {@link ArithmeticException} unless the bounds are finite and real, and the sum settles.
   */
  static Estimate of(Evaluation at, Call call) {
    if (call.any(
            part ->
                part.is("impulse")
                    || (part instanceof Sym symbol
                        && symbol.constant() != null
                        && !symbol.isNumber()))
        || !(at.of(call.arg(2)).value() instanceof FastComplex lo && lo.isReal())
        || !(at.of(call.arg(3)).value() instanceof FastComplex hi && hi.isReal())) {
      throw new ArithmeticException(call + " is not summed");
    }
    InnerIntegral integral = new InnerIntegral(at, call);
    Complex whole = integral.panel(lo.re(), hi.re());
    double tolerance =
        TOLERANCE * (whole.abs() + integral.panel(lo.re(), (lo.re() + 2 * hi.re()) / 3).abs());
    return Estimate.of(integral.refined(lo.re(), hi.re(), whole, tolerance), 8 * tolerance);
  }

  private Complex refined(double lo, double hi, Complex whole, double tolerance) {
    double middle = (lo + hi) / 2;
    Complex left = panel(lo, middle);
    Complex right = panel(middle, hi);
    return left.plus(right).minus(whole).abs() <= tolerance
        ? left.plus(right)
        : refined(lo, middle, left, tolerance).plus(refined(middle, hi, right, tolerance));
  }

  private Complex panel(double lo, double hi) {
    if (++panels > MAX_PANELS) {
      throw new ArithmeticException(call + " does not settle");
    }
    Complex sum = like;
    for (int node = 0; node < RULE.getNumberOfPoints(); node++) {
      Estimate place = Estimate.of(like.of((lo + hi + (hi - lo) * RULE.getPoint(node)) / 2), 0);
      sum =
          sum.plus(at.with(call.arg(1), place).of(call.arg(0)).value().times(RULE.getWeight(node)));
    }
    return sum.times((hi - lo) / 2);
  }
}

package org.antiderive.internal.numeric;

/** The principal branch of Lambert's W function. */
final class Lambert {
  private Lambert() {}

  /** On the real branch, Newton's method for w + log(w) = log(z) converges from log(1 + z). */
  static Complex w(Complex z) {
    if (!(z instanceof FastComplex && z.isReal() && z.re() > -0.36)) {
      return z.plus(1 / Math.E).abs() < 0.5 ? nearItsBranchPoint(z) : Library.lambertW(z);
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
  private static Complex nearItsBranchPoint(Complex z) {
    Complex p = z.times(z.of(1).exp()).plus(1).times(2).sqrt();
    Complex w = p.times(11.0 / 72).minus(1.0 / 3).times(p).plus(1).times(p).minus(1);
    for (int round = 0; round < 12 && !w.plus(1).isZero(); round++) {
      w = w.minus(w.minus(z.over(w.exp())).over(w.plus(1)));
    }
    return w;
  }
}

package org.antiderive.internal.numeric;

import java.util.List;

/** The confluent hypergeometric functions 0F1, 1F1 and U. */
final class Confluent {
  /** Beyond this, Kummer's series is long and soon overflows. */
  private static final double SERIES_RADIUS = 40;

  private Confluent() {}

  static Estimate limit(Complex b, Complex z) {
    return Library.unlessQuick(
        () -> limitInDoubles(b, z),
        "hyp0f1",
        library -> library.hypergeometric0F1(b.toApcomplex(), z.toApcomplex()),
        b,
        z);
  }

  static Estimate kummer(Complex a, Complex b, Complex z) {
    return Library.unlessQuick(
        () -> kummerInDoubles(a, b, z),
        "hyp1f1",
        library -> library.hypergeometric1F1(a.toApcomplex(), b.toApcomplex(), z.toApcomplex()),
        a,
        b,
        z);
  }

  /** At a whole b apfloat takes a limit, which costs far more than our own method. */
  static Estimate tricomi(Complex a, Complex b, Complex z) {
    if (b.isInteger()) {
      return Tricomi.of(a, b, z);
    }
    return Library.unlessQuick(
        () -> Tricomi.of(a, b, z),
        "hyp_u",
        library -> library.hypergeometricU(a.toApcomplex(), b.toApcomplex(), z.toApcomplex()),
        a,
        b,
        z);
  }

  static Estimate limitInDoubles(Complex b, Complex z) {
    if (z.abs() < 9 + b.abs()) {
      return Hypergeometric.general(List.of(), List.of(b), z);
    }
    Complex root = z.negate().sqrt();
    return Bessel.firstInDoubles(b.minus(1), root.times(2))
        .times(Gamma.of(b).times(root.pow(b.complement())));
  }

  private static Estimate kummerInDoubles(Complex a, Complex b, Complex z) {
    Complex gap = b.minus(a);
    if (a.isNonPositiveInteger() || (z.re() >= 0 && isNear(z))) {
      return Hypergeometric.general(List.of(a), List.of(b), z);
    }
    Estimate growth = Estimate.of(z, 0).exp();
    if (gap.isNonPositiveInteger() || isNear(z)) {
      return Hypergeometric.general(List.of(gap), List.of(b), z.negate()).times(growth);
    }
    // DLMF 13.2.41, with the half turn that leads from z to the principal -z.
    Complex turn = z.pi().timesI().times(z.im() < 0 || (z.isReal() && z.re() > 0) ? 1 : -1);
    return Tricomi.of(a, b, z)
        .times(turn.times(a).negate().exp().times(Gamma.reciprocal(gap)))
        .plus(
            Tricomi.of(gap, b, z.negate())
                .times(growth)
                .times(turn.times(gap).exp().times(Gamma.reciprocal(a))))
        .times(Gamma.of(b));
  }

  /** Whether the series is short, and loses little to the turning of its terms. */
  private static boolean isNear(Complex z) {
    return z.abs() < SERIES_RADIUS && z.abs() - Math.abs(z.re()) < 6;
  }
}

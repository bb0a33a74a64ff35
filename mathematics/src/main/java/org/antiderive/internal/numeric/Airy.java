package org.antiderive.internal.numeric;

/** The Airy functions and their derivatives. */
final class Airy {
  /** Ai(0) and -Ai'(0). Those of Bi are sqrt(3) times as large. */
  private static final double VALUE = 0.3550280538878172;

  private static final double DESCENT = 0.2588194037928068;

  private Airy() {}

  static Estimate ai(Complex z) {
    return Library.unlessQuick(
        () -> decays(z) ? decaying(z, 1, z.sqrt()) : solution(z, VALUE, -DESCENT),
        "airy_ai",
        library -> library.airyAi(z.toApcomplex()),
        z);
  }

  static Estimate aiPrime(Complex z) {
    return Library.unlessQuick(
        () -> decays(z) ? decaying(z, 2, z.negate()) : slope(z, VALUE, -DESCENT),
        "airy_ai_prime",
        library -> library.airyAiPrime(z.toApcomplex()),
        z);
  }

  static Estimate bi(Complex z) {
    return Library.unlessQuick(
        () -> solution(z, Math.sqrt(3) * VALUE, Math.sqrt(3) * DESCENT),
        "airy_bi",
        library -> library.airyBi(z.toApcomplex()),
        z);
  }

  static Estimate biPrime(Complex z) {
    return Library.unlessQuick(
        () -> slope(z, Math.sqrt(3) * VALUE, Math.sqrt(3) * DESCENT),
        "airy_bi_prime",
        library -> library.airyBiPrime(z.toApcomplex()),
        z);
  }

  /** Where the two series of Ai would cancel. */
  private static boolean decays(Complex z) {
    return z.abs() > 1.5 && z.re() > 0;
  }

  private static Estimate decaying(Complex z, int thirds, Complex factor) {
    return Bessel.macdonald(z.of(thirds / 3.0), z.times(z.sqrt()).times(2).over(3))
        .times(factor.over(Math.sqrt(3) * Math.PI));
  }

  /** The solution of y'' = z*y with this value and slope at 0. */
  private static Estimate solution(Complex z, double value, double slope) {
    return series(2, z).times(z.of(value)).plus(series(4, z).times(z.times(slope)));
  }

  private static Estimate slope(Complex z, double value, double slope) {
    return series(1, z).times(z.of(slope)).plus(series(5, z).times(z.squared().times(value / 2)));
  }

  private static Estimate series(int thirds, Complex z) {
    return Confluent.limitInDoubles(z.of(thirds / 3.0), z.pow(3).over(9));
  }
}

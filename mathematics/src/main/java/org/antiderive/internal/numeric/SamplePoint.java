package org.antiderive.internal.numeric;

import org.antiderive.internal.term.Sym;

/**
 * One of a fixed sequence of points. The first four have positive parameters; the later ones mix
 * signs. The variable alternates in sign and runs through small, middling and large values.
 *
 * @param index the place in the sequence, which decides the signs
 * @param attempt varies the sizes and leaves the signs as they are
 */
public record SamplePoint(int index, int attempt) implements Point {
  private static final int ALL_POSITIVE = 4;
  private static final double[] SIZES_OF_X = {0.6, 1.9, 0.25, 1.15, 4.1, 0.85, 2.8};

  @Override
  public double valueOf(Sym symbol) {
    double share = (scrambled(symbol, index * 1009L + attempt + 1) >>> 44) / 0x1p20;
    if (symbol.hasX()) {
      double size = SIZES_OF_X[(index / 2 + attempt / 2) % SIZES_OF_X.length] * (0.8 + 0.4 * share);
      return rounded(index % 2 == 0 ? size : -size);
    }
    // Points two apart have opposite parameters, so each one meets both signs of x with both of its
    // own.
    boolean negative =
        index >= ALL_POSITIVE
            && (scrambled(symbol, -(index / 2 + index % 2 * 101) / 2) < 0) == (index / 2 % 2 == 0);
    return rounded((negative ? -1 : 1) * (0.35 + 2.1 * share));
  }

  @Override
  public boolean isGeneric() {
    return true;
  }

  /** Five decimals, the last one odd: short enough to quote, and never a simple fraction. */
  private static double rounded(double value) {
    return (Math.round(value * 1e5) | 1) / 1e5;
  }

  private static long scrambled(Sym symbol, long salt) {
    long bits = symbol.hashCode() * 0x9E3779B97F4A7C15L + salt * 0xD1B54A32D192ED03L;
    bits = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
    bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
    return bits ^ (bits >>> 31);
  }
}

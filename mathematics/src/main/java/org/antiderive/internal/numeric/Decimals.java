package org.antiderive.internal.numeric;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Term;
import org.apfloat.Apcomplex;
import org.jspecify.annotations.Nullable;

/** Writes numbers as decimals with no more digits than are right. */
public final class Decimals {
  private Decimals() {}

  /** The value of a constant; null if it has none, or none within the range of doubles. */
  public static @Nullable String of(Term constant, int digits) {
    if (constant instanceof Num number) {
      return text(
          new BigDecimal(number.numerator())
              .divide(new BigDecimal(number.denominator()), new MathContext(digits)),
          BigDecimal.ZERO,
          digits);
    }
    Complex value =
        Numeric.isConstant(constant)
            ? Numeric.value(constant, Point.NONE, Math.pow(10, -digits - 2))
            : null;
    if (value == null || (value.isZero() && !Numeric.vanishes(constant))) {
      return null;
    }
    Apcomplex parts = value.toApcomplex();
    return text(
        new BigDecimal(parts.real().toString()), new BigDecimal(parts.imag().toString()), digits);
  }

  /** A number that is known to within an error. */
  public static String of(double re, double im, double error, int digits) {
    int places = (int) Math.floor(-Math.log10(2 * error + Double.MIN_NORMAL));
    return text(rounded(re, places), rounded(im, places), digits);
  }

  private static BigDecimal rounded(double value, int places) {
    return BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_EVEN);
  }

  private static String text(BigDecimal re, BigDecimal im, int digits) {
    if (im.signum() == 0) {
      return text(re, digits);
    }
    String start =
        re.signum() == 0
            ? (im.signum() < 0 ? "-" : "")
            : text(re, digits) + (im.signum() < 0 ? " - " : " + ");
    return start + text(im.abs(), digits) + "*I";
  }

  private static String text(BigDecimal number, int digits) {
    BigDecimal rounded = number.round(new MathContext(digits)).stripTrailingZeros();
    boolean isWhole = rounded.scale() < 0 && rounded.precision() - rounded.scale() <= digits;
    return isWhole ? rounded.toPlainString() : rounded.toString().replace('E', 'e');
  }
}

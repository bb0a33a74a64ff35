package org.antiderive.internal.interval;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Objects;
import org.antiderive.internal.numeric.Numeric;
import org.antiderive.internal.numeric.Point;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Term;
import org.jspecify.annotations.Nullable;

/** Writes numbers as decimals with no more digits than are right. */
public final class Decimals {
  private static final int SPARE_DIGITS = 12;
  private static final int LARGEST_POWER = 999_999_999;

  private Decimals() {}

  /** The value of a constant; null if it has none, or if not even one digit can be found. */
  public static @Nullable String of(Term constant, int digits) {
    if (constant instanceof Num number) {
      return text(
          new BigDecimal(number.numerator())
              .divide(new BigDecimal(number.denominator()), new MathContext(digits)),
          digits);
    }
    return Numeric.isConstant(constant)
        ? of(Values.at(Point.NONE).best(constant, bits(digits) + 12), 1, digits)
        : null;
  }

  /** The bits that hold so many digits. */
  public static int bits(int digits) {
    return (int) Math.ceil(digits / Math.log10(2));
  }

  /**
   * The leading digits to which all the numbers in a box round; null if there are too few. A part
   * that is lost beside the other is left out.
   */
  public static @Nullable String of(Box value, int fewest, int most) {
    if (!value.isFinite()
        || (!value.isZero() && Math.abs(value.size().magnitude()) > LARGEST_POWER / 2)) {
      return null;
    }
    boolean isRealLarger = value.re().size().compareTo(value.im().size()) >= 0;
    BigDecimal larger = rounded(isRealLarger ? value.re() : value.im(), fewest, most);
    if (larger == null) {
      return null;
    }
    BigDecimal smaller =
        Objects.requireNonNullElse(
            rounded(isRealLarger ? value.im() : value.re(), 1, most), BigDecimal.ZERO);
    return isRealLarger ? text(larger, smaller, most) : text(smaller, larger, most);
  }

  private static @Nullable BigDecimal rounded(Interval part, int fewest, int most) {
    if (part.sign() == 0) {
      return part.isZero() ? BigDecimal.ZERO : null;
    }
    BigDecimal lo = decimal(part.lo(), most + SPARE_DIGITS);
    BigDecimal hi = decimal(part.hi(), most + SPARE_DIGITS);
    for (int digits = most; digits >= Math.min(fewest, most); digits--) {
      MathContext context = new MathContext(digits);
      // Around a tie, either neighbour is as good a rounding as the other.
      if (lo.round(context).compareTo(hi.round(context)) == 0
          || part.isAccurate(bits(digits) + 10)) {
        return hi.round(context);
      }
    }
    return null;
  }

  static BigDecimal decimal(Dyadic number, int digits) {
    if (number.signum() == 0) {
      return BigDecimal.ZERO;
    }
    long power = number.magnitude() - number.length() - 1;
    if (Math.abs(power) > LARGEST_POWER) {
      throw new ArithmeticException("a number is beyond the range of decimals");
    }
    MathContext context = new MathContext(digits + 2);
    return new BigDecimal(number.scaled(-power))
        .multiply(BigDecimal.valueOf(2).pow((int) power, context), context);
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

  /** A whole number is padded with zeros only where those are right digits. */
  private static String text(BigDecimal number, int digits) {
    BigDecimal stripped = number.stripTrailingZeros();
    boolean isWhole =
        stripped.scale() < 0
            && number.scale() >= 0
            && stripped.precision() - stripped.scale() <= digits;
    return isWhole ? stripped.toPlainString() : stripped.toString().replace('E', 'e');
  }
}

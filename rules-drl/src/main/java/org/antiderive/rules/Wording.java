package org.antiderive.rules;

import com.google.common.base.Ascii;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.antiderive.internal.numeric.Complex;

/** Writes values for the messages of findings. */
final class Wording {
  private static final int LONGEST_VALUE = 120;
  private static final MathContext DIGITS = new MathContext(6);

  private Wording() {}

  /** As in {@code a = 2, n = 1/2}. */
  static String values(Map<String, ?> values) {
    return new TreeMap<>(values)
        .entrySet().stream()
            .map(entry -> entry.getKey() + " = " + value(entry.getValue()))
            .collect(Collectors.joining(", "));
  }

  /** The same after " for ", or nothing where a form has no slots. */
  static String forValues(Map<String, ?> values) {
    return values.isEmpty() ? "" : " for " + values(values);
  }

  static String value(Object value) {
    if (value instanceof Double real) {
      return Double.isFinite(real)
          ? new BigDecimal(real, DIGITS).stripTrailingZeros().toString().replace("E+", "E")
          : real.toString();
    }
    if (value instanceof Complex number) {
      return number.im() == 0
          ? value(number.re())
          : value(number.re())
              + (number.im() < 0 ? " - " : " + ")
              + value(Math.abs(number.im()))
              + "*I";
    }
    return Ascii.truncate(value.toString(), LONGEST_VALUE, "...");
  }
}

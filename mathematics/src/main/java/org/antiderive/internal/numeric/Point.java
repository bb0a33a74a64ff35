package org.antiderive.internal.numeric;

import java.util.Map;
import org.antiderive.internal.term.Sym;

/** Real values for symbols. */
@FunctionalInterface
public interface Point {
  /** The point for constants: it gives no symbol a value. */
  Point NONE = of(Map.of());

  /** Throws {@link ArithmeticException} for a symbol that has no value. */
  double valueOf(Sym symbol);

  /**
   * Whether the point is a random sample, at which unknown functions may take random values too.
   */
  default boolean isGeneric() {
    return false;
  }

  static Point of(Map<Sym, Double> values) {
    return symbol -> {
      Double value = values.get(symbol);
      if (value == null) {
        throw new ArithmeticException(symbol + " has no value");
      }
      return value;
    };
  }

  /** This point with another value for x. */
  default Point at(double x) {
    return with(Map.of(Sym.X, x));
  }

  /** This point with other values for some symbols. */
  default Point with(Map<Sym, Double> values) {
    Point base = this;
    return new Point() {
      @Override
      public double valueOf(Sym symbol) {
        Double value = values.get(symbol);
        return value != null ? value : base.valueOf(symbol);
      }

      @Override
      public boolean isGeneric() {
        return base.isGeneric();
      }
    };
  }
}

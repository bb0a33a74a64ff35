package org.antiderive.internal.definite;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.antiderive.internal.calculus.Derivative;
import org.antiderive.internal.interval.Box;
import org.antiderive.internal.interval.Enclosure;
import org.antiderive.internal.interval.Interval;
import org.antiderive.internal.interval.Values;
import org.antiderive.internal.numeric.Point;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Term;

/** The real or the imaginary part of a term that is analytic on a piece, with its derivatives. */
final class RealFunction {
  private static final int HIGHEST_ORDER = 8;

  /** A derivative that is larger than this is not differentiated again, unless it is the first. */
  private static final int LARGEST = 250;

  private final List<Term> derivatives = new ArrayList<>();
  private final boolean isImaginary;
  private final Point point;
  private final Map<Term, Integer> signs;

  RealFunction(Term term, boolean isImaginary, Point point, Map<Term, Integer> signs) {
    derivatives.add(term);
    this.isImaginary = isImaginary;
    this.point = point;
    this.signs = signs;
  }

  static boolean isElementary(Term term) {
    return !term.any(part -> part instanceof Call && part.hasX() && !part.is("elementary"));
  }

  Term term() {
    return derivatives.get(0);
  }

  Point point() {
    return point;
  }

  boolean isImaginary() {
    return isImaginary;
  }

  /** Whether the derivative of this order can be had. */
  boolean has(int order) {
    while (derivatives.size() <= Math.min(order, HIGHEST_ORDER)) {
      Term last = derivatives.get(derivatives.size() - 1);
      if (derivatives.size() > 2 && (last.size() > LARGEST || !isElementary(last))) {
        return false;
      }
      derivatives.add(Derivative.of(last));
    }
    return order < derivatives.size();
  }

  /** A derivative that it {@link #has}. */
  Term derivative(int order) {
    return derivatives.get(order);
  }

  Enclosure over(Interval x) {
    return Enclosure.over(point, x, signs);
  }

  Interval range(int order, Enclosure enclosure) {
    if (!has(order)) {
      return Interval.WHOLE;
    }
    Box box = enclosure.of(derivatives.get(order));
    return isImaginary ? box.im() : box.re();
  }

  int sign(int order, Values values) {
    if (!has(order)) {
      throw new ArithmeticException("a zero has too high an order");
    }
    Term derivative = derivatives.get(order);
    return isImaginary ? values.imaginarySign(derivative) : values.sign(derivative);
  }

  /** The order of the first derivative that is not zero at a place; 0 if none is found. */
  int multiplicity(Values values) {
    int order = 0;
    try {
      while (sign(order, values) == 0) {
        order++;
      }
    } catch (ArithmeticException notFinite) {
      // An infinite derivative is not zero either.
      return has(order) ? order : 0;
    }
    return order;
  }
}

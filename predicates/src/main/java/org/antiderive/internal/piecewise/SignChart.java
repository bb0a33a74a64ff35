package org.antiderive.internal.piecewise;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.antiderive.internal.term.Term;

/**
 * The sign of a function, which is that of {@code sign} times the product of x - p over the points.
 * A zero or pole at which the sign stays is listed twice.
 */
record SignChart(int sign, List<Term> points) {
  static SignChart constant(int sign) {
    return new SignChart(sign, List.of());
  }

  SignChart times(SignChart other) {
    return new SignChart(
        sign * other.sign, Stream.concat(points.stream(), other.points.stream()).toList());
  }

  SignChart times(int factor) {
    return new SignChart(sign * factor, points);
  }

  /** The points at which the sign changes. */
  List<Term> changes() {
    return points.stream()
        .distinct()
        .filter(p -> Collections.frequency(points, p) % 2 == 1)
        .toList();
  }

  /** The sign on an interval that holds none of those points. */
  int signOn(Span span, Region region) {
    int result = sign;
    for (Term point : changes()) {
      result *=
          !point.equals(span.hi())
                  && (point.equals(span.lo()) || region.compare(point, span.lo()) <= 0)
              ? 1
              : -1;
    }
    return result;
  }

  static boolean isOdd(Term integer) {
    return integer.coefficient().numerator().testBit(0);
  }
}

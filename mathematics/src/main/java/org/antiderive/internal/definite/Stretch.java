package org.antiderive.internal.definite;

import java.util.List;
import org.antiderive.internal.numeric.Point;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * Half of a piece, or all of an infinite one, with the integrand as a function of the distance from
 * its finite end.
 *
 * @param length null if it is infinite
 */
record Stretch(Term integrand, @Nullable Term length) {
  /** The stretches of a piece; places with no closed form are taken to so many bits. */
  static List<Stretch> of(Piece piece, Term integrand, Point point, int bits) {
    Place from = piece.from().place();
    Place to = piece.to().place();
    Term smooth = piece.smooth(integrand);
    if (from.isInfinite() && to.isInfinite()) {
      return List.of(
          new Stretch(smooth, null), new Stretch(Shift.of(smooth, Num.ZERO, -1, point), null));
    }
    Term half =
        from.isInfinite() || to.isInfinite()
            ? null
            : to.toTerm(bits).minus(from.toTerm(bits)).times(Num.HALF);
    return piece.ends().stream()
        .filter(end -> !end.place().isInfinite())
        .map(
            end -> new Stretch(Shift.of(smooth, end.place().toTerm(bits), end.side(), point), half))
        .toList();
  }
}

package org.antiderive.internal.definite;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.calculus.Derivative;
import org.antiderive.internal.interval.Box;
import org.antiderive.internal.interval.Interval;
import org.antiderive.internal.limit.Rectangular;
import org.antiderive.internal.numeric.Point;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Power;
import org.antiderive.internal.term.Product;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;

/**
 * Cuts a piece wherever the integrand may have a narrow peak or a steep step, so that quadrature
 * cannot miss one: where a guard is least, where an exponent or a function's argument is zero or
 * stationary, and where a product of steep factors is greatest.
 */
final class Landmarks {
  /** A term whose values on a piece stay within 2^this of each other makes nothing narrow. */
  private static final int MILD_BITS = 5;

  private final Piece piece;
  private final Point point;
  private final Set<Term> marks = new LinkedHashSet<>();
  private final List<Guard> axes = new ArrayList<>();

  private Landmarks(Piece piece, Point point) {
    this.piece = piece;
    this.point = point;
  }

  static List<Piece> cut(Piece piece, Term integrand, Point point) {
    Landmarks landmarks = new Landmarks(piece, point);
    Term smooth = piece.smooth(integrand);
    Guards.of(smooth).stream()
        .filter(guard -> guard.kind() == Guard.Kind.ZERO && !guard.isExempt(piece))
        .forEach(guard -> landmarks.ofGuard(guard.term()));
    smooth.visit(landmarks::ofPart);
    List<Guard> guards =
        landmarks.marks.stream()
            .flatMap(mark -> Guards.zeroGuards(mark).stream())
            .distinct()
            .toList();
    return new Partition(List.of(piece), List.of(), point)
        .cutFor(guards, false)
        .cutFor(landmarks.axes, false)
        .pieces();
  }

  private void ofGuard(Term guard) {
    if (!RealFunction.isElementary(guard)) {
      return; // its search would cost too much, and a near pole has flanks that quadrature climbs
    }
    if (piece.values().imaginarySign(guard) != 0) {
      Box range = piece.range(guard, point);
      if (!isMild(range.re()) && !isMild(range.im())) {
        ofComplexGuard(guard);
      }
    } else if (guard instanceof Sum && !isMild(piece.range(guard, point).re())) {
      mark(Derivative.of(guard));
    }
  }

  /** Where the modulus has no closed form, a guard that passes near zero is caught on an axis. */
  private void ofComplexGuard(Term guard) {
    try {
      Rectangular parts = RealParts.of(guard, point);
      mark(Derivative.of(parts.re().pow(2).plus(parts.im().pow(2))));
    } catch (ArithmeticException noClosedForm) {
      for (int turn = 0; turn < 4; turn++) {
        axes.add(Guard.of(guard.times(Terms.I.pow(turn)), Guard.Kind.CUT));
      }
    }
  }

  private static boolean isMild(Interval range) {
    return range.sign() != 0
        && range.size().magnitude() - range.abs().lo().magnitude() <= MILD_BITS;
  }

  private void ofPart(Term part) {
    if (!part.hasX() || Guards.isCircular(part) || part.isCall("log") || part.isCall(Call.LIST)) {
      return;
    }
    if (part instanceof Call) {
      part.args().stream().filter(this::travelsFar).forEach(this::ofArgument);
    } else if (part instanceof Power && isSteep(part)) {
      ofArgument(
          part.base().hasX()
              ? part.exponent().times(Terms.call("log", part.base()))
              : part.exponent());
    } else if (part instanceof Product && part.args().some(this::isSteep)) {
      List<Term> rates =
          part.args().stream()
              .filter(
                  factor ->
                      factor.hasX()
                          && !factor.any(
                              inner ->
                                  Guards.isCircular(inner)
                                      || inner.equals(Terms.I)
                                      || (inner instanceof Call
                                          && inner.hasX()
                                          && !inner.is("elementary"))))
              .map(
                  factor ->
                      Derivative.of(factor.exponent().times(Terms.call("log", factor.base()))))
              .toList();
      if (rates.size() > 1) {
        mark(Terms.sum(rates));
      }
    }
  }

  private void ofArgument(Term argument) {
    if (piece.values().imaginarySign(argument) != 0 && !Expansion.isPolynomial(argument)) {
      ofComplexGuard(argument);
      return;
    }
    Term real =
        piece.values().imaginarySign(argument) == 0 ? argument : RealParts.of(argument, point).re();
    if (!real.any(part -> part.isCall("log"))) {
      mark(real);
    }
    mark(Derivative.of(real));
  }

  private boolean isSteep(Term power) {
    return power instanceof Power
        && power.hasX()
        && (power.exponent().hasX()
            ? travelsFar(power.exponent().times(Terms.call("log", power.base())))
            : piece.values().rough(power.exponent()).size().magnitude() > MILD_BITS);
  }

  private boolean travelsFar(Term argument) {
    return argument.hasX() && piece.range(argument, point).re().width().magnitude() > MILD_BITS - 1;
  }

  private void mark(Term term) {
    boolean isFlat = !term.hasX() || piece.values().isZero(term);
    if (!isFlat) {
      marks.add(
          Expansion.isRational(term) && !Guards.hasHighPower(term)
              ? Simplify.numerator(Simplify.together(term))
              : term);
    }
  }
}

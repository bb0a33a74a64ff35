package org.antiderive.internal.powers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.antiderive.internal.algebra.Field;
import org.antiderive.internal.algebra.Poly;
import org.antiderive.internal.algebra.Ratio;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Scope;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * Hermite's reduction for a product of powers: subtracts derivatives of similar products until
 * every numeric exponent lies in [-1, 0] and the numerator has the least possible degree.
 */
public final class Reduction {

  private final PowerProduct product;
  private final Field field;
  private final List<Piece> pieces;
  private final int[] raised;
  private final List<Term> done = new ArrayList<>();
  private final Map<Integer, Poly> inverses = new HashMap<>();
  private Poly numerator;

  private Reduction(PowerProduct product, Predicate<Piece> keepsItsPower) {
    this.product = product;
    field = product.field;
    pieces = product.pieces;
    raised = new int[pieces.size()];
    numerator = Poly.constant(field.one());
    for (int at = 0; at < raised.length; at++) {
      Piece piece = pieces.get(at);
      if (piece.integerExponent() > 0 && !keepsItsPower.test(piece)) {
        numerator = numerator.multiply(piece.polynomial().power(piece.integerExponent()));
        raised[at] = -piece.integerExponent();
      }
    }
  }

  /** {g, h} with u = g' + h and h reduced; null if u is no product of powers, or is reduced. */
  public static @Nullable Term reduce(Term u) {
    PowerProduct product = PowerProduct.of(u, PowerProduct.Detail.COPRIME);
    if (product == null) {
      return null;
    }
    // A high power of a linear form is shorter than its expansion, in the answer too.
    Optional<Piece> kept =
        product.pieces.stream()
            .skip(1)
            .filter(piece -> piece.degree() == 1 && piece.integerExponent() > 2)
            .max(Comparator.comparing(Piece::integerExponent));
    Reduction reduction = new Reduction(product, piece -> kept.equals(Optional.of(piece)));
    reduction.run();
    return reduction.done.isEmpty()
        ? null
        : Terms.list(Terms.sum(reduction.done), reduction.rest());
  }

  /** {g, h} as from {@link #reduce}, but only the polynomial factor changes and no exponent. */
  public static @Nullable Term reduceDegree(Term u) {
    PowerProduct product = PowerProduct.of(u, PowerProduct.Detail.COPRIME);
    if (product == null) {
      return null;
    }
    Reduction reduction = new Reduction(product, piece -> false);
    Telescoper.Split split = reduction.telescoper().lowerDegree(reduction.numerator);
    reduction.emit(split.multiplier());
    reduction.numerator = split.rest();
    return reduction.done.isEmpty()
        ? null
        : Terms.list(Terms.sum(reduction.done), reduction.rest());
  }

  /** An antiderivative of u that is a polynomial times all its higher powers, each raised by 1. */
  public static @Nullable Term primitive(Term u) {
    PowerProduct product = PowerProduct.of(u, PowerProduct.Detail.COPRIME);
    if (product == null || !mayBeExact(product)) {
      return null;
    }
    Reduction reduction = new Reduction(product, piece -> piece.integerExponent() > 1);
    Poly multiplier = reduction.telescoper().solve(reduction.numerator);
    if (multiplier == null) {
      return null;
    }
    reduction.emit(multiplier);
    return Terms.sum(reduction.done);
  }

  /** A simple pole gives a logarithm, and the degrees must leave room for a multiplier. */
  private static boolean mayBeExact(PowerProduct product) {
    int free = product.points(piece -> piece.exponent().isOne());
    int kept = product.points(piece -> !piece.exponent().isOne() && !piece.exponent().isZero());
    return kept > 0
        && product.points(piece -> piece.integerExponent() == -1) == 0
        && (free >= kept - 1
            || (product.degree() instanceof Num degree
                && degree.isInt()
                && degree.intValue() <= free - kept));
  }

  private void run() {
    while (!numerator.isZero()) {
      Scope.check();
      int pole = nextPole();
      int zero = nextZero();
      if (pole >= 0 && (zero < 0 || !overshoots(pole))) {
        raise(pole);
        continue;
      }
      if (pole < 0) {
        Telescoper.Split split = telescoper().lowerDegree(numerator);
        emit(split.multiplier());
        numerator = split.rest();
      }
      if (zero < 0) {
        return;
      }
      numerator = numerator.multiply(pieces.get(zero).polynomial());
      move(zero, -1);
    }
  }

  private Term exponent(int index) {
    return pieces.get(index).exponent().plus(Num.of(raised[index]));
  }

  private void move(int index, int by) {
    raised[index] += by;
    if (exponent(index).isZero()) {
      inverses.clear();
    }
  }

  /** A piece with an exponent below -1, one of highest degree first. */
  private int nextPole() {
    int best = -1;
    for (int at = 0; at < raised.length; at++) {
      if (exponent(at) instanceof Num power
          && power.compareValue(Num.MINUS_ONE) < 0
          && (best < 0 || pieces.get(at).degree() >= pieces.get(best).degree())) {
        best = at;
      }
    }
    return best;
  }

  /** A piece with a positive exponent, one of lowest degree first. */
  private int nextZero() {
    int best = -1;
    for (int at = 0; at < raised.length; at++) {
      if (exponent(at) instanceof Num power
          && power.signum() > 0
          && (best < 0
              || power.isInteger()
              || pieces.get(at).degree() < pieces.get(best).degree())) {
        best = at;
      }
    }
    return best;
  }

  /**
   * Whether raising a pole now would give a term that outgrows the antiderivative at infinity.
   * Later terms would have to cancel it, so lowering a positive power first gives a shorter answer.
   */
  private boolean overshoots(int pole) {
    double powers = 0;
    int bases = 0;
    for (int at = 0; at < raised.length; at++) {
      if (!exponent(at).isZero()) {
        powers +=
            exponent(at) instanceof Num power ? power.doubleValue() * pieces.get(at).degree() : 0;
        bases += pieces.get(at).degree();
      }
    }
    return pieces.get(pole).degree() - 1 + bases + powers
        > Math.max(0, numerator.degree() + powers + 1) + 1e-9;
  }

  private void raise(int pole) {
    Poly base = pieces.get(pole).polynomial();
    Poly residue = numerator.remainder(base);
    if (!residue.isZero()) {
      Poly multiplier =
          residue
              .multiply(inverses.computeIfAbsent(pole, this::inverseWeight))
              .remainder(base)
              .multiply(field.of(exponent(pole).plus(Num.ONE)).inverse());
      numerator = telescoper().rest(numerator, multiplier);
      emit(multiplier);
    }
    numerator = numerator.quotient(base);
    move(pole, 1);
  }

  /** The inverse, modulo a piece, of its derivative times the other pieces. */
  private Poly inverseWeight(int pole) {
    Poly base = pieces.get(pole).polynomial();
    Poly inverse = base.derivative().inverseModulo(base);
    for (int at = 0; at < raised.length; at++) {
      if (at != pole && !exponent(at).isZero()) {
        inverse = inverse.multiply(pieces.get(at).polynomial().inverseModulo(base)).remainder(base);
      }
    }
    return inverse;
  }

  private Telescoper telescoper() {
    List<Poly> bases = new ArrayList<>();
    List<Ratio> exponents = new ArrayList<>();
    for (int at = 0; at < raised.length; at++) {
      if (!exponent(at).isZero()) {
        bases.add(pieces.get(at).polynomial());
        exponents.add(field.of(exponent(at)));
      }
    }
    return new Telescoper(field, bases, exponents);
  }

  private void emit(Poly multiplier) {
    if (!multiplier.isZero()) {
      int[] next = raised.clone();
      for (int at = 0; at < next.length; at++) {
        next[at] += exponent(at).isZero() ? 0 : 1;
      }
      done.add(Terms.product(List.of(product.spell(next, multiplier), product.inverseSlope())));
    }
  }

  private Term rest() {
    return numerator.isZero() ? Num.ZERO : product.spell(raised, numerator);
  }
}

package org.antiderive.internal.powers;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.Field;
import org.antiderive.internal.algebra.Poly;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/** Splits the rational part of a product of powers at its poles. */
public final class PartialFractions {
  private final PowerProduct product;
  private final Field field;
  private final List<Piece> pieces;

  /** The exponents of the rational part. What is left of a numeric exponent lies in (-1, 0]. */
  private final int[] orders;

  private final int[] bare;

  private PartialFractions(PowerProduct product) {
    this.product = product;
    field = product.field;
    pieces = product.pieces;
    orders = new int[pieces.size()];
    bare = new int[pieces.size()];
    for (int at = 0; at < orders.length; at++) {
      bare[at] =
          pieces.get(at).exponent() instanceof Num exponent
              ? exponent.negate().floor().intValue()
              : 0;
      orders[at] = -bare[at];
    }
  }

  /**
   * u as a sum with one pole in each term; null if it has that form already. Denominators are
   * factored as polynomials in a power of x if that splits anything, and in x otherwise.
   */
  public static @Nullable Term of(Term u) {
    PowerProduct product = PowerProduct.of(u, PowerProduct.Detail.POLES);
    if (product == null) {
      return null;
    }
    Term sum = new PartialFractions(product).split();
    if (!isProgress(u, sum) && !product.step.isOne() && Expansion.isRational(u)) {
      product = PowerProduct.of(u, PowerProduct.Detail.POLES_IN_X);
      sum = product == null ? u : new PartialFractions(product).split();
    }
    return isProgress(u, sum) ? sum : null;
  }

  /** Whether a sum has several terms, or one from which a factor has cancelled. */
  private static boolean isProgress(Term u, Term sum) {
    return sum instanceof Sum || degreeBelow(sum) < degreeBelow(u);
  }

  private static long degreeBelow(Term product) {
    long degree = 0;
    for (Term factor : product.factors()) {
      if (factor.exponent() instanceof Num exponent && exponent.isInt() && exponent.signum() < 0) {
        NavigableMap<Integer, Term> base = Expansion.coefficients(factor.base());
        degree -= base == null || base.isEmpty() ? 0 : (long) exponent.intValue() * base.lastKey();
      }
    }
    return degree;
  }

  private Term split() {
    List<Term> terms = new ArrayList<>();
    int degree = 0;
    for (int at = 0; at < orders.length; at++) {
      degree = Math.addExact(degree, Math.multiplyExact(orders[at], pieces.get(at).degree()));
      if (orders[at] < 0) {
        terms.add(pieces.get(at).degree() == 1 ? atLinearPole(at) : atPole(at));
      }
    }
    if (degree >= 0) {
      terms.add(polynomialPart(degree));
    }
    return Terms.sum(terms);
  }

  /** The Laurent series at the root, which keeps the powers of the other pieces factored. */
  private Term atLinearPole(int pole) {
    int order = -orders[pole];
    Poly series = Poly.constant(field.one());
    for (int at = 0; at < orders.length; at++) {
      if (at != pole && orders[at] != 0) {
        Poly local = pieces.get(at).polynomial().inPowersOf(pieces.get(pole).polynomial(), order);
        series = series.multiply(truncatedPower(local, orders[at], order), order);
      }
    }
    return inPowers(series, pole, -order);
  }

  private static Poly truncatedPower(Poly series, int exponent, int order) {
    return exponent == 1
        ? series
        : series.power(
            exponent, exponent < 0 ? order : Math.min(order, series.degree() * exponent + 1));
  }

  private Term atPole(int pole) {
    Poly base = pieces.get(pole).polynomial();
    Poly modulus = base.power(-orders[pole]);
    Poly numerator = Poly.constant(field.one());
    Poly others = numerator;
    Poly inverse = numerator;
    for (int at = 0; at < orders.length; at++) {
      Poly piece = pieces.get(at).polynomial();
      if (orders[at] > 0) {
        numerator = numerator.multiply(piece.power(orders[at])).remainder(modulus);
      } else if (at != pole && orders[at] < 0) {
        others = orders[pole] == -1 ? others : others.multiply(piece.power(-orders[at]));
        Poly once = piece.inverseModulo(base);
        for (int count = orders[at]; count < 0; count++) {
          inverse = inverse.multiply(once).remainder(base);
        }
      }
    }
    Poly total = Poly.constant(field.zero());
    for (int k = 0; k < -orders[pole]; k++) {
      Poly digit = numerator.remainder(base).multiply(inverse).remainder(base);
      total = total.add(digit.multiply(base.power(k)));
      numerator =
          k + 1 < -orders[pole]
              ? numerator.subtract(digit.multiply(others)).quotient(base)
              : numerator;
    }
    int[] raised = bare.clone();
    raised[pole] += orders[pole];
    return total.isZero() ? Num.ZERO : product.spell(raised, total);
  }

  /** In powers of a lone linear radicand, or else of whichever linear piece is shorter. */
  private Term polynomialPart(int degree) {
    int branchPoints = product.points(Piece::isBranch);
    if (branchPoints == 1) {
      int branch = Iterables.indexOf(pieces, Piece::isBranch);
      return inPowers(atInfinity(branch, degree), branch, 0);
    }
    if (branchPoints > 1) {
      return product.spell(bare, atInfinity(0, degree));
    }
    int best = 0;
    for (int at = 1; at < orders.length; at++) {
      best = pieces.get(at).degree() == 1 && orders[at] > Math.max(2, orders[best]) ? at : best;
    }
    if (best == 0) {
      return inPowers(atInfinity(0, degree), 0, 0);
    }
    Term shifted = inPowers(atInfinity(best, degree), best, 0);
    return 2 * orders[best] > degree + 2
        ? shifted
        : Simplify.smallest(inPowers(atInfinity(0, degree), 0, 0), shifted);
  }

  /** The polynomial part in powers of a linear piece, from the series in its reciprocal. */
  private Poly atInfinity(int linear, int degree) {
    // Its own positive power only shifts the series, so it costs no terms.
    int length = degree + 1 - Math.max(0, lowestPower(linear));
    Poly series = Poly.constant(field.one());
    for (int at = 0; at < orders.length; at++) {
      if (at != linear && orders[at] != 0) {
        Poly piece = pieces.get(at).polynomial();
        Poly local = piece.inPowersOf(pieces.get(linear).polynomial(), piece.degree() + 1);
        series = series.multiply(truncatedPower(local.reversed(), orders[at], length), length);
      }
    }
    Poly fromTop = series;
    return Poly.of(field, degree, k -> fromTop.coefficient(degree - k));
  }

  private int lowestPower(int linear) {
    return Arrays.stream(orders).allMatch(order -> order >= 0) ? orders[linear] : 0;
  }

  private Term inPowers(Poly series, int linear, int lowest) {
    List<Term> terms = new ArrayList<>();
    int[] raised = bare.clone();
    for (int k = 0; k <= series.degree(); k++) {
      if (!series.coefficient(k).isZero()) {
        raised[linear] = bare[linear] + lowest + k;
        terms.add(series.coefficient(k).factored().toTerm().times(product.spell(raised)));
      }
    }
    return Terms.sum(terms);
  }
}

package org.antiderive.internal.powers;

import java.util.function.Function;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Term;
import org.jspecify.annotations.Nullable;

/** Counts of the special points of a product of powers of polynomials in a power of x. */
public final class Singularities {
  private Singularities() {}

  /** The genus of its Riemann surface; null for symbolic exponents. */
  public static @Nullable Term genus(Term u) {
    return measure(u, PowerProduct::genus);
  }

  /** The number of its values at one point; null for symbolic exponents. */
  public static @Nullable Term sheets(Term u) {
    return measure(u, PowerProduct::sheets);
  }

  /** The number of its finite branch points. */
  public static @Nullable Term branchPoints(Term u) {
    return measure(u, product -> Num.of(product.points(Piece::isBranch)));
  }

  /** The number of its finite zeros of integer order, counted with that order. */
  public static @Nullable Term zeros(Term u) {
    return measure(
        u,
        product ->
            Num.of(
                product.pieces.stream()
                    .mapToLong(
                        piece -> (long) piece.degree() * Math.max(0, piece.integerExponent()))
                    .sum()));
  }

  /** The number of its finite poles, each counted once. */
  public static @Nullable Term poles(Term u) {
    return measure(u, product -> Num.of(product.points(Piece::isPole)));
  }

  /** The number of irreducible polynomials in its denominator. */
  public static @Nullable Term denominators(Term u) {
    PowerProduct product = PowerProduct.of(u, PowerProduct.Detail.POLES);
    return product == null ? null : Num.of(product.pieces.stream().filter(Piece::isPole).count());
  }

  private static @Nullable Term measure(Term u, Function<PowerProduct, @Nullable Term> count) {
    PowerProduct product = PowerProduct.of(u, PowerProduct.Detail.COPRIME);
    return product == null ? null : count.apply(product);
  }
}

package org.antiderive.internal.curve;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import org.antiderive.internal.algebra.Poly;
import org.antiderive.internal.term.Scope;
import org.jspecify.annotations.Nullable;

/**
 * Finite points of the hyperelliptic curve y^2 = F with multiplicities, no two of them opposite.
 *
 * @param asymptote the polynomial part of y at infinity, or 0 where the constants do not hold it
 */
record Divisor(Poly curve, Poly asymptote, List<Points> parts) {
  /** The highest multiple of a divisor that is tried; the branch points double its reach. */
  static final int MAX_ORDER = 12;

  /** The most points of a divisor. A higher multiple may have half as many. */
  static final int MAX_DEGREE = 48;

  /** The steps that are taken past a reduced divisor, for one of no points and for any other. */
  static final int MAX_PERIOD = 40;

  static final int MAX_DRIFT = 6;

  /** The points at the zeros of a polynomial where y has the value of another. */
  record Points(Poly zeros, Poly height, int count) {}

  /** A + B*y, which vanishes to that multiple of the divisor, and else only at branch points. */
  record Generator(Poly a, Poly b, int multiple) {}

  /** One level, quotient + scale/(...), of a continued fraction. The scales keep numbers small. */
  private record Step<T>(T quotient, T scale) {}

  /** Where an expansion ends: the multiple, the sign of the asymptote, and the number of steps. */
  private record Ending(int multiple, int sign, int steps) {}

  /** The function for the least multiple that has one, up to a bound; null if none is found. */
  @Nullable Generator generator(int highest) {
    Ending ending = PrimeField.compute(field -> search(Polynomials.modulo(field), highest));
    if (ending == null) {
      return null;
    }
    Multiples<Poly> multiples = new Multiples<>(Polynomials.EXACT);
    for (int count = 0; count < ending.multiple; count++) {
      multiples.advance();
    }
    List<Step<Poly>> quotients = multiples.expand(ending.sign, ending.steps);
    if (quotients == null) {
      return null;
    }
    Poly one = Poly.constant(curve.field().one());
    Poly above = one;
    Poly below = Poly.constant(curve.field().zero());
    for (Step<Poly> step : Lists.reverse(quotients)) {
      Poly next = step.quotient.multiply(above).add(step.scale.multiply(below));
      below = above;
      above = next;
    }
    Poly a = multiples.u.multiply(above).subtract(multiples.v.multiply(below));
    return new Generator(a, below, ending.multiple);
  }

  private int degree() {
    return parts.stream().mapToInt(part -> part.count * part.zeros.degree()).sum();
  }

  private <T> @Nullable Ending search(Polynomials<T> ring, int highest) {
    Multiples<T> multiples = new Multiples<>(ring);
    for (int multiple = 1;
        multiple <= highest && multiple * degree() <= (multiple == 1 ? MAX_DEGREE : MAX_DEGREE / 2);
        multiple++) {
      multiples.advance();
      Ending best = null;
      int drift = parts.isEmpty() ? MAX_PERIOD : MAX_DRIFT;
      for (int sign = 1; sign >= (asymptote.isZero() || parts.isEmpty() ? 1 : -1); sign -= 2) {
        List<Step<T>> quotients = multiples.expand(sign, multiple * degree() / 2 + drift);
        if (quotients != null && (best == null || quotients.size() < best.steps)) {
          best = new Ending(multiple, sign, quotients.size());
        }
      }
      if (best != null) {
        return best;
      }
    }
    return null;
  }

  /** The multiples of the divisor in Mumford's form: y = v at the zeros of u. */
  private final class Multiples<T> {
    private final Polynomials<T> ring;
    private final T f;
    private final T root;
    private final T zero;
    private final T step;
    private final T newton;
    private T u;
    private T v;

    Multiples(Polynomials<T> ring) {
      this.ring = ring;
      f = ring.of(curve);
      root = ring.of(asymptote);
      zero = ring.subtract(f, f);
      u = ring.of(Poly.constant(curve.field().one()));
      v = zero;
      T support = u;
      T product = u;
      for (Points part : parts) {
        // The Chinese remainder theorem joins the heights.
        T zeros = ring.of(part.zeros);
        T gap = ring.subtract(ring.of(part.height), v);
        T scale = ring.multiply(gap, ring.inverseModulo(support, zeros));
        v = ring.add(v, ring.multiply(support, ring.remainder(scale, zeros)));
        support = ring.multiply(support, zeros);
        for (int count = 0; count < part.count; count++) {
          product = ring.multiply(product, zeros);
        }
      }
      step = product;
      newton = parts.isEmpty() ? zero : ring.inverseModulo(ring.add(v, v), support);
    }

    /** Hensel's lifting of the square root gains one order at each point in each round. */
    void advance() {
      u = ring.multiply(u, step);
      T error = ring.remainder(ring.subtract(f, ring.multiply(v, v)), u);
      for (int round = 0; ring.degree(error) >= 0 && round < MAX_DEGREE; round++) {
        Scope.tick();
        v = ring.remainder(ring.add(v, ring.multiply(error, newton)), u);
        error = ring.remainder(ring.subtract(f, ring.multiply(v, v)), u);
      }
    }

    /**
     * The partial quotients of the continued fraction of (v + y)/u, up to a denominator that
     * divides F; null if there is none. The first steps are those of Cantor's reduction.
     */
    @Nullable List<Step<T>> expand(int sign, int steps) {
      T asymptotic = sign > 0 ? root : ring.subtract(zero, root);
      List<Step<T>> quotients = new ArrayList<>();
      T p = v;
      T q = u;
      while (quotients.size() < steps) {
        Scope.tick();
        boolean isReduced = 2 * ring.degree(q) <= ring.degree(f);
        T quotient = ring.quotient(ring.add(p, asymptotic), q);
        p = ring.subtract(ring.multiply(quotient, q), p);
        T next = ring.quotient(ring.subtract(f, ring.multiply(p, p)), q);
        q = ring.monic(next);
        quotients.add(new Step<>(quotient, ring.quotient(next, q)));
        if (ring.degree(ring.remainder(f, q)) < 0) {
          return quotients;
        }
        if (isReduced && asymptote.isZero()) {
          break;
        }
      }
      return null;
    }
  }
}

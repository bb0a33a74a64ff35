package org.antiderive.internal.curve;

import static org.antiderive.internal.curve.PrimeField.remainder;

import cc.redberry.rings.poly.univar.UnivariateDivision;
import cc.redberry.rings.poly.univar.UnivariateGCD;
import cc.redberry.rings.poly.univar.UnivariatePolynomialArithmetic;
import cc.redberry.rings.poly.univar.UnivariatePolynomialZp64;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.algebra.ZeroTest;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Scope;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * Searches for rational functions U such that a differential w is pulled back through U from a
 * differential with two branch points.
 *
 * <p>If a proposed V is a function of U, then so is H = (w/dlog(V))^n. By Lüroth's theorem V and H
 * generate a field with one generator, and its fibre through a point z is the greatest common
 * divisor of V(x) - V(z) and H(x) - H(z). All this is done modulo a prime.
 */
final class MapSearch {
  /** The most proposals for which that divisor is computed. */
  static final int MAX_TRIALS = 200;

  private static final long POINT = 1_234_577;
  private static final long OTHER_POINT = 987_654_323;

  private final PrimeField field;
  private final Differential differential;
  private final List<Place> places;
  private final int infinity;
  private final List<UnivariatePolynomialZp64> images;

  /** Row i holds, for each place j, the value of dlog(f_j) at place i, times a unit of that row. */
  private final long[][][] slopes;

  private MapSearch(Differential differential, PrimeField field) {
    this.field = field;
    this.differential = differential;
    places = differential.places();
    infinity = places.size() - 1;
    images = places.stream().map(place -> field.polynomial(place.polynomial())).toList();
    slopes = new long[places.size()][][];
    Arrays.setAll(slopes, this::slopesAt);
  }

  /** The maps that are found, at most one of each degree above 1. */
  static List<Pencil> find(Differential differential) {
    return Objects.requireNonNullElse(
        PrimeField.compute(field -> new MapSearch(differential, field).search()), List.of());
  }

  private List<Pencil> search() {
    List<Pencil> found = new ArrayList<>();
    int degree = 1;
    int trials = 0;
    for (int[] exponents : Fibres.quotients(places)) {
      if (degree(exponents) > degree && ramifiesInSight(exponents) && trials++ < MAX_TRIALS) {
        Scope.tick();
        UnivariatePolynomialZp64 fibre = fibre(exponents, POINT);
        if (fibre.degree() > degree && branchPoints(fibre, fibre(exponents, OTHER_POINT)) == 2) {
          degree = fibre.degree();
          Pencil pencil = exactly(exponents, degree);
          if (pencil != null) {
            found.add(pencil);
          }
        }
      }
    }
    return found;
  }

  private int degree(int[] exponents) {
    int degree = 0;
    for (int at = 0; at < exponents.length; at++) {
      degree += Math.max(0, exponents[at]) * places.get(at).degree();
    }
    return degree;
  }

  private long[][] slopesAt(int place) {
    long[][] row = new long[infinity][places.get(place).degree()];
    UnivariatePolynomialZp64 modulus = images.get(place);
    for (int at = 0; at < infinity; at++) {
      UnivariatePolynomialZp64 image = images.get(at);
      if (place == infinity) {
        row[at][0] = image.ring.divide(image.get(image.degree() - 1), image.lc());
      } else if (at != place) {
        UnivariatePolynomialZp64 slope = image.derivative();
        for (int other = 0; other < infinity; other++) {
          if (other != at && other != place) {
            slope = remainder(slope.multiply(images.get(other)), modulus);
          }
        }
        slope = remainder(slope, modulus);
        for (int k = 0; k <= slope.degree(); k++) {
          row[at][k] = slope.get(k);
        }
      }
    }
    return row;
  }

  /**
   * The critical points of U show among the places, unless they lie over branch points. So V must
   * be critical at one of the places that it leaves out, if any of them is special.
   */
  private boolean ramifiesInSight(int[] exponents) {
    boolean leavesOut = false;
    for (int place = 0; place < places.size(); place++) {
      if (exponents[place] == 0) {
        if (isCritical(exponents, slopes[place])) {
          return true;
        }
        leavesOut |= !places.get(place).order().isOne();
      }
    }
    return !leavesOut;
  }

  private boolean isCritical(int[] exponents, long[][] row) {
    for (int k = 0; k < row[0].length; k++) {
      long sum = 0;
      for (int at = 0; at < row.length; at++) {
        sum += exponents[at] * row[at][k];
      }
      if (sum % field.prime != 0) {
        return false;
      }
    }
    return true;
  }

  /** The fibre through a point of the map that V and H generate. */
  private UnivariatePolynomialZp64 fibre(int[] exponents, long point) {
    UnivariatePolynomialZp64 above = field.of(1);
    UnivariatePolynomialZp64 below = field.of(1);
    UnivariatePolynomialZp64 support = field.of(1);
    UnivariatePolynomialZp64 slope = field.of(0);
    for (int at = 0; at < infinity; at++) {
      if (exponents[at] != 0) {
        UnivariatePolynomialZp64 image = images.get(at);
        (exponents[at] > 0 ? above : below)
            .multiply(UnivariatePolynomialArithmetic.polyPow(image, Math.abs(exponents[at]), true));
        slope.multiply(image).add(image.derivative().multiply(support).multiply(exponents[at]));
        support.multiply(image);
      }
    }
    UnivariatePolynomialZp64 level = level(above, below, point).monic();
    if (level.isConstant()) {
      return level;
    }
    int n = differential.sheets();
    UnivariatePolynomialZp64 top = field.of(1);
    UnivariatePolynomialZp64 bottom = power(slope, n, level);
    for (int at = 0; at < infinity; at++) {
      int count = places.get(at).order().multiply(Num.of(n)).intValue();
      count -= exponents[at] == 0 ? n : 0;
      if (count > 0) {
        top = remainder(top.multiply(power(images.get(at), count, level)), level);
      } else if (count < 0) {
        bottom = remainder(bottom.multiply(power(images.get(at), -count, level)), level);
      }
    }
    return UnivariateGCD.PolynomialGCD(level, level(top, bottom, point));
  }

  private static UnivariatePolynomialZp64 power(
      UnivariatePolynomialZp64 base, int exponent, UnivariatePolynomialZp64 modulus) {
    return UnivariatePolynomialArithmetic.polyPowMod(base, exponent, modulus, true);
  }

  /** The polynomial that vanishes where a quotient has the value that it has at the point. */
  private static UnivariatePolynomialZp64 level(
      UnivariatePolynomialZp64 above, UnivariatePolynomialZp64 below, long point) {
    return above
        .clone()
        .multiply(below.evaluate(point))
        .subtract(below.clone().multiply(above.evaluate(point)));
  }

  /** The number of branch points below the map that has these two fibres. */
  private int branchPoints(UnivariatePolynomialZp64 first, UnivariatePolynomialZp64 second) {
    UnivariatePolynomialZp64 wronskian =
        first.derivative().multiply(second).subtract(second.derivative().multiply(first));
    if (wronskian.isZero()) {
      return 0;
    }
    int atInfinity = 2 * first.degree() - 1 - wronskian.degree();
    int covered = 0;
    for (int at = 0; at <= infinity; at++) {
      int ramification = at == infinity ? atInfinity : 1;
      while (at < infinity && PrimeField.divides(images.get(at), wronskian)) {
        wronskian = UnivariateDivision.quotient(wronskian, images.get(at), true);
        ramification++;
      }
      if (!places.get(at).order().divide(Num.of(ramification)).isInteger()) {
        covered += ramification * places.get(at).degree();
      }
    }
    // Any other critical point is an ordinary point over a branch point.
    int repeated = UnivariateGCD.PolynomialGCD(wronskian, wronskian.derivative()).degree();
    return (covered + 2 * wronskian.degree() - repeated) / first.degree();
  }

  /** Two exact fibres span the pencil. Each is made of factors of a fibre of V. */
  private @Nullable Pencil exactly(int[] exponents, int degree) {
    Term above = Num.ONE;
    Term below = Num.ONE;
    for (int at = 0; at < infinity; at++) {
      above = above.times(places.get(at).polynomial().pow(Math.max(0, exponents[at])));
      below = below.times(places.get(at).polynomial().pow(Math.max(0, -exponents[at])));
    }
    if (degree == degree(exponents)) {
      return Pencil.spannedBy(above, below);
    }
    List<Term> fibres = new ArrayList<>();
    for (int point = 2; point < 2 * Fibres.MAX_DEGREE && fibres.size() < 2; point++) {
      UnivariatePolynomialZp64 image = fibre(exponents, point);
      Term z = Num.of(point);
      if (image.degree() == degree && fibres.stream().noneMatch(f -> vanishes(f, z))) {
        Term level =
            above.times(below.replace(Sym.X, z)).minus(below.times(above.replace(Sym.X, z)));
        Term fibre = factorsDividing(level, image);
        if (Differential.degree(fibre) == degree) {
          fibres.add(fibre);
        }
      }
    }
    return fibres.size() < 2 ? null : Pencil.spannedBy(fibres.get(0), fibres.get(1));
  }

  private static boolean vanishes(Term polynomial, Term point) {
    return ZeroTest.isZero(polynomial.replace(Sym.X, point));
  }

  private Term factorsDividing(Term polynomial, UnivariatePolynomialZp64 image) {
    return Terms.product(
        Simplify.factor(polynomial).factors().stream()
            .filter(Term::hasX)
            .filter(factor -> PrimeField.divides(field.polynomial(factor.base()), image))
            .toList());
  }
}

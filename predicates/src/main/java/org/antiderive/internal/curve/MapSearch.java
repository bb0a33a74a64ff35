package org.antiderive.internal.curve;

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
 * differential with at most two branch points.
 *
 * <p>If a proposed V is a function of U, then so is H = (w/dlog(V))^n. By Lüroth's theorem V and H
 * generate a field with one generator, and its fibre through a point z is the greatest common
 * divisor of V(x) - V(z) and H(x) - H(z). All this is done modulo a prime.
 */
final class MapSearch {
  /** The most proposals for which that divisor is computed. */
  static final int MAX_TRIALS = 200;

  /** The highest degree of a fibre with symbols in it that is factored. */
  static final int MAX_SYMBOLIC_DEGREE = 18;

  private static final int LAST_EXACT_POINT = 12;
  private static final long POINT = 1_234_577;
  private static final long OTHER_POINT = 987_654_323;

  private final PrimeField field;
  private final Differential differential;
  private final List<Place> places;
  private final int infinity;
  private final List<ModPoly> images;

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
    ModPoly all = images.stream().reduce(field.of(1), ModPoly::times);
    if (all.gcd(all.derivative()).degree() > 0) {
      return found; // factoring does not see that 1 + I*x divides 1 + x^2
    }
    int degree = 1;
    int trials = 0;
    for (int[] exponents : Fibres.quotients(places)) {
      if (degree(exponents) > degree && ramifiesInSight(exponents) && trials++ < MAX_TRIALS) {
        Scope.tick();
        ModPoly fibre = fibre(exponents, POINT);
        if (fibre.degree() > degree && leavesGenusZero(fibre, exponents)) {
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

  private boolean leavesGenusZero(ModPoly fibre, int[] exponents) {
    return differential.sheets() == 1 || branchPoints(fibre, fibre(exponents, OTHER_POINT)) == 2;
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
    ModPoly modulus = images.get(place);
    for (int at = 0; at < infinity; at++) {
      ModPoly image = images.get(at);
      if (place == infinity) {
        row[at][0] = field.ring.divide(image.coefficient(image.degree() - 1), image.leading());
      } else if (at != place) {
        ModPoly slope = image.derivative();
        for (int other = 0; other < infinity; other++) {
          if (other != at && other != place) {
            slope = slope.times(images.get(other)).remainder(modulus);
          }
        }
        slope = slope.remainder(modulus);
        for (int k = 0; k <= slope.degree(); k++) {
          row[at][k] = slope.coefficient(k);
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
  private ModPoly fibre(int[] exponents, long point) {
    ModPoly above = field.of(1);
    ModPoly below = field.of(1);
    ModPoly support = field.of(1);
    ModPoly slope = field.of(0);
    for (int at = 0; at < infinity; at++) {
      if (exponents[at] != 0) {
        ModPoly image = images.get(at);
        above = above.times(image.power(Math.max(0, exponents[at])));
        below = below.times(image.power(Math.max(0, -exponents[at])));
        slope = slope.times(image).plus(image.derivative().times(support).times(exponents[at]));
        support = support.times(image);
      }
    }
    ModPoly level = level(above, below, point).monic();
    if (level.degree() < 1) {
      return level;
    }
    int n = differential.sheets();
    ModPoly top = field.of(1);
    ModPoly bottom = slope.powerModulo(n, level);
    for (int at = 0; at < infinity; at++) {
      int count = places.get(at).order().multiply(Num.of(n)).intValue();
      count -= exponents[at] == 0 ? n : 0;
      if (count > 0) {
        top = top.times(images.get(at).powerModulo(count, level)).remainder(level);
      } else if (count < 0) {
        bottom = bottom.times(images.get(at).powerModulo(-count, level)).remainder(level);
      }
    }
    return level.gcd(level(top, bottom, point));
  }

  /** The polynomial that vanishes where a quotient has the value that it has at the point. */
  private static ModPoly level(ModPoly above, ModPoly below, long point) {
    return above.times(below.at(point)).minus(below.times(above.at(point)));
  }

  /** The number of branch points below the map that has these two fibres. */
  private int branchPoints(ModPoly first, ModPoly second) {
    ModPoly wronskian = first.derivative().times(second).minus(second.derivative().times(first));
    if (wronskian.isZero()) {
      return 0;
    }
    int atInfinity = 2 * first.degree() - 1 - wronskian.degree();
    int covered = 0;
    for (int at = 0; at <= infinity; at++) {
      int ramification = at == infinity ? atInfinity : 1;
      while (at < infinity && images.get(at).divides(wronskian)) {
        wronskian = wronskian.quotient(images.get(at));
        ramification++;
      }
      if (!places.get(at).order().divide(Num.of(ramification)).isInteger()) {
        covered += ramification * places.get(at).degree();
      }
    }
    // Any other critical point is an ordinary point over a branch point.
    int repeated = wronskian.gcd(wronskian.derivative()).degree();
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
    if (degree(exponents) > MAX_SYMBOLIC_DEGREE
        && above.times(below).any(part -> part instanceof Sym && !part.hasX())) {
      return null;
    }
    List<Term> fibres = new ArrayList<>();
    for (int point = 2; point <= LAST_EXACT_POINT && fibres.size() < 2; point++) {
      ModPoly image = fibre(exponents, point);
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

  private Term factorsDividing(Term polynomial, ModPoly image) {
    return Terms.product(
        Simplify.factor(polynomial).factors().stream()
            .filter(Term::hasX)
            .filter(factor -> field.polynomial(factor.base()).divides(image))
            .toList());
  }
}

package org.antiderive.internal.piecewise;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.assume.Fact;
import org.antiderive.internal.assume.WholeTurns;
import org.antiderive.internal.definite.Bound;
import org.antiderive.internal.definite.Conditional;
import org.antiderive.internal.definite.DefiniteIntegral;
import org.antiderive.internal.numeric.Complex;
import org.antiderive.internal.numeric.Numeric;
import org.antiderive.internal.numeric.Point;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Product;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * A jump of an antiderivative where its integrand is real and bounded.
 *
 * @param size the limit from above less that from below, at the witness
 */
record Jump(Suspects.Place place, Complex size) {
  /** How far beside a point the values on its two sides are taken. */
  private static final Num NEAR = Num.of(1, 10_000_000);

  private static final double TOLERANCE = 1e-4;
  private static final Sym COUNT = Sym.of("#k");

  /** The jump at a place, or in the next period; null if there is none that matters. */
  static @Nullable Jump at(Suspects.Place place, Term integrand, Term answer, Point witness) {
    Jump jump = atPoint(place, place.point(), integrand, answer, witness);
    return jump != null || place.period().isZero()
        ? jump
        : atPoint(place, place.point().plus(place.period()), integrand, answer, witness);
  }

  private static @Nullable Jump atPoint(
      Suspects.Place place, Term point, Term integrand, Term answer, Point witness) {
    double x = Numeric.realValue(point, witness);
    double near = NEAR.doubleValue();
    double height = 0;
    for (int side : new int[] {-1, 1}) {
      double close = Math.abs(Numeric.realValue(integrand, witness.at(x + side * near)));
      double further = Math.abs(Numeric.realValue(integrand, witness.at(x + side * 1000 * near)));
      if (!(close <= 3 * further + 1e-6)) {
        return null;
      }
      height += close;
    }
    Complex size = Numeric.value(across(answer, point), witness, TOLERANCE / 10);
    return size != null && size.abs() > 20 * near * height + 1e-9 ? new Jump(place, size) : null;
  }

  private static Term across(Term answer, Term point) {
    return beside(answer, point, 1).minus(beside(answer, point, -1));
  }

  private static Term beside(Term term, Term point, int side) {
    return Terms.call("subst", term, Sym.X, point.plus(NEAR.times(Num.of(side))));
  }

  /** The exact size, as a term in x where that counts the periods. Throws if it is not found. */
  Term exactSize(Term answer, Region region) {
    Term shifted = answer;
    if (!place.period().isZero()) {
      Term moved =
          Periods.arguments(answer.replace(Sym.X, Sym.X.plus(COUNT.times(place.period()))));
      shifted = WholeTurns.of(moved, region.assumptions().with(List.of(Fact.integer(COUNT))));
    }
    List<Term> sizes = new ArrayList<>();
    Point witness = region.regime().witness().with(Map.of(COUNT, 1.0));
    Expansion.linearParts(shifted)
        .forEach(
            (part, coefficient) -> {
              Complex change = Numeric.value(across(part, place.point()), witness, TOLERANCE);
              if (change == null || change.abs() > TOLERANCE) {
                sizes.add(coefficient.times(part));
              }
            });
    Term jumping = Terms.sum(sizes);
    Term exact = limit(jumping, 1, region).minus(limit(jumping, -1, region));
    if (!isNear(exact, across(shifted, place.point()), witness)) {
      exact = limit(shifted, 1, region).minus(limit(shifted, -1, region));
    }
    if (!isNear(exact, across(shifted, place.point()), witness)) {
      throw new ArithmeticException("the jump at " + place.point() + " is not found");
    }
    return DefiniteIntegral.tidied(new Conditional(exact, List.of()), region.assumptions())
        .replace(COUNT, Sym.X);
  }

  private static boolean isNear(Term exact, Term approximate, Point witness) {
    Complex one = Numeric.value(exact, witness, TOLERANCE / 10);
    Complex other = Numeric.value(approximate, witness, TOLERANCE / 10);
    return one != null
        && other != null
        && Math.hypot(one.re() - other.re(), one.im() - other.im())
            <= 10 * TOLERANCE * (one.abs() + 1);
  }

  /** A limit by series; or else piece by piece, since a function may have no known expansion. */
  private Term limit(Term term, int side, Region region) {
    if (!term.hasX()) {
      return term;
    }
    boolean isElementary = !term.any(Jump::isSpecial);
    if (!isElementary || term instanceof Call) {
      try {
        return byParts(term, side, region);
      } catch (ArithmeticException unbounded) {
        // The parts have no limits of their own.
      }
    }
    Term limit = region.limit(term, place.point(), side);
    if (limit.contains(Bound.INFINITY)) {
      throw new ArithmeticException(term + " is unbounded");
    }
    return limit;
  }

  private Term byParts(Term term, int side, Region region) {
    if (term instanceof Sum || term instanceof Product) {
      List<Term> plain = term.args().stream().filter(part -> !part.any(Jump::isSpecial)).toList();
      List<Term> parts =
          new ArrayList<>(term.args().stream().filter(part -> part.any(Jump::isSpecial)).toList());
      parts.add(term instanceof Sum ? Terms.sum(plain) : Terms.product(plain));
      parts.replaceAll(part -> limit(part, side, region));
      return term instanceof Sum ? Terms.sum(parts) : Terms.product(parts);
    }
    Term value = term.map(part -> limit(part, side, region));
    Point witness = region.regime().witness().with(Map.of(COUNT, 1.0));
    Complex here = Numeric.value(value, witness, TOLERANCE);
    Complex there = Numeric.value(beside(term, place.point(), side), witness, TOLERANCE);
    if (here == null
        || there == null
        || Math.hypot(here.re() - there.re(), here.im() - there.im()) > 0.05 * (1 + here.abs())) {
      throw new ArithmeticException(term + " is not continuous");
    }
    return value;
  }

  private static boolean isSpecial(Term term) {
    return term instanceof Call && term.hasX() && !term.is("elementary");
  }

  /**
   * Where the answer's own value at the point lies: 0 at its limit from below, 1 from above, or
   * 1/2.
   */
  Num share(Term answer, Point witness) {
    try {
      Term rise = answer.replace(Sym.X, place.point()).minus(beside(answer, place.point(), -1));
      double share = Numeric.realValue(rise.over(across(answer, place.point())), witness);
      return Math.abs(share) < 0.01 ? Num.ZERO : Math.abs(share - 0.5) < 0.01 ? Num.HALF : Num.ONE;
    } catch (ArithmeticException undefined) {
      return Num.ONE;
    }
  }
}

package org.antiderive.internal.symmetry;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.assume.Assumptions;
import org.antiderive.internal.assume.Sign;
import org.antiderive.internal.assume.Signs;
import org.antiderive.internal.calculus.Derivative;
import org.antiderive.internal.definite.Bound;
import org.antiderive.internal.definite.Witnesses;
import org.antiderive.internal.elementary.Angle;
import org.antiderive.internal.elementary.Trig;
import org.antiderive.internal.mellin.PositiveForm;
import org.antiderive.internal.mellin.Range;
import org.antiderive.internal.numeric.Estimate;
import org.antiderive.internal.numeric.Numeric;
import org.antiderive.internal.numeric.Point;
import org.antiderive.internal.series.ClosedForms;
import org.antiderive.internal.series.Conditions;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/** What an integrand does under a reflection or a shift. */
public final class Symmetry {
  private static final int MAX_QUARTERS = 8;
  private static final int SAMPLES = 12;
  private static final int LARGEST_INTEGRAND = 150;

  private Symmetry() {}

  /** The term with an image put for x, and with quarter turns taken out of its angles. */
  public static Term at(Term term, Term image) {
    return inSines(ClosedForms.functions(spread(term.replace(Sym.X, image))));
  }

  /** Multiplies out the arguments and bases that are polynomials, so that equal ones look alike. */
  private static Term spread(Term term) {
    if (term instanceof Sum && term.hasX() && Expansion.isPolynomial(term)) {
      return Expansion.expand(term);
    }
    return term.map(Symmetry::spread);
  }

  /** 1 if the term is unchanged when the image is put for x, -1 if it is negated, and else 0. */
  public static int parity(Term term, Term image) {
    Term plain = at(term, Sym.X);
    Term moved = at(term, image);
    return vanishes(plain.minus(moved)) ? 1 : vanishes(plain.plus(moved)) ? -1 : 0;
  }

  /** Only algebra may show this, since samples can miss a narrow peak. */
  private static boolean vanishes(Term term) {
    return term.isZero() || (!Numeric.isClearlyNonzero(term) && Simplify.together(term).isZero());
  }

  /** A period of a function of trigonometric functions; null if none is seen. */
  public static @Nullable Term period(Term term) {
    Angle angle = Angle.common(term);
    if (angle == null || angle.hyperbolic()) {
      return null;
    }
    Term half =
        Sym.PI.over(Signs.looksPositive(angle.rate()) ? angle.rate() : angle.rate().negate());
    return Stream.of(half, half.times(Num.TWO))
        .filter(shift -> parity(term, Sym.X.plus(shift)) > 0)
        .findFirst()
        .orElse(null);
  }

  /**
   * The sum of the term's pieces on the quarter turns between two bounds, each moved to the first.
   */
  public static @Nullable Term folded(Term term, Term lo, Term hi) {
    Term quarter = Sym.PI.over(Num.TWO);
    Integer first = ClosedForms.integer(lo.over(quarter));
    Integer last = ClosedForms.integer(hi.over(quarter));
    if (first == null || last == null || last <= first || last - first > MAX_QUARTERS) {
      return null;
    }
    return Terms.sum(
        IntStream.range(first, last)
            .mapToObj(
                k ->
                    at(
                        term,
                        k % 2 == 0
                            ? quarter.times(Num.of(k)).plus(Sym.X)
                            : quarter.times(Num.of(k + 1)).minus(Sym.X)))
            .toList());
  }

  /**
   * The term plus its image under an involution v of the interval, times |v'|. Null unless that sum
   * is constant or smaller than the term.
   */
  public static @Nullable Term symmetrised(Term term, Term involution, Term lo, Term hi) {
    if (term.size() > LARGEST_INTEGRAND) {
      return null;
    }
    Term plain = respelled(at(term, Sym.X), lo, hi);
    Term sum =
        plain.minus(respelled(at(term, involution).times(Derivative.of(involution)), lo, hi));
    Term simple = Simplify.simplify(sum);
    if (!simple.hasX()
        || (simple.varyingFactor().size() < plain.varyingFactor().size()
            && !(simple instanceof Sum && simple.equals(sum)))) {
      return simple;
    }
    if (hi.contains(Bound.INFINITY) || term.any(part -> part.is("piecewise") || part.is("step"))) {
      return null;
    }
    Term slope = Derivative.of(sum);
    if (!vanishes(slope) && !vanishes(Angle.inCommonAngle(slope))) {
      return null;
    }
    Term middle = Num.TWO.times(term.replace(Sym.X, lo.plus(hi).over(Num.TWO)));
    return isLevel(sum.minus(middle), lo, hi) ? middle : null;
  }

  /** A function whose derivative vanishes may still jump at a cut. */
  private static boolean isLevel(Term difference, Term lo, Term hi) {
    Point witness = Witnesses.first(Assumptions.CURRENT.get());
    for (int at = 0; at < SAMPLES; at++) {
      // The sum is symmetric, so one half is searched, more densely towards its end.
      Term place = lo.plus(hi.minus(lo).times(Num.of(3, 7).multiply(Num.of(3, 5).power(at))));
      Estimate value =
          witness == null ? null : Numeric.estimate(difference.replace(Sym.X, place), witness);
      if (value == null || !(value.isLost() || value.value().isZero())) {
        return false;
      }
    }
    return true;
  }

  private static Term respelled(Term term, Term lo, Term hi) {
    Term plain = term;
    if (!lo.isZero() && !Signs.isPositive(lo)) {
      return plain;
    }
    Conditions conditions = new Conditions();
    Term positive =
        new PositiveForm(Range.of(Num.ZERO, hi, conditions), conditions)
            .of(plain.times(Sym.X))
            .over(Sym.X);
    return conditions.facts().isEmpty() ? positive : plain;
  }

  private static Term inSines(Term term) {
    Term plain = term.map(Symmetry::inSines);
    Trig function = Trig.of(plain);
    if (function == null || !plain.hasX()) {
      return plain;
    }
    boolean isHyperbolic = Trig.isHyperbolic(plain);
    return function.from(
        Trig.SIN.at(plain.arg(0), isHyperbolic), Trig.COS.at(plain.arg(0), isHyperbolic));
  }

  /**
   * The f for which the term is f(c*x - a1/(x - b1) - ...) with c and each a of one sign, at c*x.
   */
  public static @Nullable Term withoutBooleMap(Term term) {
    List<Term> sums = new ArrayList<>();
    term.visit(
        part -> {
          if (part instanceof Sum && part.hasX()) {
            sums.add(part);
          }
        });
    Sym hole = Sym.of("#hole");
    for (Term sum : sums) {
      Term linear = Terms.sum(sum.terms().stream().filter(Expansion::isPolynomial).toList());
      Term slope = Derivative.of(linear);
      Term poles = sum.minus(linear);
      if (!slope.hasX()
          && !slope.isZero()
          && !poles.isZero()
          && isReal(linear)
          && poles.terms().stream().allMatch(pole -> isRisingPole(pole.over(slope)))
          && !term.replace(sum, hole).hasX()) {
        return term.replace(sum, linear);
      }
    }
    return null;
  }

  private static boolean isRisingPole(Term pole) {
    Term slope = Derivative.of(pole.pow(-1));
    return !slope.hasX() && Signs.isPositive(slope.negate()) && isReal(pole);
  }

  private static boolean isReal(Term term) {
    return Assumptions.CURRENT.get().signOf(term) != Sign.UNKNOWN;
  }
}

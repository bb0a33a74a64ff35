package org.antiderive.internal.piecewise;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.assume.Refinement;
import org.antiderive.internal.assume.Roots;
import org.antiderive.internal.assume.Sign;
import org.antiderive.internal.elementary.Angle;
import org.antiderive.internal.elementary.Transcendentals;
import org.antiderive.internal.elementary.Trig;
import org.antiderive.internal.limit.SpecialValues;
import org.antiderive.internal.numeric.Numeric;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Power;
import org.antiderive.internal.term.Product;
import org.antiderive.internal.term.Scope;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;

/**
 * Finds exactly where a function of x changes its sign on an interval, by factoring and by undoing
 * one monotonic function at a time. The answer holds wherever the function is real. Throws {@link
 * ArithmeticException} on what it cannot solve.
 */
final class Inequalities {
  private static final int MAX_DEPTH = 16;
  private static final Sym UNKNOWN = Sym.of("#unknown");

  private final Span span;
  private final Region region;
  private int depth;

  Inequalities(Span span, Region region) {
    this.span = span;
    this.region = region;
  }

  /** Throws unless the term is real on the whole interval, but for single points. */
  void requireReal(Term term) {
    term.args().forEach(this::requireReal);
    if (term instanceof Power && !term.exponent().isInteger()) {
      boolean isWhole = region.assumptions().proveInteger(term.exponent());
      requirePositive(isWhole ? Num.ONE : term.base());
    } else if (term.is("naturalLogarithm")) {
      requirePositive(term.arg(0));
    } else if (term.isCall("asin") || term.isCall("acos") || term.isCall("atanh")) {
      requirePositive(Num.ONE.minus(term.arg(0).pow(2)));
    } else if (term instanceof Call
        && term.hasX()
        && Trig.of(term) == null
        && !(term.is("real")
            || term.is("keepsSign")
            || term.is("positive")
            || term.is("piecewise"))) {
      throw new ArithmeticException(term + " may not be real");
    }
  }

  private void requirePositive(Term term) {
    SignChart chart = chartOf(term);
    if (span.cutAt(chart.changes(), region).size() > 1 || chart.signOn(span, region) < 0) {
      throw new ArithmeticException(term + " is negative somewhere");
    }
  }

  SignChart chartOf(Term term) {
    Scope.check();
    if (!term.hasX()) {
      return SignChart.constant(region.signOf(term));
    }
    if (depth >= MAX_DEPTH) {
      throw unsolved(term);
    }
    depth++;
    try {
      return term instanceof Sum ? ofSum(term) : ofProduct(term);
    } catch (ArithmeticException unsolved) {
      Sign proved = region.assumptions().with(span.factsOn(Sym.X)).signOf(term);
      if (!proved.isStrict()) {
        throw unsolved;
      }
      return SignChart.constant(proved.direction());
    } finally {
      depth--;
    }
  }

  private SignChart ofProduct(Term product) {
    SignChart chart = chartOf(product.constantFactor());
    for (Term factor : product.varyingFactor().factors()) {
      Term base = factor.base();
      if (base.hasX()) {
        SignChart own = base instanceof Sum ? chartOf(base) : above(base, Num.ZERO);
        boolean isOdd = factor.exponent().isInteger() && SignChart.isOdd(factor.exponent());
        chart = chart.times(isOdd ? own : own.times(own));
      }
    }
    return chart;
  }

  private SignChart ofSum(Term sum) {
    Term slope = Transcendentals.slope(sum);
    if (slope != null) {
      return above(Sym.X, sum.replace(Sym.X, Num.ZERO).negate().over(slope))
          .times(region.signOf(slope));
    }
    List<Term> varying = sum.args().stream().filter(Term::hasX).toList();
    Term first = varying.get(0);
    boolean splits =
        Expansion.isPolynomial(sum) && !(Simplify.factor(sum).varyingFactor() instanceof Sum);
    if (varying.size() == 1 && !splits && !(first.varyingFactor() instanceof Product)) {
      Term scale = first.constantFactor();
      return above(first.varyingFactor(), first.minus(sum).over(scale)).times(region.signOf(scale));
    }
    Term factored = Simplify.factor(Angle.inCommonAngle(sum));
    if (!(factored.varyingFactor() instanceof Sum rest)) {
      return chartOf(factored);
    }
    return ofIrreducible(rest).times(region.signOf(factored.constantFactor()));
  }

  private SignChart ofIrreducible(Term sum) {
    for (Term spelling : CircularInequalities.spellings(sum)) {
      for (Term kernel : kernels(spelling)) {
        Term renamed = inPowersOf(kernel, spelling);
        NavigableMap<Integer, Term> c =
            renamed.hasX() ? null : Expansion.coefficients(renamed.replace(UNKNOWN, Sym.X));
        if (c != null && !c.isEmpty() && c.firstKey() >= 0 && c.lastKey() <= 2) {
          return ofQuadratic(
              kernel,
              c.getOrDefault(2, Num.ZERO),
              c.getOrDefault(1, Num.ZERO),
              c.getOrDefault(0, Num.ZERO));
        }
      }
    }
    return ofTwoSides(sum);
  }

  private SignChart ofQuadratic(Term kernel, Term a, Term b, Term c) {
    if (a.isZero()) {
      return b.isZero() ? chartOf(c) : above(kernel, c.negate().over(b)).times(region.signOf(b));
    }
    Term discriminant = Simplify.simplify(b.pow(2).minus(Num.of(4).times(a).times(c)));
    SignChart chart = SignChart.constant(region.signOf(a));
    if (region.signOf(discriminant) >= 0) {
      Term root = Roots.root(discriminant, 2);
      for (Term signed : List.of(root, root.negate())) {
        chart = chart.times(above(kernel, signed.minus(b).over(Num.TWO.times(a))));
      }
    }
    return chart;
  }

  /** Compares two exponentials by their logarithms, and a square root with the rest by squares. */
  private SignChart ofTwoSides(Term sum) {
    for (Term part : sum.args()) {
      Term rest = part.minus(sum);
      Term kernel = part.varyingFactor();
      if (!kernel.hasX()) {
        continue;
      }
      int scale = region.signOf(part.constantFactor());
      if (sum.args().size() == 2
          && isExponential(kernel)
          && rest.hasX()
          && isExponential(rest.varyingFactor())) {
        Term ratio = rest.constantFactor().over(part.constantFactor());
        return region.signOf(ratio) < 0
            ? SignChart.constant(scale)
            : chartOf(logarithm(kernel.over(rest.varyingFactor())).minus(Terms.call("log", ratio)))
                .times(scale);
      }
      if (kernel.exponent().equals(Num.HALF)) {
        return ofRootLess(kernel.base(), rest.over(part.constantFactor())).times(scale);
      }
    }
    throw unsolved(sum);
  }

  /**
   * The sign of sqrt(radicand) - other: positive where other is not, and else that of the squares.
   */
  private SignChart ofRootLess(Term radicand, Term other) {
    SignChart right = chartOf(other);
    SignChart squares = chartOf(Expansion.expand(radicand.minus(other.pow(2))));
    List<Term> points = new ArrayList<>();
    int last = 0;
    for (Span part : span.cutAt(right.times(squares).points(), region)) {
      int sign = right.signOn(part, region) < 0 ? 1 : squares.signOn(part, region);
      points.addAll(Collections.nCopies(last == 0 ? 0 : sign == last ? 2 : 1, part.lo()));
      last = sign;
    }
    return new SignChart(last, points);
  }

  private static boolean isExponential(Term product) {
    return product.factors().all(factor -> !factor.base().hasX());
  }

  private static Term logarithm(Term exponentials) {
    return Terms.sum(
        exponentials.factors().stream()
            .map(f -> f.exponent().times(Terms.call("log", f.base())))
            .toList());
  }

  /** The parts of a sum of which it may be a polynomial, x itself first. */
  private static Set<Term> kernels(Term sum) {
    Set<Term> kernels = new LinkedHashSet<>(List.of(Sym.X));
    sum.visit(
        part -> {
          if (part.hasX() && (part instanceof Power || part instanceof Call)) {
            kernels.add(part);
          }
        });
    return kernels;
  }

  private static Term inPowersOf(Term kernel, Term term) {
    if (term.base().equals(kernel.base()) && term.exponent().over(kernel.exponent()).isInteger()) {
      return UNKNOWN.pow(term.exponent().over(kernel.exponent()));
    }
    return term.map(part -> inPowersOf(kernel, part));
  }

  /** The chart of kernel - level, for x, a power or a call. */
  private SignChart above(Term kernel, Term unsimplified) {
    Term level =
        Numeric.isConstant(unsimplified)
            ? SpecialValues.of(Simplify.simplify(unsimplified), region.regime())
            : Simplify.simplify(unsimplified);
    if (kernel instanceof Sym) {
      return new SignChart(1, List.of(level));
    }
    if (kernel instanceof Power) {
      return powerAbove(kernel.base(), kernel.exponent(), level);
    }
    if (!(kernel instanceof Call call) || call.args().size() != 1) {
      throw unsolved(kernel);
    }
    Term u = call.arg(0);
    if (Trig.of(call) != null && !Trig.isHyperbolic(call)) {
      return new CircularInequalities(this, span, region).above(call, level);
    }
    Term halfPi = Sym.PI.times(Num.HALF);
    return switch (call.name()) {
      case "log" -> chartOf(u.minus(Sym.E.pow(level)));
      case "sinh" -> chartOf(u.minus(Terms.call("asinh", level)));
      case "asinh" -> chartOf(u.minus(Terms.call("sinh", level)));
      case "tanh" -> rising(u, "atanh", level, Num.ONE);
      case "atan" -> rising(u, "tan", level, halfPi);
      case "asin" -> rising(u, "sin", level, halfPi);
      case "acos" -> rising(u, "sin", halfPi.minus(level), halfPi).times(-1);
      case "cosh" ->
          region.signOf(level.minus(Num.ONE)) < 0
              ? SignChart.constant(1)
              : outside(u, Terms.call("acosh", level));
      case "sech" -> chartOf(Num.ONE.minus(level.times(Terms.call("cosh", u))));
      case "abs" -> region.signOf(level) < 0 ? SignChart.constant(1) : outside(u, level);
      default -> {
        if (!level.isZero() || !call.is("keepsSign")) {
          throw unsolved(kernel);
        }
        yield chartOf(u);
      }
    };
  }

  /** For a function of u that rises from -reach to reach. */
  private SignChart rising(Term u, String inverse, Term level, Term reach) {
    if (region.compare(level, reach) >= 0) {
      return SignChart.constant(-1);
    }
    return region.compare(level, reach.negate()) <= 0
        ? SignChart.constant(1)
        : chartOf(u.minus(Terms.call(inverse, level)));
  }

  private SignChart outside(Term u, Term size) {
    return chartOf(u.minus(size)).times(chartOf(u.plus(size)));
  }

  private SignChart powerAbove(Term base, Term exponent, Term level) {
    if (exponent.hasX()) {
      if (base.hasX()) {
        throw unsolved(base.pow(exponent));
      }
      return region.signOf(level) <= 0
          ? SignChart.constant(1)
          : chartOf(exponent.times(Terms.call("log", base)).minus(Terms.call("log", level)));
    }
    int side = region.signOf(level);
    if (side == 0) {
      return chartOf(base.pow(exponent));
    }
    if (region.signOf(exponent) < 0) {
      Term inverse = base.pow(exponent.negate());
      return chartOf(inverse.minus(level.pow(-1))).times(chartOf(inverse)).times(-side);
    }
    Term size =
        Refinement.of(level.times(Num.of(side)).pow(exponent.pow(-1)), region.assumptions());
    if (exponent.isInteger() && SignChart.isOdd(exponent)) {
      return chartOf(base.minus(size.times(Num.of(side))));
    }
    return side < 0
        ? SignChart.constant(1)
        : exponent.isInteger() ? outside(base, size) : chartOf(base.minus(size));
  }

  static ArithmeticException unsolved(Term term) {
    return new ArithmeticException("the signs of " + term + " are not found");
  }
}

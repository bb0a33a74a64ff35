package org.antiderive.internal.piecewise;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.algebra.ZeroTest;
import org.antiderive.internal.assume.Assumptions;
import org.antiderive.internal.assume.Fact;
import org.antiderive.internal.assume.Refinement;
import org.antiderive.internal.assume.Sign;
import org.antiderive.internal.assume.Signs;
import org.antiderive.internal.definite.Bound;
import org.antiderive.internal.definite.Conditional;
import org.antiderive.internal.definite.Witnesses;
import org.antiderive.internal.elementary.Transcendentals;
import org.antiderive.internal.interval.Values;
import org.antiderive.internal.limit.Approach;
import org.antiderive.internal.limit.Regime;
import org.antiderive.internal.limit.SpecialValues;
import org.antiderive.internal.numeric.Numeric;
import org.antiderive.internal.numeric.Point;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Power;
import org.antiderive.internal.term.Product;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;

/**
 * A region of the parameters that narrows as it is asked for signs: where the assumptions leave a
 * sign open, it picks one that is possible and notes it. A question that cannot be answered throws
 * {@link ArithmeticException}.
 */
final class Region {
  private final boolean mayChoose;
  private final List<Fact> noted = new ArrayList<>();
  private Assumptions known;

  private Region(Assumptions known, boolean mayChoose) {
    this.known = known;
    this.mayChoose = mayChoose;
  }

  static Region choosing() {
    return new Region(Assumptions.CURRENT.get(), true);
  }

  /** A region that answers only what the assumptions prove. */
  static Region fixed(Assumptions assumptions) {
    return new Region(assumptions, false);
  }

  Assumptions assumptions() {
    return known;
  }

  void note(List<Fact> facts) {
    noted.addAll(facts);
    known = known.with(facts);
  }

  /** The value, on the conditions that were noted. */
  Term conditional(Term value) {
    return new Conditional(value, List.copyOf(noted)).toTerm();
  }

  /** The sign of a - b, where either may be infinite. Equal terms may count as ordered. */
  int compare(Term a, Term b) {
    int infinite = Integer.compare(infinity(a), infinity(b));
    if (infinite != 0 || infinity(a) != 0) {
      return infinite;
    }
    Term excess = Expansion.expand(a.minus(b));
    int direction =
        Numeric.isConstant(excess) || ZeroTest.isZero(excess)
            ? 0
            : known.signOf(excess).direction();
    return direction != 0 ? direction : signOf(excess);
  }

  /** The sign of an infinite bound, and 0 for any other. */
  static int infinity(Term bound) {
    return bound.contains(Bound.INFINITY) ? bound.coefficient().signum() : 0;
  }

  int signOf(Term term) {
    if (term instanceof Num number) {
      return number.signum();
    }
    if (Numeric.isConstant(term)) {
      Values values = Values.at(Point.NONE);
      if (values.imaginarySign(term) != 0) {
        throw new ArithmeticException(term + " is not real");
      }
      return values.sign(term);
    }
    if (ZeroTest.isZero(term)) {
      return 0;
    }
    Sign proved = known.signOf(term);
    if (proved.isStrict()) {
      return proved.direction();
    }
    Term factored = Simplify.factor(term);
    if (factored instanceof Product || factored instanceof Power) {
      return factored.factors().stream().mapToInt(this::signOfFactor).reduce(1, (a, b) -> a * b);
    }
    int solved = signByRoots(factored);
    return solved != 0 ? solved : chosen(factored);
  }

  private int signOfFactor(Term factor) {
    if (Numeric.isConstant(factor) || known.signOf(factor).isStrict()) {
      return signOf(factor);
    }
    int base = signOf(factor.base());
    if (factor.exponent().isInteger()) {
      return SignChart.isOdd(factor.exponent()) ? base : base * base;
    }
    if (base < 0) {
      throw new ArithmeticException(factor + " is not real");
    }
    return base;
  }

  /** Compares a symbol with the roots of a term in it, so that what is noted is linear. */
  private int signByRoots(Term term) {
    if (term.terms().all(part -> Numeric.isConstant(part) || part.monomial() instanceof Sym)) {
      return 0;
    }
    Set<Sym> symbols = Numeric.symbols(term);
    if (symbols.size() != 1
        || Transcendentals.slope(term.replace(symbols.iterator().next(), Sym.X)) != null) {
      return 0;
    }
    Sym symbol = symbols.iterator().next();
    SignChart chart;
    try {
      chart = new Inequalities(Span.LINE, this).chartOf(term.replace(symbol, Sym.X));
    } catch (ArithmeticException unsolved) {
      return 0;
    }
    int sign = chart.sign();
    for (Term root : chart.points()) {
      sign *= signOf(symbol.minus(root));
    }
    return sign;
  }

  private int chosen(Term term) {
    int first = Signs.looksPositive(term) ? 1 : -1;
    for (int sign : mayChoose ? List.of(first, -first) : List.<Integer>of()) {
      List<Fact> fact = List.of(Fact.positive(sign > 0 ? term : term.negate()));
      Assumptions narrowed = known.with(fact);
      if (!narrowed.areContradictory() && Witnesses.first(narrowed) != null) {
        note(fact);
        return sign;
      }
    }
    throw new ArithmeticException("the sign of " + term + " is not known");
  }

  /** The limit of a term, which is a multiple of Infinity where it grows without bound. */
  Term limit(Term term, Term place, int side) {
    Approach approach =
        infinity(place) != 0 ? Approach.infinity(infinity(place)) : Approach.point(place, side);
    Regime regime = regime();
    Approach.Limit limit = approach.limit(term, regime);
    Term value;
    if (limit instanceof Approach.Finite finite) {
      value = Simplify.simplify(Refinement.of(SpecialValues.of(finite.value(), regime), known));
    } else if (approach.limit(term.pow(-1), regime) instanceof Approach.Finite inverse
        && inverse.value().isZero()
        && approach.finalSign(term, false, regime) != 0) {
      value = Num.of(approach.finalSign(term, false, regime)).times(Bound.INFINITY);
    } else {
      throw new ArithmeticException("no limit of " + term + " is found");
    }
    adopt(regime);
    return value;
  }

  /** A regime at a point of this region that is generic, and so not made of integers. */
  Regime regime() {
    Assumptions real = known.overReals();
    Point witness = Witnesses.first(real);
    if (witness == null) {
      throw new ArithmeticException("no values satisfy the conditions");
    }
    return new Regime(real, witness);
  }

  /** Takes over what a regime has noted. */
  void adopt(Regime regime) {
    if (!mayChoose && !regime.noted().isEmpty()) {
      throw new ArithmeticException(regime.noted() + " is not known");
    }
    note(regime.noted());
  }
}

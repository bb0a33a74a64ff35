package org.antiderive.internal.vocabulary;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.algebra.ZeroTest;
import org.antiderive.internal.assume.Assumptions;
import org.antiderive.internal.assume.Fact;
import org.antiderive.internal.bounds.FundamentalTheorem;
import org.antiderive.internal.bounds.PeriodicJumps;
import org.antiderive.internal.definite.Bound;
import org.antiderive.internal.definite.Conditional;
import org.antiderive.internal.definite.Convergence;
import org.antiderive.internal.definite.Integral;
import org.antiderive.internal.definite.PrincipalValue;
import org.antiderive.internal.definite.RealParts;
import org.antiderive.internal.definite.Results;
import org.antiderive.internal.definite.Witnesses;
import org.antiderive.internal.driver.Subgoals;
import org.antiderive.internal.formula.Vocabulary;
import org.antiderive.internal.limit.Approach;
import org.antiderive.internal.limit.Regime;
import org.antiderive.internal.limit.SpecialValues;
import org.antiderive.internal.numeric.Numeric;
import org.antiderive.internal.numeric.Point;
import org.antiderive.internal.piecewise.Impulses;
import org.antiderive.internal.piecewise.IntegerParameters;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/** Bounds, limits, convergence, and the conditions of a definite value. */
final class DefiniteWords {
  private DefiniteWords() {}

  static void addTo(Vocabulary words) {
    words.predicate(
        "finite(lo, ...)",
        "no argument holds Infinity",
        a -> a.stream().noneMatch(bound -> bound.contains(Bound.INFINITY)));
    words.quoting(
        "assuming(comparisons, u)",
        "u where the comparisons, joined by and, hold: those that cannot be proved become"
            + " assumptions of the answer; no value if they cannot hold",
        a -> assuming(facts(a.get(0)), a.get(1)));
    words.method(
        "ifConvergent(u, lo, hi, v)",
        "v, assuming what the integral of u needs in order to converge; no value if that is not found",
        a -> assuming(Convergence.conditions(Integral.of(a), Assumptions.CURRENT.get()), a.get(3)));
    words.helper(
        "diverges(u, c)",
        "the result that the integral of u diverges at x = c",
        a -> Results.divergent(a.get(0), a.get(1)));
    words.method(
        "divergence(u, lo, hi)",
        "that result at a place where u itself shows divergence for all values of the parameters; no value if there is none",
        a -> divergence(Integral.of(a)));
    words.method(
        "limit(u, c, side)",
        "the finite limit of u as x nears c from above (side 1) or below (side -1), assuming what that needs; c may be infinite",
        a -> limit(a.get(0), Bound.of(a.get(1)), a.get(2).coefficient().signum()));
    words.method(
        "newtonLeibniz(u, v, lo, hi)",
        "the sum of the increments of v, an antiderivative of u, over the pieces on which both are smooth",
        a ->
            a.get(0).any(Impulses::isImpulse)
                ? null
                : IntegerParameters.asReals(
                    () ->
                        FundamentalTheorem.of(
                            Integral.of(List.of(a.get(0), a.get(2), a.get(3))),
                            a.get(1),
                            Assumptions.CURRENT.get())));
    words.predicate(
        "manyPeriods(u, lo, hi)",
        "the waves in u have a common period, and symbols in the bounds or in their rate hide how many lie between",
        a -> PeriodicJumps.mayPassPeriods(Integral.of(a), Assumptions.CURRENT.get()));
    words.method(
        "lessPeriodicJumps(u, v, lo, hi)",
        "the increment of v, an antiderivative of u, less the jumps that it makes in every period; no value if it makes none",
        a -> PeriodicJumps.of(Integral.of(List.of(a.get(0), a.get(2), a.get(3))), a.get(1)));
    words.method(
        "inRealParts(u)",
        "u with re and the moduli of complex terms written out for real symbols, if it holds one",
        a -> RealParts.writtenOut(a.get(0), Assumptions.CURRENT.get()));
    words.method(
        "foldedAtPoles(u, lo, hi)",
        "ordinary integrals whose sum is the principal value: around each pole c, that of u(c + x) + u(c - x)",
        a -> PrincipalValue.of(Integral.of(a), Assumptions.CURRENT.get()));
    words.helper(
        "integral(u, y, lo, hi)",
        "the definite integral of u over the symbol y, found at once; where y is not x, all of u, lo and hi may hold x",
        a -> integral(a.get(0), a.get(1), a.get(2), a.get(3)));
  }

  private static @Nullable Term divergence(Integral integral) {
    Assumptions given = Assumptions.CURRENT.get();
    Point witness = Witnesses.first(given);
    Term found = witness == null ? null : Convergence.divergence(integral, given, witness);
    return found != null && Convergence.isGeneric(found) ? found : null;
  }

  private static @Nullable Term assuming(@Nullable List<Fact> facts, Term value) {
    Conditional result =
        facts == null ? null : new Conditional(value, facts).given(Assumptions.CURRENT.get());
    return result == null ? null : result.toTerm();
  }

  /** The facts that a quoted condition states; null if it is false. */
  private static @Nullable List<Fact> facts(Term condition) {
    if (condition.isCall("and")) {
      List<Fact> all = new ArrayList<>();
      for (Term part : condition.args()) {
        List<Fact> some = facts(part);
        if (some == null) {
          return null;
        }
        all.addAll(some);
      }
      return all;
    }
    if (!(condition instanceof Call comparison) || comparison.args().size() != 2) {
      return condition.equals(Vocabulary.TRUE) ? List.of() : null;
    }
    Term excess = Simplify.simplify(comparison.arg(0).minus(comparison.arg(1)));
    return switch (comparison.name()) {
      case ">" -> List.of(Fact.positive(excess));
      case "<" -> List.of(Fact.positive(excess.negate()));
      case ">=" -> List.of(new Fact(excess, Fact.Relation.AT_LEAST));
      case "<=" -> List.of(new Fact(excess.negate(), Fact.Relation.AT_LEAST));
      case "!=" ->
          Numeric.isConstant(excess)
              ? (ZeroTest.isZero(excess) ? null : List.of())
              : List.of(Fact.nonzero(excess));
      default -> null;
    };
  }

  private static @Nullable Term limit(Term term, Bound place, int side) {
    Assumptions given = Assumptions.CURRENT.get();
    Approach approach =
        place.isInfinite()
            ? Approach.infinity(place.value().coefficient().signum())
            : Approach.point(place.value(), side);
    for (Point witness :
        Witnesses.of(given).limit(Numeric.symbols(term).size() > 1 ? 8 : 1).toList()) {
      Regime regime = new Regime(given, witness);
      if (approach.limit(term, regime) instanceof Approach.Finite finite) {
        Term value = SpecialValues.of(finite.value(), regime);
        return new Conditional(value, regime.noted()).toTerm();
      }
    }
    return null;
  }

  /** The rules know only x, so the outer x is a parameter under another name meanwhile. */
  private static @Nullable Term integral(Term integrand, Term variable, Term from, Term to) {
    if (!(variable instanceof Sym)) {
      return null;
    }
    Term all = Terms.list(integrand, from, to);
    if (variable.hasX()) {
      return Subgoals.valueOf(Terms.call("definite", all.args()));
    }
    Term swapped = all.replace(Map.of(variable, Sym.X, Sym.X, variable));
    Term value = Subgoals.valueOf(Terms.call("definite", swapped.args()));
    return value == null ? null : value.replace(Map.of(variable, Sym.X, Sym.X, variable));
  }
}

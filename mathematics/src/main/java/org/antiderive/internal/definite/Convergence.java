package org.antiderive.internal.definite;

import java.util.List;
import org.antiderive.internal.assume.Assumptions;
import org.antiderive.internal.assume.Fact;
import org.antiderive.internal.limit.Approach;
import org.antiderive.internal.limit.Integrability;
import org.antiderive.internal.limit.Regime;
import org.antiderive.internal.numeric.Numeric;
import org.antiderive.internal.numeric.Point;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.jspecify.annotations.Nullable;

/** Decides from the integrand alone whether an integral converges, one singular place at a time. */
public final class Convergence {
  private Convergence() {}

  /**
   * What the integral does at the witness. The regime notes the signs that its expansions rest on.
   */
  public static Integrability of(Integral integral, Regime regime) {
    if (integral.isAbstract()) {
      return Integrability.UNKNOWN;
    }
    Partition partition = integral.partition(regime.witness());
    boolean isKnown = partition.isComplete();
    for (Piece piece : partition.pieces()) {
      for (Piece.End end : piece.ends()) {
        Integrability verdict = at(end, piece, integral.integrand(), regime);
        if (verdict == Integrability.DIVERGES) {
          return verdict;
        }
        isKnown &= verdict == Integrability.CONVERGES;
      }
    }
    return isKnown ? Integrability.CONVERGES : Integrability.UNKNOWN;
  }

  /** What the integral does at one end of a piece. */
  static Integrability at(Piece.End end, Piece piece, Term integrand, Regime regime) {
    Term smooth;
    try {
      smooth = piece.smooth(integrand);
    } catch (ArithmeticException e) {
      return isInfiniteThroughout(piece, integrand)
          ? Integrability.DIVERGES
          : Integrability.UNKNOWN;
    }
    Place place = end.place();
    boolean isFixed = Numeric.symbols(smooth).stream().allMatch(Sym::hasX);
    if ((!end.isSingular() && piece.isClear())
        || (isFixed && !place.isInfinite() && place.values().rough(smooth).isFinite())) {
      return Integrability.CONVERGES;
    }
    Approach approach = place.approach(end.side());
    return approach != null
        ? approach.integrability(smooth, regime)
        : Orders.integrability(smooth, place, regime);
  }

  /** Whether the integrand divides by a step that is zero on the piece. */
  private static boolean isInfiniteThroughout(Piece piece, Term integrand) {
    try {
      return integrand
          .factors()
          .some(
              factor ->
                  factor.exponent() instanceof Num n
                      && n.signum() < 0
                      && piece.smooth(factor.base()).isZero());
    } catch (ArithmeticException undecided) {
      return false;
    }
  }

  /**
   * The result that the integral diverges, with its conditions; null if no place shows that at the
   * witness.
   */
  public static @Nullable Term divergence(Integral integral, Assumptions given, Point witness) {
    if (integral.isAbstract()
        || integral.orientation(witness) == 0
        || integral.integrand().any(Convergence::hasSymbolicDegree)) {
      return null;
    }
    Partition partition = integral.partition(witness);
    Term conditional = null;
    for (Piece piece : partition.pieces()) {
      for (Piece.End end : piece.ends()) {
        Regime regime = new Regime(given, witness);
        if (at(end, piece, integral.integrand(), regime) == Integrability.DIVERGES
            && stays(end.place(), integral, partition, regime)) {
          Term result =
              new Conditional(
                      Results.divergent(integral.integrand(), end.place().shown()), regime.noted())
                  .toTerm();
          if (isGeneric(result)) {
            return result;
          }
          conditional = conditional != null ? conditional : result;
        }
      }
    }
    return conditional;
  }

  /** An orthogonal polynomial grows far more slowly than its function of a generic degree. */
  private static boolean hasSymbolicDegree(Term part) {
    return part instanceof Call call
        && call.declaration() != null
        && call.declaration().annotation("orthogonal") != null
        && !Numeric.isConstant(call.arg(0));
  }

  /** Whether a result holds for all values of the parameters but some special ones. */
  public static boolean isGeneric(Term result) {
    return Conditional.of(result).conditions().stream()
        .allMatch(fact -> fact.relation() == Fact.Relation.UNEQUAL);
  }

  /** Notes what keeps a place real and in the interval; false if that cannot be stated. */
  private static boolean stays(Place place, Integral integral, Partition partition, Regime regime) {
    if (integral.parameters().isEmpty()) {
      return true;
    }
    Term exact = place.exact();
    if (integral.integrand().any(part -> part.hasX() && part.is("piecewise"))
        || (exact == null && !place.isInfinite())) {
      return Crossings.note(partition, 0, regime);
    }
    try {
      for (Bound bound : List.of(integral.from(), integral.to())) {
        if (exact != null && !bound.isInfinite() && regime.isReal(exact)) {
          regime.signOf(exact.minus(bound.value()));
        }
      }
      return exact == null || regime.isReal(exact);
    } catch (ArithmeticException undecided) {
      return false;
    }
  }

  /** The conditions under which the integral converges; null if none are found. */
  public static @Nullable List<Fact> conditions(Integral integral, Assumptions given) {
    RegimeSearch search = new RegimeSearch(integral, given);
    Term found =
        search.find(
            regime -> {
              if (!convergesIn(regime, integral)) {
                return divergence(integral, given, regime.witness());
              }
              List<Fact> facts =
                  search.widened(
                      regime,
                      next -> convergesIn(next, integral),
                      (fact, near) -> convergesOnBoundary(fact, near, integral));
              return new Conditional(Num.ZERO, facts).toTerm();
            });
    return found != null && Conditional.of(found).value().isZero()
        ? Conditional.of(found).conditions()
        : null;
  }

  private static boolean convergesIn(Regime regime, Integral integral) {
    try {
      return of(integral, regime) == Integrability.CONVERGES
          && Crossings.note(integral.partition(regime.witness()), 0, regime);
    } catch (ArithmeticException undecided) {
      return false;
    }
  }

  /** Solves the boundary for a symbol in which it is linear, and tries that value. */
  private static boolean convergesOnBoundary(Fact fact, Point near, Integral integral) {
    for (Term part : fact.term().terms()) {
      Term rest = fact.term().minus(part);
      if (part.monomial() instanceof Sym symbol && !symbol.isNumber() && !rest.contains(symbol)) {
        try {
          Term goal = integral.toGoal().replace(symbol, rest.negate().over(part.coefficient()));
          Integral there = Integral.of(goal.args());
          return there.from().equals(there.to())
              || convergesIn(new Regime(Assumptions.NONE, near), there);
        } catch (ArithmeticException singularThere) {
          return false;
        }
      }
    }
    return false;
  }
}

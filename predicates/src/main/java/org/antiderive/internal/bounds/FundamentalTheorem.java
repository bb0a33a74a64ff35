package org.antiderive.internal.bounds;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.antiderive.internal.assume.Assumptions;
import org.antiderive.internal.assume.Fact;
import org.antiderive.internal.assume.Refinement;
import org.antiderive.internal.definite.ClosedForm;
import org.antiderive.internal.definite.Conditional;
import org.antiderive.internal.definite.Convergence;
import org.antiderive.internal.definite.Crossings;
import org.antiderive.internal.definite.Integral;
import org.antiderive.internal.definite.Opinion;
import org.antiderive.internal.definite.Partition;
import org.antiderive.internal.definite.Piece;
import org.antiderive.internal.definite.RegimeSearch;
import org.antiderive.internal.definite.Results;
import org.antiderive.internal.definite.SecondOpinion;
import org.antiderive.internal.limit.Approach;
import org.antiderive.internal.limit.Regime;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.antiderive.internal.tidy.Tidy;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates a definite integral from an antiderivative, piece by piece. With parameters it does so
 * in one regime, which it then widens for as long as the value stays the same.
 */
public final class FundamentalTheorem {
  private final Integral integral;
  private final Term antiderivative;
  private final Assumptions given;
  private final RegimeSearch search;

  /** The facts at whose boundary the integrand itself changes its nature. */
  private final Set<Fact> essential = new HashSet<>();

  /** Whether a cut of the antiderivative alone was passed over, for want of a closed form. */
  private boolean hasPassedOver;

  private FundamentalTheorem(Integral integral, Term antiderivative, Assumptions given) {
    this.integral = integral;
    this.antiderivative = antiderivative;
    this.given = given;
    this.search = new RegimeSearch(integral, given);
  }

  /** The value or the divergence, as a rule's result; null if neither is found. */
  public static @Nullable Term of(Integral integral, Term antiderivative, Assumptions given) {
    Term tidy = Refinement.of(Tidy.antiderivative(antiderivative), given);
    FundamentalTheorem theorem = new FundamentalTheorem(integral, tidy, given);
    return theorem.search.find(theorem::resultIn);
  }

  private @Nullable Term resultIn(Regime regime) {
    Term divergence = Convergence.divergence(integral, given, regime.witness());
    Term sum = divergence != null ? divergence : increments(regime);
    if (divergence != null || sum == null) {
      return divergence;
    }
    if (Results.isDivergent(sum)) {
      return integral.isAbstract() ? null : new Conditional(sum, regime.noted()).toTerm();
    }
    Term value = ClosedForm.of(Results.value(sum), regime);
    Term worked = Results.worked(Results.formula(sum), value);
    List<Fact> narrow = regime.noted();
    for (List<Fact> facts :
        new LinkedHashSet<>(
            List.of(
                search.widened(
                    regime,
                    next -> hasValue(Results.value(sum), next),
                    (fact, near) -> !essential.contains(fact)),
                narrow))) {
      Term result =
          new Conditional(worked, facts.stream().filter(fact -> !isNeedless(fact, value)).toList())
              .toTerm();
      Opinion opinion = SecondOpinion.brief(integral.toGoal(), result, given);
      if (hasPassedOver
          ? opinion instanceof Opinion.Agrees
          : !(opinion instanceof Opinion.Refutes)) {
        return result;
      }
    }
    return null;
  }

  /**
   * The sum of the increments, or the divergence that a limit shows; null if they are not found.
   */
  private @Nullable Term increments(Regime regime) {
    Partition own = integral.partition(regime.witness());
    if (!own.isComplete() || !Crossings.note(own, 0, regime)) {
      return null;
    }
    noteEssential(regime);
    Partition partition = own.cutFor(antiderivative, false);
    if (!partition.isComplete() || !Crossings.note(partition, own.watched().size(), regime)) {
      return null;
    }
    List<Term> terms = new ArrayList<>();
    for (Piece piece : partition.pieces()) {
      Term smooth = piece.smooth(antiderivative);
      for (Piece.End end : piece.ends()) {
        Approach approach = end.place().approach(end.side());
        if (approach == null) {
          if (own.cuts().contains(end.place()) || !integral.parameters().isEmpty()) {
            return null;
          }
          hasPassedOver = true;
          continue;
        }
        Term place = end.place().shown();
        Approach.Limit limit =
            end.isSingular()
                ? approach.limit(smooth, regime)
                : new Approach.Finite(smooth.replace(Sym.X, place));
        if (!(limit instanceof Approach.Finite finite)) {
          return limit instanceof Approach.None
              ? Results.divergent(integral.integrand(), place)
              : null;
        }
        String way =
            end.place().isInfinite() ? "limit_at" : end.side() > 0 ? "limit_above" : "limit_below";
        terms.add(
            Results.worked(Terms.call(way, smooth, place), finite.value())
                .times(Num.of(-end.side())));
      }
    }
    return Terms.sum(terms).times(Num.of(integral.orientation(regime.witness())));
  }

  /**
   * Whether a fact only leaves out the zero of a symbol, at which integrand and value both vanish.
   */
  private boolean isNeedless(Fact fact, Term value) {
    try {
      return fact.relation() == Fact.Relation.UNEQUAL
          && fact.term() instanceof Sym symbol
          && integral.integrand().replace(symbol, Num.ZERO).isZero()
          && value.replace(symbol, Num.ZERO).isZero();
    } catch (ArithmeticException singularThere) {
      return false;
    }
  }

  private void noteEssential(Regime regime) {
    if (!integral.parameters().isEmpty()) {
      Regime own = new Regime(given, regime.witness());
      Convergence.of(integral, own);
      essential.addAll(own.noted());
    }
  }

  private boolean hasValue(Term value, Regime regime) {
    try {
      Term sum =
          Convergence.divergence(integral, given, regime.witness()) == null
              ? increments(regime)
              : null;
      return sum != null
          && !Results.isDivergent(sum)
          && regime.isZero(Results.value(sum).minus(value));
    } catch (ArithmeticException undecided) {
      return false;
    }
  }
}

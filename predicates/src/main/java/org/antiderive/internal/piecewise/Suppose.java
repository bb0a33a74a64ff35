package org.antiderive.internal.piecewise;

import java.util.ArrayList;
import java.util.List;
import org.antiderive.internal.assume.Assumptions;
import org.antiderive.internal.definite.Conditional;
import org.antiderive.internal.definite.Results;
import org.antiderive.internal.driver.Subgoals;
import org.antiderive.internal.driver.Supposition;
import org.antiderive.internal.elementary.Inverses;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Scope;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;

/** Derives integrals under further assumptions. */
final class Suppose {
  /** The first definite integral that was met in a scope, which alone is split into cases. */
  static final Scope.Key<List<Term>> OUTERMOST = new Scope.Key<>(ArrayList::new);

  private Suppose() {}

  /** What the rules make of a goal, which still holds a goal if they found no value. */
  static Term derived(Term goal, Assumptions assumptions, boolean isOptional) {
    if (!goal.isCall("definite")) {
      return goal;
    }
    Term label = new Conditional(Num.ZERO, assumptions.facts()).toTerm();
    boolean undoes = Inverses.UNDOES.get();
    Term value =
        Subgoals.valueOf(
            new Supposition(
                goal,
                label,
                scope -> {
                  scope.put(Assumptions.CURRENT, assumptions);
                  scope.put(Inverses.UNDOES, undoes);
                  scope.put(OUTERMOST, List.of(label));
                },
                isOptional));
    return value == null ? goal : value;
  }

  static boolean isOpen(Term result) {
    return result.any(part -> part.isCall("definite") || part.isCall("int"));
  }

  /** The value of an integral in a region, which takes over its conditions. */
  static Term value(Term goal, Region region) {
    Term result = derived(goal, region.assumptions(), false);
    if (isOpen(result)) {
      throw new ArithmeticException(goal + " is not found");
    }
    Conditional found = Conditional.of(result);
    region.note(found.conditions());
    return found.value();
  }

  /** The sum of integrals over adjoining intervals, each on the conditions of those before it. */
  static Term sum(List<Term> goals, Region region) {
    List<Term> values = new ArrayList<>();
    for (Term goal : goals) {
      Term value = value(goal, region);
      if (Results.isDivergent(value)) {
        return region.conditional(value);
      }
      values.add(value);
    }
    return region.conditional(Results.worked(Terms.sum(goals), Terms.sum(values)));
  }

  /**
   * A symbol that occurs neither in a term nor in the assumptions, with this name if that is free.
   */
  static Sym fresh(String name, Term term, Assumptions assumptions) {
    Sym symbol = Sym.of(name);
    for (int count = 1; isUsed(symbol, term, assumptions); count++) {
      symbol = Sym.of(name + count);
    }
    return symbol;
  }

  private static boolean isUsed(Sym symbol, Term term, Assumptions assumptions) {
    return symbol.hasX()
        || term.contains(symbol)
        || assumptions.facts().stream().anyMatch(fact -> fact.term().contains(symbol));
  }
}

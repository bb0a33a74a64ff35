package org.antiderive.internal.driver;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.UnaryOperator;
import org.antiderive.internal.formula.Formulas;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Declaration;
import org.antiderive.internal.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * What the driver needs to know about the subject that a rule set rewrites.
 *
 * @param assembly brings a rule's result into shape once the values of its goals stand in it
 */
public record Theory(List<Goal> goals, Formulas formulas, UnaryOperator<Term> assembly) {
  /** A theory whose goals are the functions that are declared with {@code @goal}. */
  public static Theory of(Formulas formulas, UnaryOperator<Term> assembly) {
    List<Goal> goals = new ArrayList<>();
    for (Declaration function : formulas.declarations().all()) {
      String fact = function.annotation("goal");
      List<String> parameters = function.signature().parameters();
      if (fact != null) {
        goals.add(new Goal(function.name(), parameters.subList(1, parameters.size()), fact));
      }
    }
    return new Theory(List.copyOf(goals), formulas, assembly);
  }

  /** The goal that the term is a call of, if any. */
  public @Nullable Goal goalOf(Term term) {
    if (term instanceof Call) {
      for (Goal goal : goals) {
        if (goal.isCalledBy(term)) {
          return goal;
        }
      }
    }
    return null;
  }

  /** Adds the term's innermost goals; true if some of them stand inside another. */
  boolean gatherGoals(Term term, Collection<Term> found) {
    int before = found.size();
    boolean nested = false;
    for (int at = 0; at < term.args().size(); at++) {
      nested |= gatherGoals(term.arg(at), found);
    }
    if (goalOf(term) == null) {
      return nested;
    }
    if (found.size() > before) {
      return true;
    }
    found.add(term);
    return false;
  }
}

package org.antiderive.internal.definite;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.antiderive.internal.assume.Assumptions;
import org.antiderive.internal.assume.Fact;
import org.antiderive.internal.numeric.Numeric;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * The value of a definite integral with the conditions under which it holds. Rules pass it on as a
 * term, so that a step that is taken back takes its conditions with it.
 */
public record Conditional(Term value, List<Fact> conditions) {
  private static final String CONDITIONAL = "#conditional";

  /** Reads a term, moving the conditions of all its parts outside. */
  public static Conditional of(Term term) {
    Set<Fact> conditions = new LinkedHashSet<>();
    Term value = stripped(term, conditions);
    return new Conditional(value, List.copyOf(conditions));
  }

  static boolean isCall(Term term) {
    return term.isCall(CONDITIONAL);
  }

  private static Term stripped(Term term, Set<Fact> conditions) {
    if (!isCall(term)) {
      return term.map(part -> stripped(part, conditions));
    }
    for (Term fact : term.arg(1).args()) {
      conditions.add(new Fact(fact.arg(0), Fact.Relation.valueOf(((Call) fact).name())));
    }
    return stripped(term.arg(0), conditions);
  }

  public Term toTerm() {
    List<Term> facts =
        conditions.stream().map(fact -> Terms.call(fact.relation().name(), fact.term())).toList();
    return facts.isEmpty() ? value : Terms.call(CONDITIONAL, value, Terms.list(facts));
  }

  /**
   * The same without the conditions that follow from the assumptions or from each other; null if no
   * values are found that satisfy them all.
   */
  public @Nullable Conditional given(Assumptions assumed) {
    List<Fact> needed = new ArrayList<>();
    for (Fact fact : conditions) {
      if (fact.term().hasX()) {
        return null;
      }
      if (!Numeric.isConstant(fact.term())) {
        needed.add(fact);
      } else if (!Assumptions.NONE.imply(fact)) {
        return null;
      }
    }
    for (Fact fact : Lists.reverse(List.copyOf(needed))) {
      List<Fact> others = needed.stream().filter(other -> !other.equals(fact)).toList();
      if (assumed.with(others).imply(fact)) {
        needed.remove(fact);
      }
    }
    boolean isPossible = needed.isEmpty() || Witnesses.first(assumed.with(needed)) != null;
    return isPossible
        ? new Conditional(value, needed.stream().sorted(Fact.SIMPLEST_FIRST).toList())
        : null;
  }
}

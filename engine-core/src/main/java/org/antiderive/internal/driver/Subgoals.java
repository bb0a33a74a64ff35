package org.antiderive.internal.driver;

import java.util.Map;
import org.antiderive.internal.term.Scope;
import org.antiderive.internal.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * Lets a rule's result compute with the value of a goal, where it could otherwise only contain it.
 *
 * <p>The first request for a value suspends the step. The derivation solves that goal with ordinary
 * steps and evaluates the result again, or gives the next rule its turn if the goal does not close.
 */
public final class Subgoals {
  private static final Scope.Key<Subgoals> CURRENT = new Scope.Key<>(Subgoals::new);

  private @Nullable Map<Term, Term> values;

  /** Suspends the evaluation of a result until its goal has a value. */
  static final class Pending extends RuntimeException {
    private static final long serialVersionUID = 1;

    final transient Term goal;

    final transient @Nullable Supposition supposition;

    private Pending(Term goal, @Nullable Supposition supposition) {
      super(null, null, false, false);
      this.goal = goal;
      this.supposition = supposition;
    }
  }

  private Subgoals() {}

  /** What the rules make of a goal; null anywhere but in the result of a rule that is firing. */
  public static @Nullable Term valueOf(Term goal) {
    return valueOf(goal, goal, null);
  }

  /** The same for a supposition. If its goal does not close, the value holds what stayed open. */
  public static @Nullable Term valueOf(Supposition supposition) {
    return valueOf(supposition.key(), supposition.goal(), supposition);
  }

  private static @Nullable Term valueOf(Term key, Term goal, @Nullable Supposition supposition) {
    Map<Term, Term> values = CURRENT.get().values;
    Term value = values == null ? null : values.get(key);
    if (values != null && value == null) {
      throw new Pending(goal, supposition);
    }
    return value;
  }

  static void provide(Map<Term, Term> values) {
    CURRENT.get().values = values;
  }

  static void withdraw() {
    CURRENT.get().values = null;
  }
}

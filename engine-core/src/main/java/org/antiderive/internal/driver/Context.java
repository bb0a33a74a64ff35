package org.antiderive.internal.driver;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.antiderive.internal.term.LimitException;
import org.antiderive.internal.term.Scope;
import org.antiderive.internal.term.Term;

/** The scope of a problem or of a {@link Supposition}, with the goals that were met in it. */
final class Context {
  /** The most suppositions that may be open at once. */
  private static final int MAX_DEPTH = 60;

  /** An optional supposition gets the time that is left divided by this. */
  private static final int TIME_SHARE = 4;

  final Scope scope;
  final Set<Term> open = new HashSet<>();
  final Map<Term, Known> known = new HashMap<>();
  private final int depth;

  /** The value of a goal, and where its steps ended in the trace. */
  record Known(Term value, boolean closed, int traceEnd) {}

  Context(Scope scope) {
    this(scope, 0);
  }

  private Context(Scope scope, int depth) {
    this.scope = scope;
    this.depth = depth;
  }

  Context inner(Supposition supposition) {
    if (depth >= MAX_DEPTH) {
      throw new LimitException("more than " + MAX_DEPTH + " cases inside each other");
    }
    Scope own =
        new Scope(
            supposition.isOptional() ? scope.timeLeft().dividedBy(TIME_SHARE) : Scope.UNLIMITED);
    supposition.setUp().accept(own);
    return new Context(own, depth + 1);
  }
}

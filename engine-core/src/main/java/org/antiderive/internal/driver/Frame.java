package org.antiderive.internal.driver;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.antiderive.internal.term.Term;
import org.jspecify.annotations.Nullable;

/** A goal on the work list, with the step that is being tried on it. */
final class Frame {
  final Term goal;

  /** The length of the trace before this goal's step. */
  final int traceStart;

  final SearchBudget.Mark spent;
  final Context context;

  /** The rules and matches that were tried on the goal and given up. */
  final Set<String> rejected = new HashSet<>();

  /** What the step made of the goal; null until a rule has fired. */
  @Nullable Term result;

  /** The goals in the result that have no value yet. */
  final Deque<Term> waiting = new ArrayDeque<>();

  /** Evaluates the rule again, once a value that its result asked for is known. */
  @Nullable Supplier<Boolean> resume;

  final Map<Term, Term> values = new HashMap<>();

  /** Whether the result has goals that wait for the values of those inside them. */
  boolean nested;

  /** The supposition that the step waits for. */
  @Nullable Supposition supposition;

  /** What the step's first supposition yielded, if that was about this very goal. */
  Context.@Nullable Known restated;

  boolean tentative;
  boolean closed = true;

  /** Whether a step was refused here because it led back to a goal on the work list. */
  boolean looped;

  Frame(Term goal, int traceStart, SearchBudget.Mark spent, Context context) {
    this.context = context;
    this.spent = spent;
    this.goal = goal;
    this.traceStart = traceStart;
  }

  void forgetStep() {
    result = null;
    resume = null;
    supposition = null;
    restated = null;
    waiting.clear();
    values.clear();
    nested = false;
    closed = true;
  }
}

package org.antiderive.internal.driver;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.antiderive.internal.formula.Bindings;
import org.antiderive.internal.term.Declarations;
import org.antiderive.internal.term.LimitException;
import org.antiderive.internal.term.OutOfTimeException;
import org.antiderive.internal.term.Scope;
import org.antiderive.internal.term.Term;
import org.jspecify.annotations.Nullable;
import org.kie.api.definition.rule.Rule;
import org.kie.api.runtime.KieRuntime;

/**
 * Drives one problem through a Drools session, from a work list.
 *
 * <p>Each turn inserts a fact for every way in which the current goal matches a form. Drools fires
 * the applicable rule of highest salience, whose consequence comes back to {@link #rewrite}; that
 * deletes the turn's facts and inserts the next turn's. The derivation is itself a fact, and a rule
 * of lowest salience calls {@link #noRuleApplies} on it. So one plain {@code fireAllRules()} runs a
 * whole problem, and the session's listeners and filters see every step.
 */
public final class Derivation {
  /** The most rules that may fire for one problem. */
  public static final int MAX_STEPS = 100_000;

  private final Theory theory;
  private final Offer offer;
  private final SessionWatch watch;
  private final Consumer<Outcome> whenOver;
  private final Term problem;
  private final Deque<Frame> work = new ArrayDeque<>();
  private final Set<String> loopingRules = new LinkedHashSet<>();
  private final List<Firing> trace = new ArrayList<>();

  private final SearchBudget budget = new SearchBudget();

  private Context context;
  private @Nullable String onlyForm;
  private @Nullable Outcome outcome;
  private boolean reported;
  private int steps;

  /** Prepares to derive a call of a goal; {@link #start} inserts its first facts. */
  public Derivation(
      Theory theory, KieRuntime session, Term problem, Scope scope, Consumer<Outcome> whenOver) {
    this.theory = theory;
    this.offer = new Offer(this, theory, session, problem);
    this.watch = SessionWatch.of(session);
    this.problem = problem;
    this.context = new Context(scope);
    this.whenOver = whenOver;
  }

  public void start() {
    proceed(() -> push(problem), null);
  }

  /**
   * Starts a derivation that offers the problem in one form alone and ends with its first step.
   * Only the goals whose values that step computes with are derived.
   */
  public void startOneStep(String form) {
    onlyForm = form;
    start();
  }

  /** The number of steps between the problem and the goal that is on offer. */
  public int depth() {
    return work.size() - 1;
  }

  Declarations declarations() {
    return theory.formulas().declarations();
  }

  /** The budget that cut short the search for a goal that stayed open; empty if none did. */
  public String budgetReached() {
    return budget.reached();
  }

  /** Called by a rule that ends a stage: the goal is matched against the next stage's forms. */
  public void offerMore() {
    proceed(offer::extend, null);
  }

  /** Called by the rule of lowest salience: the current goal stays as it is. */
  public void noRuleApplies() {
    proceed(
        () -> {
          Frame frame = work.element();
          if (offer.complete()) {
            return;
          }
          finish(frame.goal, false, frame.looped);
          descend();
        },
        null);
  }

  /** This runs some twenty times for each step, so it does without {@link #proceed}'s closures. */
  boolean test(Candidate candidate, String conditions) {
    if (outcome != null || !offer.holds(candidate)) {
      return false;
    }
    Scope outer = context.scope.enter();
    try {
      return candidate.satisfies(theory.formulas().conditions(conditions));
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      if (optionalFrame(e) != null) {
        return false; // the next step meets the same limit, and gives the supposition up
      }
      fail(e, "the condition \"" + conditions + "\": ");
      return false;
    } finally {
      Scope.leave(outer);
    }
  }

  void rewrite(Candidate candidate, String formula, boolean isTentative) {
    if (offer.holds(candidate)) {
      Rule rule = watch.firing();
      proceed(() -> step(rule, candidate, formula, isTentative), rule);
    }
  }

  private void step(Rule rule, Candidate candidate, String formula, boolean isTentative) {
    Frame frame = work.element();
    if (!frame.rejected.add(candidate.number() + rule.getName())
        || (isTentative && !budget.allowsAttempt())) {
      return;
    }
    Scope.check();
    if (++steps > MAX_STEPS) {
      throw new LimitException("more than " + MAX_STEPS + " steps");
    }
    if (apply(frame, rule, candidate, formula, isTentative)) {
      descend();
    }
  }

  /** Evaluates a rule's result and queues its goals; false if the step cannot be taken. */
  private boolean apply(
      Frame frame, Rule rule, Candidate candidate, String formula, boolean isTentative) {
    Bindings bindings = candidate.bindings();
    Term result;
    Supplier<Boolean> resume = null;
    Supposition supposition = null;
    Subgoals.provide(frame.values);
    try {
      bindings = candidate.defined(theory.formulas());
      result = theory.formulas().formula(formula).value(bindings);
    } catch (Subgoals.Pending pending) {
      result = pending.goal;
      supposition = pending.supposition;
      resume = () -> apply(frame, rule, candidate, formula, isTentative);
    } catch (ArithmeticException undefined) {
      return false; // the result has no value for this match, so the next rule gets its turn
    } finally {
      Subgoals.withdraw();
    }
    boolean isLast = onlyForm != null && depth() == 0 && resume == null;
    if (!isLast
        && resume == null
        && frame.restated != null
        && result.equals(frame.restated.value())) {
      passOn(frame, frame.restated);
      return true;
    }
    if (!isLast && supposition == null && !queueGoals(frame, rule, result)) {
      return false;
    }
    Firing firing =
        new Firing(rule, depth(), frame.goal, result, bindings, candidate.form(), formula);
    if (frame.resume == null) {
      trace.add(firing);
    } else {
      trace.set(frame.traceStart, firing);
    }
    frame.result = result;
    frame.resume = resume;
    frame.supposition = supposition;
    budget.setTentative(frame, isTentative);
    return true;
  }

  /** A step that only passes on what other steps made of its own goal leaves the trace. */
  private void passOn(Frame frame, Context.Known restated) {
    trace.subList(restated.traceEnd(), trace.size()).clear();
    trace.remove(frame.traceStart);
    trace.subList(frame.traceStart, trace.size()).replaceAll(Firing::lifted);
    finish(restated.value(), restated.closed(), false);
  }

  /** Queues a result's innermost goals; false if one of them is under way already. */
  private boolean queueGoals(Frame frame, Rule rule, Term result) {
    List<Term> goals = new ArrayList<>(2);
    frame.nested = theory.gatherGoals(result, goals);
    for (Term goal : goals) {
      if (context.open.contains(goal)) {
        frame.looped = true;
        noteLoop(rule, goal);
        return false;
      }
    }
    frame.waiting.addAll(goals);
    return true;
  }

  /** Records the rules on the way from an open goal to the step that came back to it. */
  private void noteLoop(Rule last, Term goal) {
    loopingRules.add(last.getName());
    for (Frame frame : work) {
      if (frame.result != null) {
        loopingRules.add(trace.get(frame.traceStart).rule().getName());
      }
      if (frame.goal.equals(goal)) {
        return;
      }
    }
  }

  /** The names of the rules that took part in a loop, which was refused. */
  public Set<String> loopingRules() {
    return Collections.unmodifiableSet(loopingRules);
  }

  /** Works until some goal needs a rule, or the problem is done. */
  private void descend() {
    while (!work.isEmpty()) {
      Frame frame = work.element();
      if (frame.result == null) {
        offer(frame.goal);
        return;
      }
      if (frame.supposition != null) {
        Term goal = frame.supposition.goal();
        enter(context.inner(frame.supposition));
        push(goal);
        return;
      }
      Term next = frame.waiting.peek();
      if (next == null) {
        if (frame.resume == null) {
          assemble(frame, frame.result);
        } else if (!frame.resume.get()) {
          undo(frame);
        }
        continue;
      }
      Context.Known value = context.known.get(next);
      if (value == null) {
        push(next);
        return;
      }
      receive(frame, value.value(), value.closed(), false);
    }
  }

  private void assemble(Frame frame, Term result) {
    Term value;
    try {
      value =
          theory.assembly().apply(frame.values.isEmpty() ? result : result.replace(frame.values));
    } catch (ArithmeticException undefined) {
      undo(frame);
      return;
    }
    if (!frame.nested || !frame.closed) {
      // Goals that stayed open may have cancelled.
      finish(value, frame.closed || !value.any(part -> theory.goalOf(part) != null), false);
    } else if (queueGoals(frame, trace.get(frame.traceStart).rule(), value)) {
      frame.result = value;
    } else {
      undo(frame);
    }
  }

  private void push(Term goal) {
    work.push(new Frame(goal, trace.size(), budget.mark(), context));
    context.open.add(goal);
    offer(goal);
  }

  private void offer(Term goal) {
    offer.start(goal, depth() == 0 ? onlyForm : null);
  }

  private void finish(Term value, boolean closed, boolean looped) {
    Frame frame = work.pop();
    context.open.remove(frame.goal);
    budget.finish(frame, closed);
    if (!looped) {
      context.known.put(
          frame.goal,
          new Context.Known(value, closed, trace.size() > frame.traceStart ? trace.size() : 0));
    }
    if (work.isEmpty()) {
      outcome =
          new Outcome(
              closed ? Outcome.Ending.CLOSED : Outcome.Ending.STUCK, value, List.copyOf(trace), "");
    } else if (work.element().supposition != null) {
      receiveSupposed(work.element(), work.element().supposition, value, closed);
    } else {
      receive(work.element(), value, closed, looped);
    }
  }

  private void enter(Context next) {
    context = next;
    context.scope.enter();
  }

  private void receiveSupposed(Frame frame, Supposition supposition, Term value, boolean closed) {
    enter(frame.context);
    if (frame.values.isEmpty() && supposition.goal().equals(frame.goal)) {
      frame.restated = new Context.Known(value, closed, trace.size());
    }
    frame.values.put(supposition.key(), value);
    frame.supposition = null;
  }

  /** The innermost frame that can do without the supposition in which a limit was passed. */
  private @Nullable Frame optionalFrame(Throwable e) {
    if (!(e instanceof OutOfTimeException || e instanceof LimitException)) {
      return null;
    }
    return work.stream()
        .filter(frame -> frame.supposition != null && frame.supposition.isOptional())
        .filter(
            frame ->
                !frame.context.scope.timeLeft().isNegative()
                    && !Thread.currentThread().isInterrupted())
        .findFirst()
        .orElse(null);
  }

  /** Leaves the goal of a frame's supposition open, and goes on with that frame. */
  private void giveUp(Frame frame) {
    while (!work.element().equals(frame)) {
      Frame inner = work.pop();
      budget.finish(inner, false);
      trace.subList(inner.traceStart, trace.size()).clear();
    }
    Supposition supposition = Objects.requireNonNull(frame.supposition);
    receiveSupposed(frame, supposition, supposition.goal(), false);
    descend();
  }

  private void receive(Frame frame, Term value, boolean closed, boolean looped) {
    if (!closed && (frame.tentative || frame.resume != null || looped)) {
      undo(frame);
    } else if (!closed && budget.isInsideAttempt()) {
      // The attempt that led here has failed, so this step's other goals are not worth doing.
      frame.waiting.clear();
      frame.result = frame.goal;
      frame.closed = false;
    } else {
      frame.values.put(frame.waiting.remove(), value);
      frame.closed &= closed;
    }
  }

  /** Takes a step back, so that the next rule gets its turn. */
  private void undo(Frame frame) {
    budget.setTentative(frame, false);
    budget.noteUndo();
    frame.forgetStep();
    trace.subList(frame.traceStart, trace.size()).clear();
    // A value whose steps left the trace must be derived again, or the trace would have a gap.
    context.known.values().removeIf(value -> value.closed() && value.traceEnd() > frame.traceStart);
  }

  /**
   * Does the work unless the derivation is over, and reports the outcome if it then is. No failure
   * may pass through Drools, which would leave the session unusable.
   */
  private void proceed(Runnable action, @Nullable Rule rule) {
    if (outcome == null) {
      Scope outer = context.scope.enter();
      try {
        action.run();
      } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
        Frame frame = optionalFrame(e);
        if (frame != null) {
          proceed(() -> giveUp(frame), null);
        } else {
          fail(e, rule == null ? "" : "rule \"" + rule.getName() + "\": ");
        }
      } finally {
        Scope.leave(outer);
      }
    }
    if (outcome != null && !reported) {
      offer.withdraw();
      reported = true;
      whenOver.accept(outcome);
    }
  }

  private void fail(Throwable e, String place) {
    if (e instanceof OutOfTimeException) {
      stop(Outcome.Ending.OUT_OF_TIME, e.getMessage() + busiestRule());
    } else if (e instanceof LimitException) {
      stopAtLimit(e.getMessage());
    } else if (e instanceof StackOverflowError) {
      stopAtLimit("an expression is nested too deeply");
    } else if (e instanceof OutOfMemoryError) {
      context.known.clear();
      stopAtLimit("the Java heap is full");
    } else {
      stop(
          Outcome.Ending.FAILED,
          place + (e instanceof IllegalArgumentException ? e.getMessage() : e.toString()));
    }
  }

  private void stopAtLimit(@Nullable String limit) {
    stop(Outcome.Ending.FAILED, "limit passed: " + limit + busiestRule());
  }

  private String busiestRule() {
    return trace.stream()
        .collect(
            Collectors.groupingBy(
                firing -> firing.rule().getName(), TreeMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .max(Map.Entry.comparingByValue())
        .filter(entry -> entry.getValue() > 1)
        .map(
            entry -> "; rule \"" + entry.getKey() + "\" fired most, " + entry.getValue() + " times")
        .orElse("");
  }

  private void stop(Outcome.Ending ending, String message) {
    outcome = new Outcome(ending, problem, List.of(), message);
  }
}

package org.antiderive.internal.driver;

import java.util.ArrayList;
import java.util.List;
import org.antiderive.internal.form.Form;
import org.antiderive.internal.form.FormIndex;
import org.antiderive.internal.formula.Bindings;
import org.antiderive.internal.term.Term;
import org.jspecify.annotations.Nullable;
import org.kie.api.runtime.KieRuntime;
import org.kie.api.runtime.rule.FactHandle;

/** The facts that stand in the session for the current goal: its matches, and the derivation. */
final class Offer {
  private final Derivation derivation;
  private final Theory theory;
  private final KieRuntime session;
  private final SessionWatch watch;
  private final List<FactHandle> matches = new ArrayList<>();
  private @Nullable FactHandle self;
  private Term goal;
  private Goal kind;
  private Stages stages;
  private @Nullable String onlyForm;
  private long outline;
  private int stage;
  private int turn;

  Offer(Derivation derivation, Theory theory, KieRuntime session, Term problem) {
    this.derivation = derivation;
    this.theory = theory;
    this.session = session;
    this.watch = SessionWatch.of(session);
    this.goal = problem;
    this.kind = kindOf(problem);
    this.stages = watch.stages(kind, theory.formulas());
  }

  private Goal kindOf(Term call) {
    Goal found = theory.goalOf(call);
    if (found == null) {
      throw new IllegalArgumentException(call + " is not a goal");
    }
    return found;
  }

  /** Whether a candidate belongs to the facts that stand now. */
  boolean holds(Candidate candidate) {
    return candidate.turn() == turn;
  }

  /** Replaces the facts by the first stage's matches of a goal, in all forms or in one. */
  void start(Term next, @Nullable String form) {
    withdraw();
    goal = next;
    onlyForm = form;
    if (!kind.isCalledBy(next)) {
      kind = kindOf(next);
      stages = watch.stages(kind, theory.formulas());
    }
    outline = FormIndex.outline(next.arg(0));
    stage = 0;
    extend();
    self = session.insert(derivation);
  }

  /** Inserts the next stage's matches, if there is a stage left. */
  void extend() {
    if (stage == stages.count()) {
      return;
    }
    for (Form form : stages.candidates(stage++, outline)) {
      if (onlyForm != null && !onlyForm.equals(form.text())) {
        continue;
      }
      for (List<Term> values : form.match(goal.arg(0))) {
        Bindings bindings = kind.bind(form, values, goal);
        Candidate candidate =
            new Candidate(derivation, form, goal, matches.size(), turn, bindings, List.of());
        matches.add(session.insert(stages.fact(candidate)));
      }
    }
  }

  /** Inserts the stages whose rules an agenda filter has vetoed; false if there were none. */
  boolean complete() {
    if (stage == stages.count()) {
      return false;
    }
    while (stage < stages.count()) {
      extend();
    }
    session.delete(self);
    self = session.insert(derivation);
    return true;
  }

  void withdraw() {
    turn++;
    for (FactHandle match : matches) {
      session.delete(match);
    }
    matches.clear();
    if (self != null) {
      session.delete(self);
      self = null;
    }
  }
}

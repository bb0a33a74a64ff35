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
  private final List<FormIndex> stages;
  private final List<FactHandle> matches = new ArrayList<>();
  private @Nullable FactHandle self;
  private Term goal;
  private long outline;
  private int stage;
  private int turn;

  Offer(Derivation derivation, Theory theory, KieRuntime session, Term problem) {
    this.derivation = derivation;
    this.theory = theory;
    this.session = session;
    this.stages = SessionWatch.of(session).stages();
    this.goal = problem;
  }

  /** Whether a candidate belongs to the facts that stand now. */
  boolean holds(Candidate candidate) {
    return candidate.turn() == turn;
  }

  /** Replaces the facts by the first stage's matches of a goal. */
  void start(Term next) {
    withdraw();
    goal = next;
    outline = FormIndex.outline(next);
    stage = 0;
    extend();
    self = session.insert(derivation);
  }

  /** Inserts the next stage's matches, if there is a stage left. */
  void extend() {
    if (stage == stages.size()) {
      return;
    }
    for (Form form : stages.get(stage++).candidates(outline)) {
      for (List<Term> values : form.match(goal)) {
        Bindings bindings = new Bindings(form, values);
        matches.add(
            session.insert(
                theory.fact(
                    new Candidate(
                        derivation, form, goal, matches.size(), turn, bindings, List.of()))));
      }
    }
  }

  /** Inserts the stages whose rules an agenda filter has vetoed; false if there were none. */
  boolean complete() {
    if (stage == stages.size()) {
      return false;
    }
    while (stage < stages.size()) {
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

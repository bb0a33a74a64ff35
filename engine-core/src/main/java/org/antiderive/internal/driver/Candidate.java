package org.antiderive.internal.driver;

import java.util.ArrayList;
import java.util.List;
import org.antiderive.internal.form.Form;
import org.antiderive.internal.formula.Bindings;
import org.antiderive.internal.formula.Formula;
import org.antiderive.internal.formula.Formulas;
import org.antiderive.internal.term.Declarations;
import org.antiderive.internal.term.Term;

/** One way in which a goal matches a form: what a rule tests, and then rewrites. */
public final class Candidate {
  private final Derivation derivation;
  private final Form form;
  private final Term goal;
  private final int number;
  private final int turn;
  private final Bindings bindings;
  private final List<String> definitions;

  Candidate(
      Derivation derivation,
      Form form,
      Term goal,
      int number,
      int turn,
      Bindings bindings,
      List<String> definitions) {
    this.derivation = derivation;
    this.form = form;
    this.goal = goal;
    this.number = number;
    this.turn = turn;
    this.bindings = bindings;
    this.definitions = definitions;
  }

  public String form() {
    return form.text();
  }

  /** The call of a goal whose first argument matched. */
  public Term goal() {
    return goal;
  }

  /** The values of the form's slots and of the goal's other arguments. */
  public Bindings bindings() {
    return bindings;
  }

  /** Whether all the conditions, separated by semicolons, hold. */
  public boolean holds(String conditions) {
    return derivation.test(this, conditions);
  }

  /** This candidate with more names, which are computed when it is rewritten. */
  public Candidate let(String more) {
    List<String> all = new ArrayList<>(definitions);
    all.add(more);
    return new Candidate(derivation, form, goal, number, turn, bindings, all);
  }

  /** This candidate with one more name, whose value is known. */
  public Candidate let(String name, Term value) {
    return new Candidate(
        derivation, form, goal, number, turn, bindings.with(name, value), definitions);
  }

  /** The functions of the language that the goal is written in. */
  public Declarations declarations() {
    return derivation.declarations();
  }

  /** Replaces the goal by the formula's value. A tentative step is undone if it does not close. */
  public void rewrite(String formula, boolean tentative) {
    derivation.rewrite(this, formula, tentative);
  }

  int number() {
    return number;
  }

  int turn() {
    return turn;
  }

  boolean satisfies(List<Formula> conditions) {
    for (int at = 0; at < conditions.size(); at++) {
      if (!conditions.get(at).holds(bindings)) {
        return false;
      }
    }
    return true;
  }

  Bindings defined(Formulas formulas) {
    Bindings all = bindings;
    for (String text : definitions) {
      for (Formulas.Definition definition : formulas.definitions(text)) {
        all = definition.addTo(all);
      }
    }
    return all;
  }
}

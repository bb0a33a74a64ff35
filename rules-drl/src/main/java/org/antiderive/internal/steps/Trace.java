package org.antiderive.internal.steps;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.antiderive.internal.driver.Firing;
import org.antiderive.internal.rules.Integration;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/** The firings of a derivation as a tree. */
final class Trace {
  private final List<Firing> firings;
  private final Map<Term, Integer> byGoal = new HashMap<>();
  private final List<List<Integer>> children = new ArrayList<>();

  /** Each firing stands before those that did its goals. */
  Trace(List<Firing> firings) {
    this.firings = firings;
    Deque<Integer> path = new ArrayDeque<>();
    for (int at = 0; at < firings.size(); at++) {
      while (!path.isEmpty() && firings.get(path.element()).depth() >= firings.get(at).depth()) {
        path.pop();
      }
      if (!path.isEmpty()) {
        children.get(path.element()).add(at);
      }
      byGoal.putIfAbsent(firings.get(at).goal(), at);
      children.add(new ArrayList<>());
      path.push(at);
    }
  }

  static boolean isGoal(Term term) {
    return Integration.THEORY.goalOf(term) != null;
  }

  /** Whether the term waits for an integral, in order to put a function of x into it. */
  static boolean isSubstitution(Term term) {
    return term.isCall("subst") && term.arg(1).equals(Sym.X) && term.arg(0).any(Trace::isGoal);
  }

  Firing get(int index) {
    return firings.get(index);
  }

  /** The index of the firing that took a goal; null if no rule did. */
  @Nullable Integer indexOf(Term goal) {
    return byGoal.get(goal);
  }

  /** The firings that were made for a firing's sake. A goal that was known already has none. */
  List<Integer> children(int index) {
    return children.get(index);
  }

  /** The indices, each after those of all the firings that did its goals. */
  List<Integer> inOrderOfFinishing() {
    List<Integer> finished = new ArrayList<>();
    Deque<Integer> open = new ArrayDeque<>();
    for (int at = 0; at < firings.size(); at++) {
      while (!open.isEmpty() && firings.get(open.element()).depth() >= firings.get(at).depth()) {
        finished.add(open.pop());
      }
      open.push(at);
    }
    finished.addAll(open);
    return finished;
  }

  /** The names of all the symbols in the derivation. */
  Set<String> names() {
    Set<String> names = new HashSet<>();
    for (Firing firing : firings) {
      Terms.list(firing.goal(), firing.result())
          .visit(
              part -> {
                if (part instanceof Sym symbol) {
                  names.add(symbol.name());
                }
              });
    }
    return names;
  }
}

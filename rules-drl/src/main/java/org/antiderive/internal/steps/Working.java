package org.antiderive.internal.steps;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.antiderive.internal.definite.Conditional;
import org.antiderive.internal.definite.Results;
import org.antiderive.internal.driver.Firing;
import org.antiderive.internal.rules.Integration;
import org.antiderive.internal.steps.Move.Kind;
import org.antiderive.internal.steps.Move.Place;
import org.antiderive.internal.term.Scope;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * Retells a trace as a person would work it: one whole expression that changes a line at a time,
 * with its integrals done from left to right, and a new letter for each substitution.
 */
public final class Working {
  /** Each line writes the whole expression anew, so a longer trace is only listed. */
  public static final int MAX_STEPS = 200;

  /** The most nodes in a whole expression that is shown. */
  public static final int MAX_WHOLE = 400;

  private static final Sym HOLE = Sym.of("#hole");

  private final Trace trace;
  private final Lettering lettering;
  private final Style style;
  private final List<Move> moves = new ArrayList<>();
  private final Set<Integer> begun = new HashSet<>();
  private final Map<Integer, Term> values = new HashMap<>();

  /** How the reader will see the lines. */
  public interface Style {
    /** A written term in plain syntax, with its terms ordered by the given letter. */
    String print(Term written, Sym letter);

    /** The form in which to show the value of an integral that one step finishes. */
    Term shape(Term integrand, Term antiderivative);
  }

  /** One step's result, with the letters of its substitutions. */
  private record Frame(int firing, Map<Term, Sym> letters) {}

  private Working(List<Firing> firings, Sym variable, Style style) {
    this.trace = new Trace(firings);
    this.lettering = new Lettering(trace.names(), variable);
    this.style = style;
  }

  /** The lines for a trace. The user's variable is given so that no substitution takes its name. */
  public static List<Move> of(List<Firing> firings, Sym variable, Style style) {
    if (firings.isEmpty() || firings.size() > MAX_STEPS) {
      return listed(firings);
    }
    Working working = new Working(firings, variable, style);
    working.step(0, Place.TOP);
    return working.moves;
  }

  /** The steps as they were made, each on its own. */
  public static List<Move> listed(List<Firing> firings) {
    List<Move> moves = new ArrayList<>();
    for (Firing firing : firings) {
      Place place = new Place(firing.depth(), 0, Place.TOP.letters(), part -> part);
      Term result = Conditional.of(Results.value(firing.result())).value();
      moves.add(
          new Move(
              Kind.RULE,
              moves.size(),
              place,
              firing.goal(),
              result,
              null,
              List.of(),
              Optional.empty()));
    }
    return moves;
  }

  /** Tells a step and all that it leads to, and gives the value of its goal. */
  private Term step(int index, Place outer) {
    Scope.check();
    begun.add(index);
    Firing firing = trace.get(index);
    Term formula = Conditional.of(Results.formula(firing.result())).value();
    Term result = Conditional.of(Results.value(firing.result())).value();
    if (firing.goal().isCall("int") && !result.any(Trace::isGoal)) {
      formula = result = style.shape(firing.subject(), result);
    }
    Frame frame = new Frame(index, lettering.letters(result, outer));
    List<Substitution> changes = new ArrayList<>();
    frame
        .letters()
        .forEach((value, letter) -> changes.add(Substitution.of(letter, value, outer.letter())));
    Optional<Substitution> declared = declared(firing, outer);
    declared.ifPresent(changes::add);
    Place place = declared.map(change -> outer.under(change.letter())).orElse(outer);
    // The values at the bounds make sense only after the antiderivative.
    boolean waits =
        !firing.goal().isCall("int")
            && !formula.any(Trace::isGoal)
            && !trace.children(index).isEmpty();
    Term goal = written(firing.goal(), frame, outer.letter());
    tell(
        Kind.RULE,
        frame,
        outer,
        goal,
        waits ? goal : written(formula, frame, place.letter()),
        changes);
    if (!result.any(
        part -> Trace.isGoal(part) && part.args().some(arg -> arg.any(Trace::isGoal)))) {
      asides(frame, result, place);
    }
    if (waits) {
      say(Kind.EVALUATION, frame, place, firing.goal(), formula, List.of());
    }
    if (!formula.equals(result)) {
      say(Kind.EVALUATION, frame, place, formula, result, List.of());
    }
    Term value = finish(frame, result, place);
    if (value.any(part -> part.isCall("subst")) && !value.any(Trace::isGoal)) { // for a parameter
      Term waiting = value;
      value = Results.assemble(waiting);
      say(Kind.BACK_SUBSTITUTION, frame, place, waiting, value, List.of());
    }
    asides(frame, value, place);
    values.put(index, value);
    return value;
  }

  /** A definite integral's substitution leaves no mark in the result, so its rule declares it. */
  private Optional<Substitution> declared(Firing firing, Place place) {
    Object text = firing.rule().getMetaData().get("substitutes");
    if (text == null || firing.goal().isCall("int")) {
      return Optional.empty();
    }
    Term function = Integration.THEORY.formulas().formula(text.toString()).value(firing.bindings());
    return Optional.of(Substitution.putting(function, lettering.next(place), place.letter()));
  }

  /** Tells the integrals that a step computed with, which its result does not show. */
  private void asides(Frame frame, Term result, Place place) {
    Set<List<Term>> seen = new HashSet<>();
    for (int child : trace.children(frame.firing())) {
      Term goal = trace.get(child).goal();
      boolean isRepeated = !seen.add(List.of(goal, trace.get(child).result()));
      if (!isRepeated && !begun.contains(child) && !result.contains(goal)) {
        say(Kind.ASIDE, frame, place.aside(), goal, goal, List.of());
        step(child, place.aside());
      }
    }
  }

  /** Does the integrals and substitutions of a term, in the order in which they are read. */
  private Term finish(Frame frame, Term start, Place place) {
    Term term = start;
    Set<Term> tried = new HashSet<>();
    for (Term next = next(frame, term, place, tried);
        next != null;
        next = next(frame, term, place, tried)) {
      Term around = written(replace(term, next, HOLE), frame, place.letter());
      Place inside = place.within(part -> around.replace(HOLE, part));
      Term value =
          Trace.isGoal(next) ? integral(frame, next, inside) : substitution(frame, next, inside);
      tried.add(next);
      value.visit(tried::add);
      term = replace(term, next, value);
    }
    return term;
  }

  private Term integral(Frame frame, Term goal, Place place) {
    for (int child : trace.children(frame.firing())) {
      if (!begun.contains(child) && trace.get(child).goal().equals(goal)) {
        return step(
            child, place.deeper()); // under other assumptions, an earlier value may not hold
      }
    }
    Integer index = trace.indexOf(goal);
    index = index != null ? index : trace.indexOf(goal.map(Results::assemble));
    if (index == null) {
      return goal;
    }
    Term known = values.get(index);
    if (known != null) {
      say(Kind.EARLIER, new Frame(index, Map.of()), place.deeper(), goal, known, List.of());
      return known;
    }
    return begun.contains(index) ? goal : step(index, place.deeper());
  }

  private Term substitution(Frame frame, Term subst, Place place) {
    Sym letter = frame.letters().getOrDefault(subst.arg(2), place.letter());
    Term body = finish(frame, subst.arg(0), place.under(letter));
    Term waiting = Terms.call("subst", body, Sym.X, subst.arg(2));
    if (body.any(Trace::isGoal)) {
      return waiting;
    }
    Term value = Results.assemble(waiting);
    Substitution change = Substitution.of(letter, subst.arg(2), place.letter());
    say(Kind.BACK_SUBSTITUTION, frame, place, body.replace(Sym.X, letter), value, List.of(change));
    return value;
  }

  /** The leftmost integral or substitution of a term that has not had its turn. */
  private @Nullable Term next(Frame frame, Term term, Place place, Set<Term> tried) {
    List<Term> pending = new ArrayList<>();
    gather(term, pending);
    pending.removeAll(tried);
    if (pending.size() < 2) {
      return pending.isEmpty() ? null : pending.get(0);
    }
    Sym letter = place.letter();
    String text = style.print(written(term, frame, letter), letter);
    Map<Term, Integer> positions = new HashMap<>();
    for (Term part : pending) {
      Term leftmost = Iterables.getFirst(goals(written(part, frame, letter)), part);
      positions.put(part, text.indexOf(style.print(Objects.requireNonNull(leftmost), letter)));
    }
    return Collections.min(pending, Comparator.comparing(positions::get));
  }

  private static List<Term> goals(Term written) {
    List<Term> goals = new ArrayList<>();
    written.visit(
        part -> {
          if (part.is("operator")) {
            goals.add(part);
          }
        });
    return goals;
  }

  private static void gather(Term term, List<Term> pending) {
    if (Trace.isSubstitution(term)
        || (Trace.isGoal(term) && !term.args().some(arg -> arg.any(Trace::isGoal)))) {
      pending.add(term);
    } else {
      term.args().forEach(arg -> gather(arg, pending));
    }
  }

  /** Inside a substitution x is another variable, so nothing there is replaced. */
  private static Term replace(Term term, Term part, Term value) {
    if (term.equals(part)) {
      return value;
    }
    return Trace.isSubstitution(term) ? term : term.map(arg -> replace(arg, part, value));
  }

  private static Term written(Term term, Frame frame, Sym letter) {
    return Lettering.written(term, frame.letters(), letter);
  }

  /** Multiplies a number into the sum that it stands before. */
  private static Term opened(Term term) {
    return Terms.sum(List.of(term));
  }

  private void say(
      Kind kind, Frame frame, Place place, Term before, Term after, List<Substitution> changes) {
    Sym letter = place.letter();
    tell(
        kind, frame, place, written(before, frame, letter), written(after, frame, letter), changes);
  }

  private void tell(
      Kind kind, Frame frame, Place place, Term before, Term after, List<Substitution> changes) {
    Term shown = opened(after);
    Term whole = opened(place.around().apply(shown));
    moves.add(
        new Move(
            kind,
            frame.firing(),
            place,
            before,
            shown,
            whole.size() > MAX_WHOLE ? null : whole,
            changes,
            kind == Kind.RULE && changes.isEmpty()
                ? Parts.of(trace.get(frame.firing()))
                : Optional.empty()));
  }
}

package org.antiderive.internal.steps;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.antiderive.internal.steps.Move.Place;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;

/** Gives the variables of substitutions letters that the problem does not use. */
final class Lettering {
  private static final ImmutableList<String> LETTERS =
      ImmutableList.of("u", "w", "t", "s", "z", "y");
  private static final ImmutableList<String> ANGLES = ImmutableList.of("theta", "phi");

  private final Set<String> taken;

  Lettering(Set<String> names, Sym variable) {
    this.taken = ImmutableSet.<String>builder().addAll(names).add(variable.name()).build();
  }

  /** A letter for one more substitution inside a place. */
  Sym next(Place place) {
    return letter(LETTERS, place.letters());
  }

  /** A term of the rules as it is shown: in a letter, and each substitution in its own. */
  static Term written(Term term, Map<Term, Sym> letters, Sym letter) {
    if (Trace.isSubstitution(term) && letters.containsKey(term.arg(2))) {
      return written(term.arg(0), letters, Objects.requireNonNull(letters.get(term.arg(2))));
    }
    if (term.isCall("int") && Trace.isGoal(term)) {
      return Terms.call("int", written(term.arg(0), letters, letter), letter);
    }
    if (term.isCall("definite") && Trace.isGoal(term)) {
      return Terms.call(
          "definite_in", written(term.arg(0), letters, letter), letter, term.arg(1), term.arg(2));
    }
    return term.equals(Sym.X) ? letter : term.map(arg -> written(arg, letters, letter));
  }

  /** A letter for the value of each substitution in a result. */
  Map<Term, Sym> letters(Term result, Place place) {
    Map<Term, Sym> letters = new LinkedHashMap<>();
    result.visit(
        part -> {
          if (Trace.isSubstitution(part) && !letters.containsKey(part.arg(2))) {
            List<Sym> used =
                ImmutableList.<Sym>builder()
                    .addAll(place.letters())
                    .addAll(letters.values())
                    .build();
            letters.put(
                part.arg(2), letter(Substitution.isAngle(part.arg(2)) ? ANGLES : LETTERS, used));
          }
        });
    return letters;
  }

  private Sym letter(List<String> usual, List<Sym> used) {
    return Stream.concat(
            usual.stream(), Stream.iterate(1, number -> number + 1).map(number -> "u" + number))
        .filter(name -> !taken.contains(name))
        .map(Sym::of)
        .filter(letter -> !used.contains(letter))
        .findFirst()
        .orElseThrow();
  }
}

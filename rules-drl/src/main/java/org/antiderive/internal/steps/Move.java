package org.antiderive.internal.steps;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * One line of a worked solution. Its terms are written in the letters of their substitutions.
 *
 * @param firing the index in the trace of the step that the line shows or belongs to
 * @param before the part of the expression that the line changes
 * @param after what that part becomes
 * @param whole the whole expression afterwards; null where it is too large to be of use
 */
public record Move(
    Kind kind,
    int firing,
    Place place,
    Term before,
    Term after,
    @Nullable Term whole,
    List<Substitution> substitutions,
    Optional<Parts> parts) {
  /** What the line does; {@code Line.Kind} has the meanings. */
  public enum Kind {
    RULE,
    ASIDE,
    EARLIER,
    BACK_SUBSTITUTION,
    EVALUATION
  }

  /**
   * Where a part stands in the whole.
   *
   * @param depth the number of steps between the problem and this part
   * @param asides the number of side calculations that it is inside
   * @param letters the variables of the substitutions that it is inside, innermost last
   * @param around puts a written part into the whole
   */
  public record Place(int depth, int asides, List<Sym> letters, UnaryOperator<Term> around) {
    static final Place TOP = new Place(0, 0, List.of(Sym.X), part -> part);

    public Sym letter() {
      return letters.get(letters.size() - 1);
    }

    Place deeper() {
      return new Place(depth + 1, asides, letters, around);
    }

    Place aside() {
      return new Place(depth + 1, asides + 1, letters, part -> part);
    }

    Place under(Sym letter) {
      return new Place(
          depth, asides, Stream.concat(letters.stream(), Stream.of(letter)).toList(), around);
    }

    Place within(UnaryOperator<Term> nearer) {
      return new Place(depth, asides, letters, part -> around.apply(nearer.apply(part)));
    }
  }
}

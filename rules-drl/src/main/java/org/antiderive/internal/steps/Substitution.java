package org.antiderive.internal.steps;

import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.calculus.Derivative;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Declarations;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * A change of variable, as an equation and its differential: {@code left = right} and {@code d left
 * = slope d variable}.
 *
 * @param letter the new variable
 * @param value the new variable in terms of the old, for the way back
 */
public record Substitution(Sym letter, Term value, Sym left, Term right, Term slope, Sym variable) {
  /** An angle is introduced as in x = 2*sin(theta), and anything else as in u = x^2. */
  static Substitution of(Sym letter, Term value, Sym old) {
    Term solved = solvedForX(value);
    Term inOld = value.replace(Sym.X, old);
    return solved == null
        ? new Substitution(letter, inOld, letter, inOld, slope(value, old), old)
        : new Substitution(
            letter, inOld, old, solved.replace(Sym.X, letter), slope(solved, letter), letter);
  }

  /** The change that puts a function of the new variable for the old one, with the bounds. */
  static Substitution putting(Term function, Sym letter, Sym old) {
    Term inLetter = function.replace(Sym.X, letter);
    return new Substitution(letter, letter, old, inLetter, slope(function, letter), letter);
  }

  static boolean isAngle(Term value) {
    return solvedForX(value) != null;
  }

  private static Term slope(Term function, Sym variable) {
    return Simplify.simplify(Derivative.of(function)).replace(Sym.X, variable);
  }

  /** For an inverse trigonometric function of a multiple of x, its inverse. */
  private static @Nullable Term solvedForX(Term value) {
    if (!value.is("trigonometric")
        || !value.is("logLike")
        || !value.arg(0).varyingFactor().equals(Sym.X)) {
      return null;
    }
    return Declarations.current().all().stream()
        .filter(function -> ((Call) value).name().equals(function.annotation("inverse")))
        .findFirst()
        .map(function -> Terms.call(function.name(), Sym.X).over(value.arg(0).constantFactor()))
        .orElse(null);
  }
}

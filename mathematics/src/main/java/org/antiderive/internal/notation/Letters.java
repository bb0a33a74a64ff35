package org.antiderive.internal.notation;

import java.util.List;
import java.util.Set;
import org.antiderive.internal.syntax.Dialect;
import org.antiderive.internal.syntax.Spans;
import org.antiderive.internal.syntax.Token;
import org.antiderive.internal.syntax.Token.Style;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;

/**
 * Decides whether e and i are symbols or constants, which the systems and their users disagree on.
 */
final class Letters {
  private static final Sym E = Sym.of("e");
  private static final Sym I = Sym.of("i");

  private Letters() {}

  static Outermost constants(
      Outermost integral, Sym variable, List<Token> tokens, Dialect dialect, Set<String> notes) {
    Outermost read =
        isOpen(E, variable, tokens)
            ? withEulersNumber(integral, variable, dialect, notes)
            : integral;
    if (!isOpen(I, variable, tokens)
        || dialect.isProgram()
        || !read.integrand().contains(I)
        || !(read.integrand().any(part -> part.base().equals(Sym.E) && part.exponent().contains(I))
            || ((dialect == Dialect.LATEX || !read.bounds().isEmpty())
                && !Spans.has(tokens, "h")))) {
      return read;
    }
    notes.add(
        dialect == Dialect.LATEX
            ? "i is the imaginary unit"
            : "i is an ordinary symbol; the imaginary unit is I");
    return dialect == Dialect.LATEX ? read.replace(I, Terms.I) : read;
  }

  /** Whether the letter occurs, and nothing marks it as a symbol. */
  private static boolean isOpen(Sym letter, Sym variable, List<Token> tokens) {
    return !letter.equals(variable)
        && Spans.has(tokens, letter.name())
        && tokens.stream()
            .noneMatch(token -> token.is(letter.name()) && token.style() == Style.SYMBOL);
  }

  /**
   * It is Euler's number once the variable is in its exponent, and in a definite integral unless d
   * is a symbol too.
   */
  private static Outermost withEulersNumber(
      Outermost integral, Sym variable, Dialect dialect, Set<String> notes) {
    Term integrand = integral.integrand();
    boolean isBase =
        integrand.any(
            part ->
                part.base().equals(E)
                    && (part.exponent().contains(variable)
                        || (integrand.any(inner -> inner.is("binding"))
                            && !(part.exponent() instanceof Num))));
    boolean isValue =
        !dialect.isProgram() && !integral.bounds().isEmpty() && !integrand.contains(Sym.of("d"));
    if (dialect == Dialect.MATHEMATICA) {
      if (isBase) {
        notes.add("e is an ordinary symbol in Mathematica syntax; Euler's number is E");
      }
      return integral;
    }
    if (!isBase && !isValue && dialect != Dialect.SAGE) {
      return integral;
    }
    notes.add("e is Euler's number");
    return integral.replace(E, Sym.E);
  }
}

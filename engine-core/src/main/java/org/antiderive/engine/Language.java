package org.antiderive.engine;

import java.util.List;
import java.util.function.UnaryOperator;
import org.antiderive.internal.driver.DeclaredTypes;
import org.antiderive.internal.driver.Goal;
import org.antiderive.internal.driver.Theory;
import org.antiderive.internal.formula.Formulas;
import org.antiderive.internal.formula.Vocabulary;
import org.antiderive.internal.language.DeclaredFormulas;
import org.antiderive.internal.language.Simplifiers;
import org.antiderive.internal.syntax.Parser;
import org.antiderive.internal.term.Declaration;
import org.antiderive.internal.term.Declarations;
import org.antiderive.internal.term.LimitException;
import org.kie.api.KieBase;
import org.kie.api.runtime.KieSession;

/**
 * The functions, goals and words that a set of rules is written in. Immutable and thread-safe.
 *
 * <p>A function is a DRL {@code declare} block with {@code @function}. It is a goal, whose calls
 * the rules rewrite, if it also has {@code @goal("Redex")}.
 */
public final class Language {
  private final Theory theory;

  private Language(Vocabulary words, Declarations declarations) {
    this.theory = Theory.of(new Formulas(words, declarations), UnaryOperator.identity());
  }

  /**
   * The language that a rule base declares. Throws {@link IllegalArgumentException} on a bad
   * signature.
   */
  public static Language of(KieBase rules) {
    return new Language(
        DeclaredFormulas.basicWords(), Simplifiers.NO_DECLARATIONS.plus(DeclaredTypes.of(rules)));
  }

  /**
   * This language with one more word. Throws {@link IllegalArgumentException} if its name is taken.
   */
  public Language plus(Word word) {
    Vocabulary words = theory.formulas().vocabulary().copy();
    words.add(word.definition());
    return new Language(words, declarations());
  }

  /** The signatures of the functions and constants, goals included. */
  public List<String> functions() {
    return declarations().all().stream().map(Declaration::toString).toList();
  }

  /** The names of the goals. */
  public List<String> goals() {
    return theory.goals().stream().map(Goal::name).toList();
  }

  /** Reads a term; throws {@link IllegalArgumentException}, with the position, on bad text. */
  public Expr parse(String text) {
    try {
      return new Expr(declarations().use(() -> Parser.parse(text)), declarations());
    } catch (ArithmeticException | LimitException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  /** A rewriter that fires this language's rules in the session. */
  public Rewriter rewriter(KieSession session) {
    return new Rewriter(theory, session);
  }

  private Declarations declarations() {
    return theory.formulas().declarations();
  }
}

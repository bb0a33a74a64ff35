package org.antiderive;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.antiderive.engine.Word;
import org.antiderive.internal.formula.Vocabulary;
import org.antiderive.internal.term.Term;

/** Makes words of Java code, to be added with {@link org.antiderive.rules.RuleSet#plus(Word)}. */
public final class JavaWords {
  private JavaWords() {}

  /**
   * A test for the conditions of rules. In its arguments the variable of integration is x.
   *
   * @param signature such as {@code small(n)}; it gives the name and the number of arguments
   */
  public static Word predicate(String signature, String meaning, Predicate<List<Expression>> test) {
    return new Word(Vocabulary.Word.predicate(signature, meaning, args -> test.test(wrap(args))));
  }

  /** A function for conditions and results. Where it has no value, the next rule gets its turn. */
  public static Word helper(
      String signature, String meaning, Function<List<Expression>, Optional<Expression>> body) {
    return new Word(
        Vocabulary.Word.helper(
            signature, meaning, args -> body.apply(wrap(args)).map(Expression::term).orElse(null)));
  }

  private static List<Expression> wrap(List<Term> args) {
    return args.stream().map(Expression::of).toList();
  }
}

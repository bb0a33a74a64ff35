package org.antiderive.engine;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.antiderive.internal.formula.Vocabulary;
import org.antiderive.internal.term.Declarations;
import org.antiderive.internal.term.Term;

/** A predicate or a helper in Java, which the formulas of rules may call. */
public final class Word {
  private final Vocabulary.Word definition;

  /** The integrator calls this; applications have no need to. */
  public Word(Vocabulary.Word definition) {
    this.definition = definition;
  }

  /**
   * A test for conditions.
   *
   * @param signature such as {@code atom(u)}; it gives the name and the number of arguments
   */
  public static Word predicate(String signature, String meaning, Predicate<List<Expr>> test) {
    return new Word(Vocabulary.Word.predicate(signature, meaning, args -> test.test(wrap(args))));
  }

  /** A function for conditions and results. Where it has no value, the next rule gets its turn. */
  public static Word helper(
      String signature, String meaning, Function<List<Expr>, Optional<Expr>> body) {
    return new Word(
        Vocabulary.Word.helper(
            signature, meaning, args -> body.apply(wrap(args)).map(Expr::term).orElse(null)));
  }

  private static List<Expr> wrap(List<Term> args) {
    Declarations declarations = Declarations.current();
    return args.stream().map(arg -> new Expr(arg, declarations)).toList();
  }

  /** The integrator calls this; applications have no need to. */
  public Vocabulary.Word definition() {
    return definition;
  }

  @Override
  public String toString() {
    return definition.signature();
  }
}

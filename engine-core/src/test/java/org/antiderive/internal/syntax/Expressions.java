package org.antiderive.internal.syntax;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import org.antiderive.internal.syntax.Syntax.Apply;
import org.antiderive.internal.term.LimitException;
import org.antiderive.internal.term.Term;

/** Random expressions for property tests. */
public final class Expressions {
  private Expressions() {}

  /** Expressions as written, rich in the roots and negative bases that trip up a canonical form. */
  public static Arbitrary<Syntax> written() {
    return ofDepth(4);
  }

  /** Canonical terms. */
  public static Arbitrary<Term> terms() {
    return written()
        .map(Syntax::toTerm)
        .ignoreException(ArithmeticException.class)
        .ignoreException(LimitException.class);
  }

  private static Arbitrary<Syntax> ofDepth(int depth) {
    Arbitrary<Syntax> leaf =
        anyOf(
            "x", "x", "a", "b", "-x", "1", "2", "3", "-1", "-2", "12", "1/2", "-3/4", "E", "Pi",
            "I");
    if (depth == 0) {
      return leaf;
    }
    Arbitrary<Syntax> part = ofDepth(depth - 1);
    Arbitrary<Syntax> exponent =
        anyOf("2", "3", "-1", "-2", "1/2", "-1/2", "3/2", "1/3", "-2/3", "a", "a + 1", "-b", "x");
    return Arbitraries.oneOf(
        leaf,
        part.list().ofMinSize(2).ofMaxSize(3).map(terms -> new Apply("+", terms)),
        part.list().ofMinSize(2).ofMaxSize(3).map(factors -> new Apply("*", factors)),
        Combinators.combine(part, exponent).as((base, power) -> new Apply("^", base, power)),
        Combinators.combine(Arbitraries.of("sin", "cos", "log", "exp", "sqrt"), part)
            .as((name, arg) -> new Apply(name, arg)));
  }

  private static Arbitrary<Syntax> anyOf(String... texts) {
    return Arbitraries.of(texts).map(Parser::formula);
  }
}

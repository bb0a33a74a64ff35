package org.antiderive.engine;

import java.util.List;
import org.antiderive.internal.term.Declarations;
import org.antiderive.internal.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * An immutable term of a {@link Language}. It is in canonical form: numbers are exact, sums and
 * products are flat and sorted, and like terms are merged.
 */
public final class Expr {
  private final Term term;
  private final Declarations declarations;

  Expr(Term term, Declarations declarations) {
    this.term = term;
    this.declarations = declarations;
  }

  /**
   * The function or operator at the top, such as {@code +}; or the text of a symbol or a number.
   */
  public String head() {
    return term.head();
  }

  /** The operands; none for a symbol or a number. */
  public List<Expr> operands() {
    return term.args().stream().map(arg -> new Expr(arg, declarations)).toList();
  }

  /** This term with a value put wherever the part stands in it. */
  public Expr replace(Expr part, Expr value) {
    return new Expr(term.replace(part.term, value.term), declarations);
  }

  Term term() {
    return term;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Expr expr && term.equals(expr.term);
  }

  @Override
  public int hashCode() {
    return term.hashCode();
  }

  /** The text, which its language parses back. */
  @Override
  public String toString() {
    return declarations.use(term::toString);
  }
}

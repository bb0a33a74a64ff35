package org.antiderive.internal.algebra;

import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;

/** Dummy symbols. */
public final class Symbols {
  private Symbols() {}

  /** A symbol that does not occur in the term. */
  public static Sym fresh(Term term) {
    int number = 1;
    while (term.contains(Sym.of("t" + number))) {
      number++;
    }
    return Sym.of("t" + number);
  }
}

package org.antiderive.internal.tidy;

import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;

/** Finishes a rule's result once the values of its integrals stand in it. */
public final class Assembly {
  private Assembly() {}

  /** Makes the substitutions that waited for an integral, and flattens the result. */
  public static Term assemble(Term result) {
    Term value = substituted(result);
    Denominators.requireGeneric(value);
    return Expansion.collect(value);
  }

  private static Term substituted(Term term) {
    if (term.isCall("subst") && !term.arg(0).any(part -> part.isCall("int"))) {
      Term inner = substituted(term.arg(0));
      return term.arg(1).equals(Sym.X)
          ? BackSubstitution.of(inner, term.arg(2))
          : inner.replace(term.arg(1), term.arg(2));
    }
    return term.map(Assembly::substituted);
  }
}

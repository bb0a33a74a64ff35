package org.antiderive.internal.elementary;

import java.util.LinkedHashSet;
import java.util.Set;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/** Reads a term as a function of the one algebraic argument that all its functions share. */
public final class Arguments {
  private Arguments() {}

  /** The list {v, f} for which the term is f(v), v being such an argument without its constant. */
  public static @Nullable Term inOneArgument(Term term) {
    Set<Term> arguments = new LinkedHashSet<>();
    gather(term, arguments);
    if (arguments.size() != 1) {
      return null;
    }
    Term argument = arguments.iterator().next();
    return Terms.list(argument, replaced(term, argument));
  }

  private static void gather(Term term, Set<Term> arguments) {
    if (!term.hasX()) {
      return;
    }
    if (Transcendentals.isTranscendental(term) || term instanceof Sum) {
      term.args().forEach(operand -> gather(operand, arguments));
    } else {
      arguments.add(term.varyingFactor());
    }
  }

  private static Term replaced(Term term, Term argument) {
    return term.varyingFactor().equals(argument)
        ? term.constantFactor().times(Sym.X)
        : term.map(operand -> replaced(operand, argument));
  }
}

package org.antiderive.internal.functions;

import java.util.List;
import org.antiderive.internal.term.Declaration;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Operands;
import org.antiderive.internal.term.Term;
import org.jspecify.annotations.Nullable;

/** Takes numbers and roots out of an absolute value. */
public final class Modulus implements Declaration.Simplifier {
  @Override
  public @Nullable Term simplify(Declaration abs, Operands args) {
    Term arg = args.get(0);
    if (arg instanceof Num) {
      return arg;
    }
    if (!arg.coefficient().isOne()) {
      return abs.call(List.of(arg.monomial())).times(arg.coefficient());
    }
    // The modulus of a root is a root of the modulus, also where the root is not real.
    for (Term factor : arg.factors()) {
      if (factor.exponent() instanceof Num exponent && !exponent.isInteger()) {
        return abs.call(List.of(factor.base()))
            .pow(exponent)
            .times(abs.call(List.of(arg.over(factor))));
      }
    }
    return null;
  }
}

package org.antiderive.internal.functions;

import java.util.ArrayList;
import java.util.List;
import org.antiderive.internal.calculus.Derivative;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Declaration;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Operands;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;

/** Carries out {@code D[u, x]}, {@code D[u, {x, n}]} and {@code diff(u, x, n)} as they are read. */
public final class Differentiation implements Declaration.Simplifier {
  private static final int MAX_ORDER = 100;

  @Override
  public Term simplify(Declaration function, Operands args) {
    List<Term> steps = new ArrayList<>();
    for (Term arg : args.subList(1, args.size())) {
      steps.addAll(arg.isCall(Call.LIST) ? arg.args() : List.of(arg));
    }
    Term value = args.get(0);
    for (int at = 0; at < steps.size(); at++) {
      if (!(steps.get(at) instanceof Sym variable) || variable.isNumber()) {
        throw new IllegalArgumentException("cannot differentiate in " + steps.get(at));
      }
      int order =
          at + 1 < steps.size() && steps.get(at + 1) instanceof Num ? order(steps.get(++at)) : 1;
      for (int done = 0; done < order; done++) {
        value = Derivative.of(value, variable);
      }
    }
    return value;
  }

  private static int order(Term order) {
    if (order instanceof Num n && n.isInt() && n.signum() >= 0 && n.intValue() <= MAX_ORDER) {
      return n.intValue();
    }
    throw new IllegalArgumentException(
        "the order of a derivative is a whole number up to " + MAX_ORDER + ", not " + order);
  }
}

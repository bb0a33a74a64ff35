package org.antiderive.internal.functions;

import com.google.common.math.BigIntegerMath;
import org.antiderive.internal.term.Declaration;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Operands;
import org.antiderive.internal.term.Term;
import org.jspecify.annotations.Nullable;

/** Multiplies out the factorial of a whole number, and a binomial coefficient of numbers. */
public final class Factorials implements Declaration.Simplifier {
  private static final int MAX_FACTORS = 1000;

  @Override
  public @Nullable Term simplify(Declaration function, Operands args) {
    if (!(args.get(0) instanceof Num n && args.get(args.size() - 1) instanceof Num k)
        || !k.isInt()
        || k.signum() < 0
        || k.intValue() > MAX_FACTORS) {
      return null;
    }
    Num factorial = Num.of(BigIntegerMath.factorial(k.intValue()));
    if (args.size() == 1) {
      return factorial;
    }
    Num falling = Num.ONE;
    for (int at = 0; at < k.intValue(); at++) {
      falling = falling.multiply(n.subtract(Num.of(at)));
    }
    return falling.divide(factorial);
  }
}

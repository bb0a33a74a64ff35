package org.antiderive.internal.functions;

import com.google.common.collect.Iterables;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.antiderive.internal.numeric.Complex;
import org.antiderive.internal.numeric.Numeric;
import org.antiderive.internal.numeric.Point;
import org.antiderive.internal.numeric.Truth;
import org.antiderive.internal.term.Declaration;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Operands;
import org.antiderive.internal.term.Term;
import org.jspecify.annotations.Nullable;

/** Decides comparisons of constants, and takes what is decided out of compound conditions. */
public final class Logic implements Declaration.Simplifier {
  @Override
  public @Nullable Term simplify(Declaration function, Operands args) {
    return switch (function.name()) {
      case "all_of" -> junction(function, args, Truth.TRUE, Truth.FALSE);
      case "any_of" -> junction(function, args, Truth.FALSE, Truth.TRUE);
      case "negation" ->
          args.get(0).equals(Truth.TRUE)
              ? Truth.FALSE
              : args.get(0).equals(Truth.FALSE) ? Truth.TRUE : null;
      case "is_integer" ->
          args.get(0) instanceof Num ? (args.get(0).isInteger() ? Truth.TRUE : Truth.FALSE) : null;
      default -> comparison(function.name(), args.get(0).minus(args.get(1)));
    };
  }

  private static @Nullable Term comparison(String name, Term excess) {
    int sign = excess.coefficient().signum();
    if (!(excess instanceof Num)) {
      Complex value = Numeric.isConstant(excess) ? Numeric.value(excess, Point.NONE, 1e-3) : null;
      if (value == null || !value.isReal() || value.isZero()) {
        return null;
      }
      sign = value.re() > 0 ? 1 : -1;
    }
    return Truth.compares(name, sign) ? Truth.TRUE : Truth.FALSE;
  }

  private static @Nullable Term junction(
      Declaration function, List<Term> args, Term neutral, Term decisive) {
    Set<Term> parts = new LinkedHashSet<>();
    for (Term arg : args) {
      parts.addAll(arg.isCall(function.name()) ? arg.args() : List.of(arg));
    }
    parts.remove(neutral);
    if (parts.contains(decisive) || parts.size() < 2) {
      return parts.contains(decisive) ? decisive : Iterables.getFirst(parts, neutral);
    }
    List<Term> left = List.copyOf(parts);
    return left.equals(args) ? null : function.call(left);
  }
}

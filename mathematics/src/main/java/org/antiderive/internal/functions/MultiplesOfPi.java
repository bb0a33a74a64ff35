package org.antiderive.internal.functions;

import org.antiderive.internal.term.Declaration;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Operands;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/** The six circular functions at rational multiples of pi. */
public final class MultiplesOfPi implements Declaration.Simplifier {
  @Override
  public @Nullable Term simplify(Declaration function, Operands args) {
    Term angle = args.get(0);
    return !angle.hasX() && angle.monomial().equals(Sym.PI)
        ? at(function.name(), angle.coefficient())
        : null;
  }

  private static @Nullable Term at(String name, Num turn) {
    Term cos = cosine(turn);
    Term sin = cosine(Num.HALF.subtract(turn));
    if (name.equals("cos") || name.equals("sin")) {
      Term value = name.equals("cos") ? cos : sin;
      return value != null ? value : inFirstQuadrant(name, turn);
    }
    if (cos == null || sin == null) {
      return null;
    }
    return switch (name) {
      case "tan" -> sin.over(cos);
      case "cot" -> cos.over(sin);
      case "sec" -> cos.pow(-1);
      default -> sin.pow(-1);
    };
  }

  private static @Nullable Term inFirstQuadrant(String name, Num turn) {
    Num whole = turn.floor();
    if (!whole.isZero()) {
      return Terms.call(name, turn.subtract(whole).times(Sym.PI)).times(Num.MINUS_ONE.pow(whole));
    }
    if (turn.compareValue(Num.HALF) > 0) {
      Term mirrored = Terms.call(name, Num.ONE.subtract(turn).times(Sym.PI));
      return name.equals("cos") ? mirrored.negate() : mirrored;
    }
    return null;
  }

  /** cos(turn*pi), where that needs no nested root. */
  private static @Nullable Term cosine(Num turn) {
    Num reduced =
        turn.subtract(turn.multiply(Num.HALF).floor().multiply(Num.TWO)).multiply(Num.of(180));
    if (!reduced.isInteger()) {
      return null;
    }
    int degrees = Math.min(reduced.intValue(), 360 - reduced.intValue());
    Term value =
        switch (Math.min(degrees, 180 - degrees)) {
          case 0 -> Num.ONE;
          case 30 -> Num.of(3).sqrt().times(Num.HALF);
          case 36 -> Num.of(5).sqrt().plus(Num.ONE).over(Num.of(4));
          case 45 -> Num.HALF.sqrt();
          case 60 -> Num.HALF;
          case 72 -> Num.of(5).sqrt().minus(Num.ONE).over(Num.of(4));
          case 90 -> Num.ZERO;
          default -> null;
        };
    return value == null || degrees <= 90 ? value : value.negate();
  }
}

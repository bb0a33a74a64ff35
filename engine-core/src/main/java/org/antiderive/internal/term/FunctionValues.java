package org.antiderive.internal.term;

import com.google.common.collect.ImmutableSet;
import org.jspecify.annotations.Nullable;

/** The values and symmetries of functions that the canonical form applies at once. */
final class FunctionValues {
  private static final ImmutableSet<String> ODD =
      ImmutableSet.of(
          "sin",
          "tan",
          "cot",
          "csc",
          "sinh",
          "tanh",
          "coth",
          "csch",
          "asin",
          "atan",
          "acot",
          "acsc",
          "asinh",
          "atanh",
          "acoth",
          "acsch",
          "erf",
          "erfi",
          "si",
          "shi",
          "fresnel_s",
          "fresnel_c",
          "sign");
  private static final ImmutableSet<String> EVEN =
      ImmutableSet.of("cos", "sec", "cosh", "sech", "abs");
  private static final ImmutableSet<String> SINGULAR_AT_ZERO =
      ImmutableSet.of("cot", "csc", "coth", "csch", "acot", "acsc", "acoth", "acsch");
  private static final ImmutableSet<String> INFINITE_AT_ZERO =
      ImmutableSet.of("log", "ei", "ci", "chi");
  private static final ImmutableSet<String> INVERTIBLE =
      ImmutableSet.of(
          "sin", "cos", "tan", "cot", "sec", "csc", "sinh", "cosh", "tanh", "coth", "sech", "csch");

  private FunctionValues() {}

  /** A simpler spelling of the function at the argument, if there is one. */
  static @Nullable Term of(String name, Term arg) {
    boolean odd = ODD.contains(name);
    boolean even = EVEN.contains(name);
    if ((odd || even) && arg.coefficient().signum() < 0) {
      Term mirrored = Terms.call(name, arg.negate());
      return odd ? mirrored.negate() : mirrored;
    }
    if (arg instanceof Num number
        && (name.equals("abs") || name.equals("sign") || name.equals("floor"))) {
      return name.equals("abs")
          ? number
          : name.equals("sign") ? Num.of(number.signum()) : number.floor();
    }
    if (arg instanceof Product
        && !arg.coefficient().isOne()
        && (name.equals("abs") || name.equals("sign"))) {
      Term rest = Terms.call(name, arg.monomial());
      return name.equals("abs") ? rest.times(arg.coefficient()) : rest;
    }
    if (name.equals("abs")) {
      // The modulus of a root is a root of the modulus, also where the root is not real.
      for (Term factor : arg.factors()) {
        if (factor.exponent() instanceof Num exponent && !exponent.isInteger()) {
          return Terms.call(name, factor.base())
              .pow(exponent)
              .times(Terms.call(name, arg.over(factor)));
        }
      }
    }
    if (arg.isZero() && (odd || even) && !SINGULAR_AT_ZERO.contains(name)) {
      return odd ? Num.ZERO : Num.ONE;
    }
    if (arg.isZero() ? INFINITE_AT_ZERO.contains(name) : arg.isOne() && name.equals("atanh")) {
      throw new ArithmeticException(name + "(" + arg + ") is infinite");
    }
    if (name.equals("log")) {
      boolean realPowerOfE = arg.base().equals(Sym.E) && arg.exponent() instanceof Num;
      return arg.isOne() ? Num.ZERO : realPowerOfE ? arg.exponent() : null;
    }
    if (arg instanceof Call inner && INVERTIBLE.contains(name) && inner.isCall("a" + name)) {
      return inner.arg(0);
    }
    return arg.monomial().equals(Sym.PI) ? atMultipleOfPi(name, arg.coefficient()) : null;
  }

  /** E^(c*log(u)) is u^c by the definition of a power. */
  static @Nullable Term exponential(Term exponent) {
    Term logarithm = null;
    for (Term factor : exponent.factors()) {
      if (factor.isCall("log") && factor.args().size() == 1 && logarithm == null) {
        logarithm = factor;
      } else if (factor.hasX() || factor.isCall("log")) {
        return null;
      }
    }
    return logarithm == null ? null : logarithm.arg(0).pow(exponent.over(logarithm));
  }

  private static @Nullable Term atMultipleOfPi(String name, Num turn) {
    if (!INVERTIBLE.contains(name) || name.endsWith("h")) {
      return null;
    }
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

package org.antiderive.internal.limit;

import com.google.common.math.BigIntegerMath;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.numeric.Complex;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/** The expansions of functions whose argument tends to a point where Taylor's formula fails. */
record AtBranchPoints(Expander expander, SeriesAlgebra algebra) {
  private static final int DEEPEST_RECURRENCE = 40;

  /** The expansion, or null at a regular point. */
  @Nullable Series of(Call call, Term centre, Series inner) {
    Regime regime = algebra.regime();
    if (call.isCall("gamma")
        && call.args().size() == 1
        && centre instanceof Num n
        && n.isInt()
        && n.signum() <= 0
        && n.intValue() > -DEEPEST_RECURRENCE) {
      return expander.of(call, "gamma(a + 1)/a");
    }
    if (regime.isZero(centre)) {
      return atZero(call, inner);
    }
    boolean isOne = regime.isZero(centre.minus(Num.ONE));
    if (isOne && call.isCall("zeta") && call.args().size() == 1) {
      return algebra.sum(expander.of(call, "1/(a - 1)"), Series.order(Scale.ONE));
    }
    boolean isUnit = isOne || regime.isZero(centre.plus(Num.ONE));
    Complex value = regime.valueOf(centre);
    boolean onRealCut = isUnit || (value.isReal() && value.abs() > 1 && algebra.side(inner) != 0);
    if (call.isCall("polylog")
        && onRealCut
        && !isUnit
        && value.re() > 0
        && call.arg(0) instanceof Num n
        && n.isInt()
        && n.signum() > 0) {
      return expander.of(AtInfinity.inverted(n.intValue(), call.arg(1), regime));
    }
    boolean onImaginaryCut = value.re() == 0 && value.abs() > 1 - 1e-12;
    String formula =
        switch (call.name()) {
          case "asin" ->
              isUnit
                  ? (isOne ? "pi/2 - 2*asin(sqrt((1 - a)/2))" : "2*asin(sqrt((1 + a)/2)) - pi/2")
                  : onRealCut ? "-I*log(I*a + sqrt(1 - a^2))" : null;
          case "acosh" ->
              isUnit || (value.re() < 1 && algebra.side(inner) != 0)
                  ? "log(a + sqrt(a - 1)*sqrt(a + 1))"
                  : null;
          case "atanh" -> onRealCut ? "(log(1 + a) - log(1 - a))/2" : null;
          case "atan" ->
              onImaginaryCut && call.args().size() == 1
                  ? "I*(log(1 - I*a) - log(1 + I*a))/2"
                  : null;
          case "asinh" -> onImaginaryCut ? "log(a + sqrt(1 + a^2))" : null;
          case "hyp2f1" ->
              isOne && !isInteger(Template.fill("c - a - b", call.args()))
                  ? "gamma(c)*gamma(c - a - b)*hyp2f1(a, b, a + b - c + 1, 1 - d)/(gamma(c - a)*gamma(c - b))"
                      + " + gamma(c)*gamma(a + b - c)*(1 - d)^(c - a - b)*hyp2f1(c - a, c - b, c - a - b + 1, 1 - d)/(gamma(a)*gamma(b))"
                  : null;
          default -> null;
        };
    return formula == null
        ? null
        : expander.of(SpecialValues.of(Template.fill(formula, call.args()), regime));
  }

  private @Nullable Series atZero(Call call, Series z) {
    Term gamma = Sym.of("EulerGamma");
    return switch (call.name() + "/" + call.args().size()) {
      case "si/1" -> integralSeries(k -> k % 2 == 0 ? 0 : 2 - k % 4, z);
      case "shi/1" -> integralSeries(k -> k % 2, z);
      case "ci/1" -> withLogarithm(gamma, z, integralSeries(k -> k % 2 == 1 ? 0 : 1 - k % 4, z));
      case "chi/1" -> withLogarithm(gamma, z, integralSeries(k -> 1 - k % 2, z));
      case "ei/1" -> {
        boolean negative =
            algebra.side(z) == 0 && algebra.regime().signOf(z.lead().coefficient()) < 0;
        yield withLogarithm(
            gamma, negative ? z.times(Num.MINUS_ONE) : z, integralSeries(k -> 1, z));
      }
      case "polylog/2" ->
          algebra.powerSeries(k -> k == 0 ? Num.ZERO : Num.of(k).pow(call.arg(0).negate()), z);
      case "gamma/2" -> incompleteGamma(call, z);
      default -> null;
    };
  }

  private Series incompleteGamma(Call call, Series z) {
    Term a = call.arg(0);
    if (a.isZero()) {
      return withLogarithm(Sym.of("EulerGamma"), z, integralSeries(k -> k % 2 == 0 ? 1 : -1, z))
          .times(Num.MINUS_ONE);
    }
    if (a instanceof Num n && n.isInt() && n.signum() < 0 && n.intValue() > -DEEPEST_RECURRENCE) {
      return expander.of(call, "(gamma(a + 1, b) - b^a*exp(-b))/a");
    }
    Series lower =
        algebra.powerSeries(
            k -> Num.of(k % 2 == 0 ? -1 : 1).over(factorial(k).times(a.plus(Num.of(k)))), z);
    Term complete = SpecialValues.of(Terms.call("gamma", a), algebra.regime());
    return algebra.sum(Series.constant(complete), algebra.product(algebra.power(z, a), lower));
  }

  /** The sum of sign(k)*z^k/(k*k!) from k = 1. */
  private Series integralSeries(IntUnaryOperator sign, Series z) {
    return algebra.powerSeries(
        k -> k == 0 ? Num.ZERO : Num.of(sign.applyAsInt(k), k).over(factorial(k)), z);
  }

  private Series withLogarithm(Term constant, Series z, Series rest) {
    return algebra.sum(List.of(Series.constant(constant), algebra.log(z), rest));
  }

  private static Num factorial(int k) {
    return Num.of(BigIntegerMath.factorial(k));
  }

  private static boolean isInteger(Term term) {
    return Simplify.together(term).isInteger();
  }
}

package org.antiderive.internal.limit;

import com.google.common.math.BigIntegerMath;
import java.util.List;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.calculus.Analysis;
import org.antiderive.internal.elementary.Trig;
import org.antiderive.internal.language.Equations;
import org.antiderive.internal.numeric.Numeric;
import org.antiderive.internal.numeric.Zeta;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Declaration;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Power;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/** The closed forms of functions at special arguments, which the canonical form leaves alone. */
public final class SpecialValues {
  private static final int LARGEST_FACTORIAL = 500;
  private static final int LARGEST_ORDER = 60;

  private static final Declaration.Key<Equations> CLOSED_FORMS =
      new Declaration.Key<>(function -> new Equations(function, "closedForms"));

  private SpecialValues() {}

  /** The term with every special value that is known written out. */
  public static Term of(Term term, Regime regime) {
    if (term.isCall("root_sum")) {
      return term;
    }
    if (term instanceof Power
        && term.exponent().coefficient().signum() < 0
        && isPoleOfGamma(term.base())) {
      return Num.ZERO;
    }
    Term plain = term.map(part -> of(part, regime));
    if (plain.base().equals(Sym.E)
        && plain.exponent().over(Terms.I.times(Sym.PI)) instanceof Num turn) {
      return Num.MINUS_ONE.pow(turn);
    }
    if (plain.hasX() || plain.isCall(Call.LIST) || !(plain instanceof Call written)) {
      return plain;
    }
    Term tidied =
        written.map(
            argument ->
                argument.isCall(Call.LIST)
                    ? argument
                    : regime.isZero(argument)
                        ? Num.ZERO
                        : Recognition.simplest(Simplify.simplify(argument)));
    Term value = tidied instanceof Call call ? ofCall(call, regime) : tidied;
    return value == null ? tidied : of(value, regime);
  }

  private static boolean isPoleOfGamma(Term term) {
    return term.isCall("gamma")
        && term.args().size() == 1
        && Simplify.together(term.arg(0)) instanceof Num n
        && n.isInteger()
        && n.signum() <= 0;
  }

  private static @Nullable Term ofCall(Call call, Regime regime) {
    Declaration function = call.declaration();
    Term declared = function == null ? null : function.get(CLOSED_FORMS).apply(call.args());
    if (declared != null || call.args().size() != 1) {
      return declared;
    }
    Term a = call.arg(0);
    if (call.is("trigonometric")) {
      return call.is("logLike") ? Recognition.multipleOf(Sym.PI, call) : ofInverse(call);
    }
    return switch (call.name()) {
      case "abs" ->
          Numeric.isConstant(a) && regime.isReal(a) ? a.times(Num.of(regime.signOf(a))) : null;
      case "sign" -> regime.isReal(a) ? Num.of(regime.signOf(a)) : null;
      case "re" -> realPart(a, regime);
      case "gamma" -> a instanceof Num number ? gamma(number) : null;
      case "zeta" -> a instanceof Num n && n.isInt() ? zeta(n.intValue()) : null;
      default -> null;
    };
  }

  private static @Nullable Term realPart(Term constant, Regime regime) {
    try {
      return Rectangular.of(constant, regime).re();
    } catch (ArithmeticException unknown) {
      return null;
    }
  }

  /** A hyperbolic function of a logarithm, or a sine or cosine of twice an inverse function. */
  private static @Nullable Term ofInverse(Call call) {
    Term argument = call.arg(0);
    if (!(argument.monomial() instanceof Call inverse) || inverse.args().size() != 1) {
      return null;
    }
    if (inverse.isCall("log") && Trig.isHyperbolic(call)) {
      return Analysis.value(call);
    }
    return argument.coefficient().equals(Num.TWO) && (call.isCall("sin") || call.isCall("cos"))
        ? Template.fill(call.isCall("sin") ? "2*sin(a)*cos(a)" : "1 - 2*sin(a)^2", List.of(inverse))
        : null;
  }

  /** Brings the argument into (0, 1/2] by the recurrence and the reflection formula. */
  private static @Nullable Term gamma(Num z) {
    if (z.abs().compareValue(Num.of(LARGEST_FACTORIAL)) > 0 || (z.isInteger() && z.signum() <= 0)) {
      return null;
    }
    Num base = z.isInteger() ? Num.ONE : z.subtract(z.floor());
    Num factor = Num.ONE;
    for (Num at = base; at.compareValue(z) < 0; at = at.add(Num.ONE)) {
      factor = factor.multiply(at);
    }
    for (Num at = z; at.compareValue(base) < 0; at = at.add(Num.ONE)) {
      factor = factor.divide(at);
    }
    if (base.isOne() || base.equals(Num.HALF)) {
      return base.isOne() ? factor : factor.times(Sym.PI.sqrt());
    }
    return factor.isOne() ? null : factor.times(Terms.call("gamma", base));
  }

  private static @Nullable Term zeta(int n) {
    if (n <= 0 || n % 2 == 1 || n > LARGEST_ORDER) {
      return null;
    }
    Num factorial = Num.of(BigIntegerMath.factorial(n));
    return Zeta.bernoulli(n)
        .abs()
        .multiply(Num.TWO.power(n - 1))
        .divide(factorial)
        .times(Sym.PI.pow(n));
  }
}

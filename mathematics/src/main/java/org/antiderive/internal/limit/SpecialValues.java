package org.antiderive.internal.limit;

import com.google.common.math.BigIntegerMath;
import java.util.List;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.numeric.Numeric;
import org.antiderive.internal.numeric.Zeta;
import org.antiderive.internal.term.Call;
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
    Term a = call.arg(0);
    Term last = call.arg(call.args().size() - 1);
    String formula = formula(call, a, last);
    if (formula != null) {
      return Template.fill(formula, call.args());
    }
    return switch (call.name() + "/" + call.args().size()) {
      case "asin/1", "acos/1", "atan/1", "acot/1", "asec/1", "acsc/1" ->
          Recognition.multipleOf(Sym.PI, call);
      case "abs/1" ->
          regime.isReal(a) && Numeric.isConstant(a) ? a.times(Num.of(regime.signOf(a))) : null;
      case "sign/1" -> regime.isReal(a) ? Num.of(regime.signOf(a)) : null;
      case "sin/1", "cos/1", "tan/1", "sinh/1", "cosh/1", "tanh/1" -> ofInverse(call.name(), a);
      case "gamma/1" -> a instanceof Num number ? gamma(number) : null;
      case "zeta/1" -> a instanceof Num n && n.isInt() ? zeta(n.intValue()) : null;
      default -> null;
    };
  }

  private static @Nullable String formula(Call call, Term a, Term last) {

    boolean backwards =
        call.args().size() > 1 && call.arg(call.args().size() - 2).coefficient().signum() < 0;
    return switch (call.name() + "/" + call.args().size()) {
      case "acosh/1", "asech/1" -> a.isOne() ? "0" : null;
      case "log/1" ->
          a.equals(Terms.I)
              ? "I*pi/2"
              : a.equals(Terms.I.negate()) ? "-I*pi/2" : a.equals(Num.MINUS_ONE) ? "I*pi" : null;
      case "li/1" -> a.isZero() ? "0" : null;
      case "erfc/1" -> a.isZero() ? "1" : null;
      case "lambert_w/1" -> a.isZero() ? "0" : a.equals(Sym.E) ? "1" : null;
      case "gamma/2" ->
          a.isOne() ? "exp(-b)" : a.equals(Num.HALF) ? "sqrt(pi)*(1 - erf(sqrt(b)))" : null;
      case "polylog/2" -> polylog(a, last);
      case "hyp2f1/4" -> last.isZero() ? "1" : null;
      case "hyp_pfq/3" -> last.isZero() ? "1" : null;
      case "appell_f1/6" -> last.isZero() ? "hyp2f1(a, b, d, e)" : null;
      case "elliptic_f/2" ->
          a.isZero()
              ? "0"
              : backwards ? "-elliptic_f(-a, b)" : halfTurns(a) ? "2*a*elliptic_k(b)/pi" : null;
      case "elliptic_e/2" ->
          a.isZero()
              ? "0"
              : backwards ? "-elliptic_e(-a, b)" : halfTurns(a) ? "2*a*elliptic_e(b)/pi" : null;
      case "elliptic_pi/3" ->
          call.arg(1).isZero() ? "0" : backwards ? "-elliptic_pi(a, -b, c)" : null;
      default -> null;
    };
  }

  /** Whether an amplitude is a multiple of pi/2. */
  private static boolean halfTurns(Term amplitude) {
    return amplitude.times(Num.TWO).over(Sym.PI).isInteger();
  }

  private static @Nullable String polylog(Term order, Term z) {
    if (z.isZero()) {
      return "0";
    }
    if (order.isOne()) {
      return "-log(1 - b)";
    }
    if (z.isOne() || z.equals(Num.MINUS_ONE)) {
      return z.isOne() ? "zeta(a)" : "(2^(1 - a) - 1)*zeta(a)";
    }
    if (order.equals(Num.TWO)) {
      return z.equals(Num.HALF)
          ? "pi^2/12 - log(2)^2/2"
          : z.equals(Num.TWO) ? "pi^2/4 - I*pi*log(2)" : null;
    }
    return order.equals(Num.of(3)) && z.equals(Num.HALF)
        ? "7*zeta(3)/8 - pi^2*log(2)/12 + log(2)^3/6"
        : null;
  }

  /** A function of an inverse function, or of twice one. */
  private static @Nullable Term ofInverse(String name, Term argument) {
    if (!(argument.monomial() instanceof Call inverse) || inverse.args().size() != 1) {
      return null;
    }
    if (inverse.isCall("log") && name.endsWith("h")) {
      String formula =
          name.equals("tanh")
              ? "sinh(a)/cosh(a)"
              : name.equals("sinh") ? "(exp(a) - exp(-a))/2" : "(exp(a) + exp(-a))/2";
      return Template.fill(formula, List.of(argument));
    }
    if (argument.coefficient().equals(Num.TWO) && (name.equals("sin") || name.equals("cos"))) {
      return Template.fill(
          name.equals("sin") ? "2*sin(a)*cos(a)" : "1 - 2*sin(a)^2", List.of(inverse));
    }
    String formula =
        switch (name + " " + inverse.name()) {
          case "cos asin", "sin acos" -> "sqrt(1 - a^2)";
          case "sin atan", "tanh asinh" -> "a/sqrt(1 + a^2)";
          case "cos atan" -> "1/sqrt(1 + a^2)";
          case "tan asin" -> "a/sqrt(1 - a^2)";
          case "tan acos" -> "sqrt(1 - a^2)/a";
          case "cosh asinh" -> "sqrt(1 + a^2)";
          case "sinh acosh" -> "sqrt(a - 1)*sqrt(a + 1)";
          default -> null;
        };
    return formula == null || !argument.coefficient().isOne()
        ? null
        : Template.fill(formula, inverse.args());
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

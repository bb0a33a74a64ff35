package org.antiderive.internal.calculus;

import com.google.common.collect.ImmutableList;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.antiderive.internal.syntax.Parser;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/** The table of partial derivatives of the known functions. */
final class Partials {
  private static final ImmutableList<Sym> ARGUMENTS =
      ImmutableList.of(
          Sym.of("a"), Sym.of("b"), Sym.of("c"), Sym.of("d"), Sym.of("u"), Sym.of("v"));
  private static final Map<String, Term> PARSED = new ConcurrentHashMap<>();

  private Partials() {}

  /** The derivative of the function in one of its arguments, counted from 0. */
  static Term of(Call call, int index) {
    if (call.isCall("hyp_pfq") && index == 2) {
      return ofHypergeometric(call);
    }
    String text =
        call.args().size() == 1
            ? ofUnary(call.name())
            : ofSeveral(call.name() + "/" + call.args().size() + "/" + index);
    if (text == null) {
      throw new ArithmeticException("no derivative of " + call + " is known");
    }
    Map<Term, Term> values = new HashMap<>();
    for (int at = 0; at < call.args().size(); at++) {
      values.put(ARGUMENTS.get(at), call.arg(at));
    }
    if (call.isCall("polylog") && call.arg(0).equals(Num.TWO)) {
      text = "-log(1 - b)/b";
    }
    return PARSED.computeIfAbsent(text, key -> Parser.formula(key).toTerm()).replace(values);
  }

  private static @Nullable String ofUnary(String name) {
    return switch (name) {
      case "log" -> "1/a";
      case "sin" -> "cos(a)";
      case "cos" -> "-sin(a)";
      case "tan" -> "sec(a)^2";
      case "cot" -> "-csc(a)^2";
      case "sec" -> "sec(a)*tan(a)";
      case "csc" -> "-csc(a)*cot(a)";
      case "sinh" -> "cosh(a)";
      case "cosh" -> "sinh(a)";
      case "tanh" -> "sech(a)^2";
      case "coth" -> "-csch(a)^2";
      case "sech" -> "-sech(a)*tanh(a)";
      case "csch" -> "-csch(a)*coth(a)";
      case "asin" -> "1/sqrt(1 - a^2)";
      case "acos" -> "-1/sqrt(1 - a^2)";
      case "atan" -> "1/(1 + a^2)";
      case "acot" -> "-1/(1 + a^2)";
      case "asec" -> "1/(a^2*sqrt(1 - 1/a^2))";
      case "acsc" -> "-1/(a^2*sqrt(1 - 1/a^2))";
      case "asinh" -> "1/sqrt(1 + a^2)";
      case "acosh" -> "1/(sqrt(a - 1)*sqrt(a + 1))";
      case "atanh", "acoth" -> "1/(1 - a^2)";
      case "asech" -> "-1/(a^2*sqrt(1/a - 1)*sqrt(1/a + 1))";
      case "acsch" -> "-1/(a^2*sqrt(1 + 1/a^2))";
      // These three are differentiated as functions of a real argument.
      case "abs" -> "sign(a)";
      case "sign", "floor" -> "0";
      case "erf" -> "2*exp(-a^2)/sqrt(pi)";
      case "erfc" -> "-2*exp(-a^2)/sqrt(pi)";
      case "erfi" -> "2*exp(a^2)/sqrt(pi)";
      case "fresnel_s" -> "sin(pi*a^2/2)";
      case "fresnel_c" -> "cos(pi*a^2/2)";
      case "ei" -> "exp(a)/a";
      case "li" -> "1/log(a)";
      case "si" -> "sin(a)/a";
      case "ci" -> "cos(a)/a";
      case "shi" -> "sinh(a)/a";
      case "chi" -> "cosh(a)/a";
      case "gamma" -> "gamma(a)*polygamma(0, a)";
      case "log_gamma" -> "polygamma(0, a)";
      case "polygamma" -> "polygamma(1, a)";
      case "lambert_w" -> "lambert_w(a)/(a*(1 + lambert_w(a)))";
      case "elliptic_k" -> "(elliptic_e(a)/(1 - a) - elliptic_k(a))/(2*a)";
      case "elliptic_e" -> "(elliptic_e(a) - elliptic_k(a))/(2*a)";
      default -> null;
    };
  }

  /** The key is name/arity/index. */
  private static @Nullable String ofSeveral(String key) {
    return switch (key) {
      case "atan/2/0" -> "-b/(a^2 + b^2)";
      case "atan/2/1" -> "a/(a^2 + b^2)";
      case "expint/2/1" -> "-expint(a - 1, b)";
      case "gamma/2/1" -> "-b^(a - 1)*exp(-b)";
      case "polygamma/2/1" -> "polygamma(a + 1, b)";
      case "zeta/2/1" -> "-a*zeta(a + 1, b)";
      case "polylog/2/1" -> "polylog(a - 1, b)/b";
      case "elliptic_f/2/0" -> "1/sqrt(1 - b*sin(a)^2)";
      case "elliptic_f/2/1" ->
          "(elliptic_e(a, b)/(1 - b) - elliptic_f(a, b))/(2*b)"
              + " - sin(2*a)/(4*(1 - b)*sqrt(1 - b*sin(a)^2))";
      case "elliptic_e/2/0" -> "sqrt(1 - b*sin(a)^2)";
      case "elliptic_e/2/1" -> "(elliptic_e(a, b) - elliptic_f(a, b))/(2*b)";
      case "elliptic_pi/3/0" ->
          "(elliptic_e(b, c) + (c - a)*elliptic_f(b, c)/a + (a^2 - c)*elliptic_pi(a, b, c)/a"
              + " - a*sqrt(1 - c*sin(b)^2)*sin(2*b)/(2*(1 - a*sin(b)^2)))/(2*(c - a)*(a - 1))";
      case "elliptic_pi/3/1" -> "1/((1 - a*sin(b)^2)*sqrt(1 - c*sin(b)^2))";
      case "elliptic_pi/3/2" ->
          "(elliptic_e(b, c)/(c - 1) + elliptic_pi(a, b, c)"
              + " - c*sin(2*b)/(2*(c - 1)*sqrt(1 - c*sin(b)^2)))/(2*(a - c))";
      case "hyp2f1/4/3" -> "a*b*hyp2f1(a + 1, b + 1, c + 1, d)/c";
      case "appell_f1/6/4" -> "a*b*appell_f1(a + 1, b + 1, c, d + 1, u, v)/d";
      case "appell_f1/6/5" -> "a*c*appell_f1(a + 1, b, c + 1, d + 1, u, v)/d";
      default -> null;
    };
  }

  private static Term ofHypergeometric(Call call) {
    Term upper = call.arg(0);
    Term lower = call.arg(1);
    Term raised =
        Terms.call(
            call.name(),
            upper.map(a -> a.plus(Num.ONE)),
            lower.map(b -> b.plus(Num.ONE)),
            call.arg(2));
    return Terms.product(upper.args()).over(Terms.product(lower.args())).times(raised);
  }
}

package org.antiderive.internal.limit;

import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;

/** The expansions of functions whose argument grows without bound. */
record AtInfinity(Expander expander, SeriesAlgebra algebra) {
  Series of(Call call, Series inner) {
    Regime regime = algebra.regime();
    Term lead = inner.lead().coefficient();
    int across = regime.signOf(lead);
    int up = algebra.side(inner);
    boolean right = across > 0 || (across == 0 && up > 0);
    String formula =
        switch (call.name() + "/" + call.args().size()) {
          case "atan/1" ->
              across == 0
                  ? "I*(log(1 - I*a) - log(1 + I*a))/2"
                  : (across > 0 ? "" : "-") + "pi/2 - atan(1/a)";
          case "atanh/1" -> "(log(1 + a) - log(1 - a))/2";
          case "asin/1" -> "-I*log(I*a + sqrt(1 - a^2))";
          case "asinh/1" -> across < 0 ? "-log(sqrt(1 + a^2) - a)" : "log(a + sqrt(1 + a^2))";
          case "acosh/1" -> "log(a + sqrt(a - 1)*sqrt(a + 1))";
          case "erf/1" -> (right ? "" : "-") + "(1 - gamma(1/2, a^2)/sqrt(pi))";
          case "erfi/1" -> "-I*erf(I*a)";
          case "fresnel_c/1" ->
              "erf((1 - I)*sqrt(pi)*a/2)/(2 - 2*I) + erf((1 + I)*sqrt(pi)*a/2)/(2 + 2*I)";
          case "fresnel_s/1" ->
              "erf((1 - I)*sqrt(pi)*a/2)/(2 + 2*I) + erf((1 + I)*sqrt(pi)*a/2)/(2 - 2*I)";
          case "ei/1" -> "(" + (up == 0 && right ? -1 : up) + ")*I*pi - gamma(0, -a)";
          case "si/1" -> "(gamma(0, I*a) - gamma(0, -I*a) + log(I*a) - log(-I*a))/(2*I)";
          case "ci/1" -> "log(a) - (gamma(0, I*a) + gamma(0, -I*a) + log(I*a) + log(-I*a))/2";
          case "shi/1" -> "(gamma(0, a) - gamma(0, -a) + log(a) - log(-a))/2";
          case "chi/1" -> "(log(a) - log(-a) - gamma(0, a) - gamma(0, -a))/2";
          case "hyp2f1/4" ->
              "gamma(c)*gamma(b - a)*(-d)^(-a)*hyp2f1(a, a - c + 1, a - b + 1, 1/d)/(gamma(b)*gamma(c - a))"
                  + " + gamma(c)*gamma(a - b)*(-d)^(-b)*hyp2f1(b, b - c + 1, b - a + 1, 1/d)/(gamma(a)*gamma(c - b))";
          default -> null;
        };
    if (formula != null) {
      return expander.of(SpecialValues.of(Template.fill(formula, call.args()), regime));
    }
    if (call.isCall("gamma") && call.args().size() == 2 && !call.arg(0).hasX()) {
      Series tail =
          algebra.hypergeometric(
              k -> call.arg(0).minus(Num.of(k + 1L)), algebra.power(inner, Num.MINUS_ONE));
      return algebra.product(expander.of(call, "b^(a - 1)*exp(-b)"), tail);
    }
    if (call.isCall("polylog") && call.arg(0) instanceof Num n && n.isInt() && n.signum() > 0) {
      return expander.of(inverted(n.intValue(), call.arg(1), regime));
    }
    throw new ArithmeticException("no expansion of " + call.name() + " at infinity is known");
  }

  /** The polylogarithm at z by that at 1/z and a polynomial in log(-z). */
  static Term inverted(int n, Term z, Regime regime) {
    Term sum = Terms.call("polylog", Num.of(n), z.pow(-1)).times(Num.of(n % 2 == 0 ? -1 : 1));
    Term power = Num.ONE;
    for (int k = 0; k <= n; k++) {
      if ((n - k) % 2 == 0) {
        Term weight =
            k == n
                ? Num.MINUS_ONE
                : Terms.call("polylog", Num.of(n - k), Num.MINUS_ONE).times(Num.TWO);
        sum = sum.plus(SpecialValues.of(weight, regime).times(power));
      }
      power = power.times(Terms.call("log", z.negate())).over(Num.of(k + 1L));
    }
    return sum;
  }
}

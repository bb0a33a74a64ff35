package org.antiderive.internal.functions;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.antiderive.internal.calculus.Analysis;
import org.antiderive.internal.numeric.Numeric;
import org.antiderive.internal.numeric.Point;
import org.antiderive.internal.syntax.Parser;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each declared expansion is near the function's value, from every direction. */
class SpecialExpansionsTest {
  private static final int TERMS = 6;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "bessel_j(1/3, x)",
        "bessel_y(1, x)",
        "bessel_y(1/3, x)",
        "bessel_i(1/3, x)",
        "bessel_k(2, x)",
        "bessel_k(1/3, x)",
        "struve_h(1/3, x)",
        "struve_l(1/3, x)",
        "airy_ai(x)",
        "airy_bi(x)",
        "airy_ai_prime(x)",
        "airy_bi_prime(x)",
        "hyp0f1(4/3, x)",
        "hyp1f1(1/3, 3/2, x)",
        "hyp_u(1/3, 3/2, x)",
        "legendre_p(1/3, x)",
        "chebyshev_t(1/3, x)",
        "chebyshev_u(1/3, x)",
        "gegenbauer_c(1/3, 3/4, x)",
        "jacobi_p(1/3, 1/2, 3/4, x)",
        "laguerre_l(1/3, x)",
        "laguerre_l(1/3, 1/2, x)",
        "lower_gamma(1/3, x)",
        "sinc(x)"
      })
  void holdsNearItsPlace(String text) {
    Call call = (Call) Parser.parse(text);
    assertThat(Analysis.expandedAt(call)).isNotEmpty();
    for (String place : Analysis.expandedAt(call)) {
      Term expansion = truncated(Analysis.expansion(call, place, call.args()));
      for (String direction : List.of("1", "-1", "I", "-I", "(1 - I)", "(I - 1)")) {
        boolean isFar = place.equals("inf");
        Term z = Parser.parse(isFar ? "40*" + direction : place + " + " + direction + "/16");
        Term ratio = expansion.over(call).minus(Num.ONE).replace(Sym.X, z);
        assertThat(Numeric.estimate(ratio, Point.NONE).value().abs())
            .as("%s at %s", text, z)
            .isLessThan(isFar ? 2e-3 : 1e-7);
      }
    }
  }

  private static Term truncated(Term term) {
    if (!term.isCall("formal_pfq")) {
      return term.isCall("order_of") ? Num.ZERO : term.map(SpecialExpansionsTest::truncated);
    }
    Term sum = Num.ONE;
    for (int k = TERMS; k > 0; k--) {
      Num shift = Num.of(k - 1L);
      Term above = Terms.product(term.arg(0).map(shift::plus).args());
      Term below = Terms.product(term.arg(1).map(shift::plus).args());
      sum = sum.times(term.arg(2)).times(above).over(below.times(Num.of(k))).plus(Num.ONE);
    }
    return sum;
  }
}
